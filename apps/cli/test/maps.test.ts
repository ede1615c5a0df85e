import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Scene } from '@tmtb/draw';
import { afterAll, expect, test } from 'vitest';
import { tmtb } from './in-memory.js';

const folder = mkdtempSync(join(tmpdir(), 'tmtb-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** a and b pass 2,0 from either side. c and d are far to the east. */
const ROUTES = 'id,x,y\na,0,0\na,0,9\nb,4,0\nc,20,0\nd,40,0\n';

function saved(name: string, text: string): string {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

async function mapped(args: string[], input = ROUTES) {
  const file = join(folder, 'map.html');
  const { status, stdout, stderr } = await tmtb([...args, '-o', file], input);
  expect(status, stderr).toBe(0);
  const html = readFileSync(file, 'utf8');
  const scene = JSON.parse(/id="scene"[^>]*>(.*)<\/script>/.exec(html)![1]) as Scene;
  const roles = Object.fromEntries(scene.tracks.map(({ id, role }) => [id, role]));
  return { html, scene, roles, stdout, stderr };
}

test("a scan's map tells cases from controls, and its JSON file is what --json prints", async () => {
  const json = join(folder, 'scan.json');
  const args = ['scan', '-', '--only', 'a,b,d', '--reach', '3', '--json', '-o', json];
  const { roles, scene, stdout } = await mapped(args);
  expect(roles).toEqual({
    a: 'case inside',
    b: 'case inside',
    c: 'control outside',
    d: 'case outside',
  });
  expect(scene.sites[0].center).toEqual(JSON.parse(stdout).center);
  expect(readFileSync(json, 'utf8')).toBe(stdout);
  expect(JSON.parse(stdout)).not.toHaveProperty('tracks');
});

test("a cover's map gives each track the colour of its site", async () => {
  const args = ['cover', '-', '--reach', '2', '--sites', '1', '--existing', '21,0'];
  const { scene, roles } = await mapped(args);
  const [fresh, built] = scene.sites;
  expect([fresh.label, built.label, roles.d]).toEqual(['1', 'B1', 'unserved']);
  expect(fresh.color).not.toBe(built.color);
  expect(scene.tracks.slice(0, 3).map(({ color }) => color)).toEqual(
    [fresh, fresh, built].map(({ color }) => color),
  );
  expect(scene.tracks.map(({ touch }) => touch.distance)).toEqual(
    [2, 2, 1, 19].map((distance) => expect.closeTo(distance)),
  );
});

test('a cover with no site is drawn too', async () => {
  const figure = join(folder, 'none.svg');
  const { scene } = await mapped(['cover', '-', '--reach', '1', '--at', '9,99', '-o', figure]);
  expect([scene.sites, scene.words.headline]).toEqual([[], '0 sites for 0 of 4 tracks']);
  expect(readFileSync(figure, 'utf8')).not.toMatch(/NaN|undefined/);
});

test('a cover does not write over its existing sites', async () => {
  const built = saved('built.json', '{"type":"Point","coordinates":[21,0]}');
  const args = ['cover', '-', '--reach', '2', '--existing', built, '-o', built];
  expect((await tmtb(args, ROUTES)).stderr).toContain('this is an input');
});

test("the main command's map has the controls, the known places, and the controls of each site", async () => {
  const controls = saved('well.csv', 'id,x,y\nnear,2,1\nfar,2,50\n');
  const asked = '--only a,b --at 2,0 --at 2,9 --sites 2'.split(' ');
  const { scene, roles } = await mapped(['-', ...asked, '--controls', controls]);
  expect(roles).toMatchObject({ near: 'control inside', far: 'control outside' });
  expect(scene.known.map(({ at }) => at.join())).toEqual(['2,0', '2,9']);
  expect(scene.siteTable.columns).toContainEqual({
    heading: 'controls',
    cells: ['1 of 2', '1 of 2'],
  });
});

test('a map gives away no folder, in ids or in warnings', async () => {
  const line =
    '<gpx><trk><trkseg><trkpt lon="6" lat="53"/><trkpt lon="6.1" lat="53"/></trkseg></trk></gpx>';
  const files = ['private-a', 'private-b-with-a-name-too-long-to-quote'].map((name) => {
    mkdirSync(join(folder, name));
    return saved(join(name, 'walk.gpx'), line);
  });
  const { html, scene, stderr } = await mapped(files);
  expect(stderr).toContain('private-b');
  expect([html.includes('private-'), html.includes(folder)]).toEqual([false, false]);
  expect(new Set(scene.tracks.map(({ id }) => id)).size).toBe(2);
});

test('a layer is turned from the system of --crs, as the tracks are', async () => {
  const layer = saved('wells.geojson', '{"type":"Point","coordinates":[500000,5000000]}');
  const tracks = 'id,x,y\na,500000,5000000\nb,500100,5000000\n';
  const { scene } = await mapped(['-', '--crs', 'EPSG:32632', '--layer', layer], tracks);
  const at = scene.tracks[0].at.map((value) => expect.closeTo(value, 6));
  expect(scene.layers).toMatchObject([{ name: 'wells', points: [at] }]);
});

test.each([
  [['--layer', 'roads.geojson'], /--layer.*Add -o/],
  [['--layer', saved('roads.csv', 'a,b\n1,2'), '-o', 'MAP'], /roads\.csv: cannot find two col/],
  [['--tiles', 'http://localhost/{z}/{x}.png', '-o', 'MAP'], /no address of tiles/],
  [['--tiles', 'http://localhost;a/{z}/{x}/{y}', '-o', 'MAP'], /no address of tiles/],
  [['--tiles', 'http://localhost/{z}/{x}/{y}', '-o', 'MAP'], /planar.*--crs/],
])('%j is refused', async (args, message) => {
  const named = args.map((arg) => (arg === 'MAP' ? join(folder, 'refused.html') : arg));
  const { status, stderr } = await tmtb(['-', ...named], ROUTES);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});

/** Each patient lives far out at a telltale x, and rests near the origin for an hour. The last never comes. */
const PATIENTS = `id,time,x,y\n${[1, 2, 3, 4]
  .flatMap((n) =>
    [
      [7717.31, 900 * n],
      [n < 4 ? n : 5000, 3],
      [n < 4 ? 0 : 5000, n],
      [-7717.31, 900 * n],
    ].map(([x, y], hour) => `patient${n},2031-05-17T0${hour}:00Z,${x},${y}`),
  )
  .join('\n')}`;

test.each([
  '--skip 1 --sites 2',
  '--reach 50 --stay 10min --together 0 --sites 2',
  'scan --only patient1,patient2 --reach 50',
  'cover --reach 50 --sites 1',
  'locate --reach 50',
])('with --hide-tracks, no file of %s holds an id, a time or a fix', async (flags) => {
  const args = [...flags.split(' '), '-'];
  const others = ['svg', 'geojson', 'gpkg', 'sites.csv'].map((kind) =>
    join(folder, `hidden.${kind}`),
  );
  const telltale = /patient\d|2031-05|1936\d{9}|7717\.3/;
  expect(JSON.stringify((await mapped(args, PATIENTS)).scene)).toMatch(telltale);
  const { scene } = await mapped(
    [...args, '--hide-tracks', ...others.flatMap((path) => ['-o', path])],
    PATIENTS,
  );
  expect([scene.tracks, scene.near?.areas ?? [], scene.timeline, scene.shading]).toEqual([
    [],
    [],
    undefined,
    undefined,
  ]);
  for (const text of [JSON.stringify(scene), ...others.map((path) => readFileSync(path, 'latin1'))])
    expect(text).not.toMatch(telltale);
});

test('--hide-tracks refuses a site that is a fix of one track', async () => {
  const args = [
    'cover',
    '-',
    '--reach',
    '1',
    '--hide-tracks',
    '-o',
    join(folder, 'lone.sites.csv'),
  ];
  expect((await tmtb(args, ROUTES)).stderr).toMatch(/rests on one track alone/);
});

test('--hide-tracks refuses a file that is a list of tracks', async () => {
  const { stderr } = await tmtb(['-', '--hide-tracks', '-o', join(folder, 'a.csv')], ROUTES);
  expect(stderr).toMatch(/a \.csv file lists the tracks/);
});

test('the timeline and the figure have the counting visit and the warnings of the report', async () => {
  const figure = join(folder, 'stay.svg');
  const args = [
    '-',
    '--reach',
    '500',
    '--stay',
    '10min',
    '--json',
    '--max-gap',
    '9h',
    '--cell',
    '1',
    '-o',
    figure,
  ];
  const { scene, stdout } = await mapped(args, PATIENTS);
  const { touches, warnings } = JSON.parse(stdout);
  for (const { track, visits } of scene.timeline.rows) {
    const [counting] = visits.filter(({ counts }) => counts);
    const { enter, leave, fixes } = touches[track].countingVisit;
    expect(
      Math.abs(counting.leave - counting.enter - (Date.parse(leave) - Date.parse(enter))),
    ).toBeLessThan(2);
    expect([counting.fixes, visits.length]).toEqual([fixes, 2]);
  }
  expect(readFileSync(figure, 'utf8').match(/>Warning: /g)).toHaveLength(warnings.length);
  expect(warnings.length).toBeGreaterThan(0);
});
