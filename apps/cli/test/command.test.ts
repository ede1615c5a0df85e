import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { afterAll, describe, expect, it } from 'vitest';
import { arches, solve } from 'tmtb';
import manifest from '../package.json' with { type: 'json' };
import { WATERING_HOLE } from 'tmtb/examples';
import { run } from '../src/run.js';
import { tmtb } from './in-memory.js';

/** The point lies 4 above the middle of the segment, so the ball has its centre at 5, 2. */
const PLANAR = `id,time,x,y
low,2024-05-01T00:00:00Z,0,0
low,2024-05-01T01:00:00Z,10,0
low,2024-05-01T02:00:00Z,,
high,,5,4
`;

const folder = mkdtempSync(join(tmpdir(), 'tmtb-'));
afterAll(() => rmSync(folder, { recursive: true }));

describe('--json', () => {
  it('prints the ball, the input and every touch, and nothing else', async () => {
    const { status, stdout } = await tmtb(['--json'], PLANAR);
    const near = (value: number) => expect.closeTo(value, 3);
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({
      center: [near(5), near(2)],
      radius: near(2),
      lowerBound: near(2),
      proven: true,
      unit: 'input',
      input: { tracks: 2, fixes: 3, dropped: { 'no position': 1 } },
      touches: [
        { id: 'low', binding: true, time: '2024-05-01T00:30:00Z', gap: 3600, skipped: false },
        { id: 'high', point: [5, 4], distance: near(2), time: null, gap: null },
      ],
      warnings: [expect.stringMatching(/line 5/)],
    });
  });

  it('merges files and standard input, and picks tracks', async () => {
    const file = join(folder, 'more.csv.gz');
    writeFileSync(file, gzipSync('id,x,y\nfar,5,-6\nfarther,5,-60'));
    const { stdout } = await tmtb([file, '-', '--json', '--only', 'high', '--only', 'far'], PLANAR);
    expect(JSON.parse(stdout).radius).toBeCloseTo(5);
  });
});

describe('the report', () => {
  it('gives metres on the Earth and says which number is the latitude', async () => {
    // A degree of the equator is 111.319 km long.
    const { stdout } = await tmtb([], 'id,lon,lat\na,10,0\na,9,0\nb,11,0');
    expect(stdout).toMatch(/Radius +55\.66 km\nCentre +latitude -?0\.00\d+, longitude 10\.50000/);
    expect(stdout).toMatch(/Proven +yes[^]*\* a [^]*\* b [^]*2 tracks, 3 fixes/);
  });

  it('fits a screen when a thousand tracks with long ids all bind', async () => {
    const rows = Array.from({ length: 1000 }, (_, i) => {
      const place = [Math.cos(i), Math.sin(i)].map((value) => 500 * value);
      return `${'long-'.repeat(30)}${i},2024-05-01,${place.join()}`;
    });
    const { stdout, stderr } = await tmtb([], ['id,time,x,y', ...rows, ...rows].join('\n'));
    const lines = (stdout + stderr).split('\n');
    expect(lines.length).toBeLessThanOrEqual(24);
    expect(Math.max(...lines.map((line) => line.length))).toBeLessThanOrEqual(80);
    expect(stdout).toMatch(/and (9\d\d) more, \1 binding/);
  });

  it('lets no control character through from ids or file names', async () => {
    const id = 'a\x1b[2J\x9b\u202eb';
    const input = `id,x,y\n${id},1,2\n`;
    const runs = [await tmtb([], input), await tmtb(['--json'], input), await tmtb([id])];
    for (const { stdout, stderr } of runs) {
      expect(stdout + stderr).toContain('\\u001b[2J\\u009b\\u202e');
    }
    expect(JSON.parse(runs[1].stdout).touches[0].id).toBe(id);
  });
});

