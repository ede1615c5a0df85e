import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { tmtb } from './in-memory.js';

const folder = mkdtempSync(join(tmpdir(), 'tmtb-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Six sick tracks cross at 1000, 2000, and twelve well ones 3 km east of that. */
const TRACKS = `id,x,y,status,odd\n${Array.from({ length: 18 }, (_, track) =>
  [-300, 0, 300].map((along) => {
    const [x, y] = [Math.cos(track / 2), Math.sin(track / 2)].map((step) => along * step);
    const isSick = track < 6;
    return `t${track},${(isSick ? 1000 : 4000) + x},${2000 + y},${isSick ? 'sick' : 'well'},${track % 2}\n`;
  }),
)
  .flat()
  .join('')}`;
const locate = (args: string) =>
  tmtb(['locate', '-', '--reach', '50', '--permutations', '99', ...args.split(' ')], TRACKS);

test('the report leads with the region, and gives no more digits than it deserves', async () => {
  const { stdout } = await locate('--where status=sick');
  expect(stdout).toMatch(/^The source is in a region of .* 95%\s\(p = 0.01\)/);
  expect(stdout).toMatch(/Peak +the likeliest point, x (99|100|101)0, y (199|200|201)0\n/);
  expect(stdout).toContain('Cases    about 6 of 6 came within reach');
  expect(stdout).toContain('Controls probably none of 12');
});

test('it says first if chance would do as well', async () => {
  const { stdout, stderr } = await locate('--where odd=1');
  expect(stdout).toMatch(/^No place stands out: chance would do as well/);
  expect(stderr).toContain('By chance alone');
});

test('with no choice every track is a case, and there is no p', async () => {
  const found = JSON.parse((await locate('--level 80% --json')).stdout);
  expect(found).toMatchObject({ cases: { tracks: 18 }, region: { level: 0.8 } });
  expect(Math.abs(found.center[0] - 4000)).toBeLessThan(50);
  expect(found.p).toBeUndefined();
  expect(found.warnings.join()).toContain('a place that everyone visits looks the same');
});

test('known places are ranked, and a list that lacks the source is told', async () => {
  const list = join(folder, 'wells.csv');
  writeFileSync(list, 'name,x,y\nmill,4000,2000\nspring,1005,2000\n');
  const { places } = JSON.parse((await locate(`--where status=sick --at ${list} --json`)).stdout);
  expect(places.map(({ name }) => name)).toEqual(['spring', 'mill']);
  const { stderr } = await locate('--where status=sick --at 4000,2000');
  expect(stderr).toContain('not on the list');
});

test('the figure and the GeoJSON have the three contours', async () => {
  const [figure, features] = ['a.svg', 'a.geojson'].map((name) => join(folder, name));
  await locate(`--where status=sick -o ${figure} -o ${features}`);
  expect(readFileSync(figure, 'utf8').match(/>\d+% region</g)).toHaveLength(3);
  const levels = JSON.parse(readFileSync(features, 'utf8')).features.flatMap(
    ({ properties }) => properties.level ?? [],
  );
  expect(levels).toEqual([0.95, 0.8, 0.5]);
});

test('a command with no surface refuses a raster, and names one that has', async () => {
  const { stderr, status } = await tmtb(['-', '-o', join(folder, 'a.tif')], TRACKS);
  expect([status > 0, stderr]).toEqual([true, expect.stringContaining('only tmtb locate')]);
});
