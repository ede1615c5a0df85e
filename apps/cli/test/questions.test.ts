import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { tmtb } from './in-memory.js';

const folder = mkdtempSync(join(tmpdir(), 'tmtb-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, text: string): string {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

async function answer(args: string[], input: string) {
  const { status, stdout, stderr } = await tmtb([...args, '--json'], input);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

// prettier-ignore
const square = (x, y, half) => ({
  type: 'Polygon',
  coordinates: [[[x - half, y - half], [x + half, y - half], [x + half, y + half], [x - half, y + half], [x - half, y - half]]],
});

/** In UTM zone 33, on its central meridian, where a unit is 1 / 0.9996 metres. */
const HERD = `id,status,time,x,y
ash,sick,2024-05-01T10:00,499990,5000000
ash,sick,2024-05-02T23:30,499996,5000000
birch,sick,2024-05-01T10:00,500010,5000000
cedar,well,2024-05-03T10:00,500000,5009000
`;
const SICK = ['--where', 'status=sick'];

describe('a window', () => {
  it('takes in the whole of a bare date, and names the track that it empties', async () => {
    const { radius, input, warnings } = await answer(['--to', '2024-05-02'], HERD);
    expect(radius).toBeCloseTo(7, 6);
    expect(input).toMatchObject({ tracks: 2, fixes: 3, emptied: ['cedar'] });
    expect(input.dropped).toEqual({ 'outside the time window': 1 });
    expect(warnings).toEqual([expect.stringContaining('"cedar"')]);
  });

  it('is on the clocks of --time-zone', async () => {
    const args = ['--to', '2024-05-02', '--time-zone', 'America/Lima'];
    expect((await answer(args, HERD)).radius).toBeCloseTo(7, 6);
    expect((await answer(args, HERD.replace('23:30', '23:30-06:00'))).radius).toBeCloseTo(10, 6);
    expect((await tmtb(args, HERD)).stdout).toContain('up to 2024-05-03 04:59:59 UTC');
  });
});

it('--skip and --sites are marked in the JSON and in the report', async () => {
  const args = ['--skip', '1', '--sites', '2', '--apart', '24m'];
  const { touches, sites } = await answer(args, HERD);
  expect(touches.map(({ skipped }) => skipped)).toEqual([false, false, true]);
  expect(sites).toMatchObject([
    { radius: expect.closeTo(7, 6), atLimit: false, skipped: ['cedar'] },
    { atLimit: true, proven: true },
  ]);
  expect((await tmtb(args, HERD)).stdout).toMatch(
    /Skipped +cedar[^]*^ {2}2 .*at the spacing limit[^]*^- cedar/m,
  );
});

it('--where picks the cases, and not the controls', async () => {
  const controls = file('controls.csv', 'id,x,y\nash,500003,5000006\nfir,500003,5000008\n');
  const found = await answer([...SICK, '--controls', controls], HERD);
  expect(found.controls).toEqual({ passing: 1, tracks: 2, nearest: expect.any(Number) });
});

it('a file of both cases and controls counts only the rest', async () => {
  const both = file('both.csv', HERD);
  const { controls, warnings } = await answer([both, ...SICK, '--controls', both], '');
  expect(controls).toMatchObject({ passing: 0, tracks: 1 });
  expect(warnings.join()).not.toMatch(/controls/);
});

describe('areas', () => {
  const pond = square(500003, 5000000, 24);
  const beside = Math.hypot(7, 24);

  it('are read past a byte-order mark', async () => {
    const avoid = file('pond.json', `\ufeff${JSON.stringify(pond)}`);
    expect((await answer([...SICK, '--avoid', avoid], HERD)).radius).toBeCloseTo(beside, 4);
  });

  it.each([
    ['a circle', '500003,5000000,24.0096m'],
    ['a file', file('grid.geojson', JSON.stringify(pond))],
  ])('follow --crs: %s', async (_, avoid) => {
    const { radius } = await answer([...SICK, '--crs', 'EPSG:32633', '--avoid', avoid], HERD);
    expect(radius).toBeCloseTo(beside / 0.9996, 1);
  });

  it('follow their own crs, along edges that are straight in it', async () => {
    const crs = { type: 'name', properties: { name: 'urn:ogc:def:crs:EPSG::32633' } };
    const land = file('land.geojson', JSON.stringify({ ...square(500003, 5020024, 20000), crs }));
    const { radius } = await answer([...SICK, '--crs', 'EPSG:32633', '--within', land], HERD);
    expect(radius).toBeCloseTo(beside / 0.9996, 1);
  });

  it('in degrees, beside planar tracks, bring a warning', async () => {
    const avoid = file('degrees.geojson', JSON.stringify(square(15, 45, 1)));
    const { warnings } = await answer([...SICK, '--avoid', avoid], HERD);
    expect(warnings).toContainEqual(expect.stringMatching(/--avoid look like longitude.*--crs/));
  });

  it('with the latitude first bring a warning', async () => {
    const { warnings } = await answer(['--avoid', '45,15,1km'], 'id,lon,lat\na,15,45\nb,15.001,45');
    expect(warnings).toContainEqual(expect.stringContaining('Longitude comes first'));
  });
});

it.each([
  [['--from', 'spring'], /--from: Cannot read "spring"/],
  [['--to', '01/05/2024'], /--to: .*--date-order/],
  [['--max-speed', '5 parsecs'], /50km\/h/],
  [['--avoid', '1,2'], /X,Y,R/],
  [['--avoid', join(folder, 'absent.json')], /absent.json: there is no such file/],
  [['--within', file('cut.json', '{"type": "Pol')], /--within .*cut.json, line 1: .*truncated/],
  [['--within', file('null.json', 'null')], /--within .*null.json: it has no shapes/],
  [
    ['--within', file('spot.json', '{"type":"Point","coordinates":[1,2]}')],
    /spot.json: .*only points/,
  ],
  [['--controls', file('lonlat.csv', 'id,lon,lat\na,1,2\n')], /--controls: .*planar/],
  [['--skip', '3'], /from 0 to 2/],
])('%j is refused', async (args, message) => {
  const { status, stderr } = await tmtb(args, HERD);
  expect(stderr).toMatch(message);
  expect(status).toBe(2);
});

describe('--at', () => {
  const lanes = 'id,x,y\na,0,0\na,9,0\nb,0,2\nb,9,2\n';

  it('writes the visits to every listed site, with its own columns as text', async () => {
    // One track runs along y = 0 and back, at a unit a second.
    const at = (second) => new Date(Date.UTC(2024, 0, 1, 0, 0, second)).toISOString();
    const walk = `id,time,x,y\na,${at(0)},0,0\na,${at(40)},40,0\na,${at(80)},0,0\n`;
    const pans = file('own.csv', 'name,x,y,ID,"=A,b"\nEast,30,4,007,=1\nWest,10,3,008,x\n');
    const out = join(folder, 'out.visits.csv');
    await tmtb(['--at', pans, '--reach', '5', '--sites', '2', '-o', out], walk);
    const [header, ...rows] = readFileSync(out, 'utf8').trim().split('\r\n');
    expect(header).toBe(`id,visit,enter,leave,duration_s,fixes,site,name,place_ID,"'=A,b"`);
    expect(rows.map((row) => row.replace(/2024\S*Z,/, ''))).toEqual([
      'a,1,8,0,1,West,008,x',
      'a,2,8,0,1,West,008,x',
      "a,1,6,0,2,East,007,'=1",
      "a,2,6,0,2,East,007,'=1",
    ]);
  });

  it('takes points and files together, with or without names', async () => {
    const pans = file('pans.csv', 'ID,NAME,x,y\n1,Far pan,4,9\n2,,4,3\n3,Near pan,5,1\n');
    const args = ['--at', pans, '--at=-4,5', '--sites', '4', '--json'];
    const { sites } = JSON.parse((await tmtb(args, lanes)).stdout);
    expect(sites.map(({ name, center }) => [name, ...center])).toEqual([
      ['Near pan', 5, 1],
      [undefined, 4, 3],
      [undefined, -4, 5],
      ['Far pan', 4, 9],
    ]);
  });
});