describe('the simulated herd', () => {
  it('meets at the watering hole that was planted', async () => {
    const csv = (await tmtb(['example', 'herd'])).stdout;
    const { center, radius, input } = JSON.parse((await tmtb(['--json'], csv)).stdout);
    const degreesOff = Math.hypot(center[0] - WATERING_HOLE.lon, center[1] - WATERING_HOLE.lat);
    expect(csv).toMatch(/^# Simulated/);
    expect(input.tracks).toBe(12);
    expect(degreesOff * 111_000).toBeLessThan(WATERING_HOLE.radius / 4);
    expect(radius).toBeGreaterThan(0.7 * WATERING_HOLE.radius);
    expect(radius).toBeLessThan(1.01 * WATERING_HOLE.radius);
  });

  it('is the same every time, and its report says that it is simulated', async () => {
    const first = await tmtb(['--example']);
    expect(first.stdout).toMatch(/^A simulated herd/);
    expect(await tmtb(['--example'])).toEqual(first);
  });
});

describe('the arches', () => {
  const solved = async (args) => {
    const { stdout, stderr } = await tmtb(['example', 'arches', ...args]);
    return { ...JSON.parse((await tmtb(['--json'], stdout)).stdout), stderr };
  };

  it('are the printed form unless --repaired is given', async () => {
    expect((await solved(['-n', '7'])).radius).toBeCloseTo(0.722683955438, 11);
    const repaired = await solved(['-n', '30', '--repaired']);
    expect(repaired).toMatchObject({ input: { tracks: 30 }, stderr: '' });
    expect(repaired.radius).toBe(solve(arches(30, { repaired: true })).radius);
  });

  it('warn where the printed form stops holding', async () => {
    expect((await solved(['-n', '23'])).stderr).toBe('');
    expect((await solved(['-n', '24'])).stderr).toMatch(/--repaired/);
  });
});

describe('--z', () => {
  it('warns of a fix that has no third coordinate', async () => {
    const csv = 'id,x,y,z\na,0,0,0\na,500,1000,\na,1000,0,0\nb,500,0,0\nb,500,-5,0\n';
    const { stdout, stderr } = await tmtb(['--z', 'z', '--json'], csv);
    expect(JSON.parse(stdout).input.dropped).toEqual({ 'no third coordinate': 1 });
    expect(stderr).toMatch(/line 3.*--z/);
  });

  it('shows heights, and warns when straight segments take the centre underground', async () => {
    const csv = 'id,lon,lat,h\na,-10,1,0\na,10,1,0\nb,0,1,0\nb,0,2,0\n';
    const { stdout, stderr } = await tmtb(['--z', 'h'], csv);
    expect(stdout).toMatch(/longitude +height\n.* -?\d+\.\d m/);
    expect(stderr).toMatch(/below every fix/);
  });

  it.each([
    ['id,x,y,h\na,500,0,0\na,500,0,10\na,900,0,10\nb,500,0,50\n', 'input'],
    ['id,lon,lat,h\na,5,5,0\na,5,5,10\na,6,5,10\nb,5,5,50\n', 'm'],
  ])('solves %j in three dimensions', async (csv, unit) => {
    const ball = JSON.parse((await tmtb(['--z', 'h', '--json'], csv)).stdout);
    expect(ball).toMatchObject({ unit, proven: true, radius: expect.closeTo(20, 5) });
    expect(ball.center[2]).toBeCloseTo(30, 5);
    expect(JSON.parse((await tmtb(['--json'], csv)).stdout).radius).toBeCloseTo(0, 5);
  });
});

describe('voronoi', () => {
  it('names an option before it that it cannot use', async () => {
    const { status, stderr } = await tmtb(['--skip', '1', '--only', 'well', 'voronoi'], csv);
    expect(status).toBe(0);
    expect(stderr.match(/warning.*/g)).toEqual([
      'warning: --skip was ignored: "tmtb voronoi" has no such option.',
    ]);
  });

  const csv = 'id,x,y\nroad,0,0\nroad,1000,0\nwell,500,400\n';
  const input = join(folder, 'sites.json');
  const output = join(folder, 'diagram.geojson');

  it('writes cells, edges and vertices within the box, to a file or to standard output', async () => {
    const args = ['voronoi', '--bbox=-500,-500,1500,1000'];
    const { status, stdout } = await tmtb([...args, '-o', output], csv);
    expect([status, stdout]).toEqual([0, expect.stringMatching(/2 cells, 3 edges, 2 vertices/)]);
    const written = readFileSync(output, 'utf8');
    expect((await tmtb(args, csv)).stdout).toBe(written);
    const { bbox, features } = JSON.parse(written);
    expect(bbox).toEqual([-500, -500, 1500, 1000]);
    const properties = features.map((feature) => feature.properties);
    expect(properties.flatMap(({ track }) => track ?? []).sort()).toEqual(['road', 'well']);
    expect(properties.find(({ shape }) => shape === 'parabola').tracks.sort()).toEqual([
      'road',
      'well',
    ]);
  });

  it('takes options for reading on either side of its name', async () => {
    for (const args of [
      ['voronoi', '--only', 'well'],
      ['--only', 'well', 'voronoi'],
    ]) {
      expect(JSON.parse((await tmtb(args, csv)).stdout).features).toHaveLength(1);
    }
  });

  it('says where the ball lies', async () => {
    expect((await tmtb(['--method', 'voronoi'], csv)).stdout).toMatch(/the centre is on an edge/);
    expect(
      JSON.parse((await tmtb(['--method', 'voronoi', '--json'], csv)).stdout).location.kind,
    ).toBe('edge');
  });

  it.each([
    [['--bbox=1,2,3'], /four numbers/],
    [['--bbox=5,0,1,1'], /least x and y/],
    [['-o', join(folder, 'out.png')], /\.geojson/],
    [['-o', join(folder, 'absent', 'out.geojson')], /folder does not exist/],
    [[input, '-o', input], /is an input/],
  ])('refuses %j and leaves nothing behind', async (args, message) => {
    writeFileSync(input, csv);
    const before = readdirSync(folder);
    const { status, stderr } = await tmtb(['voronoi', ...args], csv);
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
    expect([readdirSync(folder), readFileSync(input, 'utf8')]).toEqual([before, csv]);
  });
});

describe("the paper's approximations", () => {
  const solved = async (args) => JSON.parse((await tmtb(['--example', '--json', ...args])).stdout);

  it('take their options, in metres on the Earth', async () => {
    const exact = (await solved([])).radius;
    const approx = await solved(['--method', 'approx', '--epsilon', '0.01', '--rho', '1m']);
    const grid = await solved(['--method', 'grid', '--cell', '0.05km']);
    for (const [ball, most] of [
      [approx, 1.01 * exact],
      [grid, exact + 36],
    ]) {
      expect(ball).toMatchObject({ unit: 'm', proven: false, warnings: [] });
      expect(ball.radius).toBeLessThan(most);
      expect(ball.lowerBound).toBeLessThan(exact);
    }
    expect(grid.radius - grid.lowerBound).toBeCloseTo(50 / Math.SQRT2, 1);
    expect((await solved(['--method', 'constant', '--rho', '9km'])).lowerBound).toBe(0);
  });

  it('say so when an option has no effect', async () => {
    expect((await tmtb(['--example', '--epsilon', '0.1'])).stderr).toMatch(
      /search method ignores --epsilon.*approx/,
    );
  });
});

describe('usage', () => {
  it('groups the flags by task, and gives an example of each question', async () => {
    const { stdout } = await tmtb(['--help']);
    expect(stdout).toMatch(/stayed, or met:\n {2}--stay .*\n(?: {3}.*\n)* {2}--together/);
    for (const flag of 'reach skip sites stay together at avoid within controls'.split(' '))
      expect(stdout).toContain(`tmtb herd.csv --${flag} `);
  });

  it('prints help with examples, and the version', async () => {
    expect(await tmtb(['--help'])).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/Examples:/),
    });
    expect((await tmtb(['--version'])).stdout).toBe(`${manifest.version}\n`);
  });

  it.each([
    [[], /Usage: tmtb/],
    [[join(folder, 'absent.csv')], /absent\.csv: there is no such file/],
    [[mkdtempSync(join(folder, 'empty-'))], /no tracks in it/],
    [['-'], /standard input: the file is empty/],
    [['--example', 'a.csv'], /not both/],
    [['--example', '--only', 'oak'], /"oak".*"simulated-01"/],
    [['--example', '--lon', '3', '--x', '3'], /not both/],
    [['--time-limit', 'soon'], /such as 90min/],
    [['--method', 'magic'], /search/],
    [['--jsno'], /--json/],
    [['--example', '--method', 'approx', '--epsilon', '2'], /epsilon is 2.*at most 0.5/],
    [['--example', '--method', 'grid', '--cell', '1mile'], /such as 500m/],
    [['--example', '--method', 'grid', '--cell', '0.01'], /[\d,]{12,} grid points/],
    [['example', 'flock'], /herd/],
    [['example', 'arches', '-n', '4'], /from 5/],
  ])('%j ends with status 2 and no stack trace', async (args, message) => {
    const { status, stdout, stderr } = await tmtb(args);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/\n\s+at /);
  });

  it('ends with status 1 for a fault that is not in the input', async () => {
    let stderr = '';
    const broken = (): never => {
      throw new TypeError('broken');
    };
    const status = await run(['--example'], {
      stdin: Readable.from([]),
      stdout: { write: broken },
      stderr: { write: (text) => (stderr += text) },
    });
    expect([status, stderr]).toEqual([1, expect.stringMatching(/bug in tmtb[^]*broken/)]);
  });
});
