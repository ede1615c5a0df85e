import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { hasUnixFiles } from '@tmtb/oracles/platform';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { writeWhole } from '../src/output/disk.js';
import { tmtb } from './in-memory.js';

const BIN = fileURLToPath(new URL('../dist/bin.js', import.meta.url));
const TRACKS = 'id,lon,lat\n=<b>,8,47\n=<b>,8.1,47\nwell,8.05,47.02\n';
const PLANAR = 'id,x,y\nroad,0,0\nroad,1000,0\nwell,500,400\n';
const AREA = '{"type":"Polygon","coordinates":[[[7,46],[9,46],[9,48],[7,48],[7,46]]]}';

let folder: string;
const at = (name: string) => join(folder, name);
const read = (name: string) => fs.readFileSync(at(name), 'utf8');
const to = (...names: string[]) => names.flatMap((name) => ['-o', at(name)]);

/** Every file with its text. */
const contents = () =>
  fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name) => [name, fs.statSync(at(name)).isFile() && read(name)]);

beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'tmtb-'));
  fs.mkdirSync(at('data/deep'), { recursive: true });
  fs.mkdirSync(at('folder.svg'));
  for (const name of ['a.csv', 'data/deep/b.csv']) fs.writeFileSync(at(name), TRACKS);
  fs.writeFileSync(at('planar.csv'), PLANAR);
  fs.writeFileSync(at('area.geojson'), AREA);
  fs.linkSync(at('a.csv'), at('hard.csv'));
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

it('writes each format by its extension, and still prints the answer', async () => {
  const names = ['o.html', 'o.SVG', 'o.geojson', 'o.kml', 'o.csv', 'o.json'];
  const { status, stdout, stderr } = await tmtb([at('a.csv'), '--json', ...to(...names)]);
  expect([status, stderr]).toEqual([0, expect.stringContaining('o.kml')]);
  const [html, svg, geojson, kml, csv, json] = names.map(read);
  expect(json).toBe(stdout);
  expect(JSON.parse(geojson).features[0].properties.radius).toBe(JSON.parse(json).radius);
  expect(csv).toMatch(/^id,longitude.*\r\n'=<b>,8\.0/);
  for (const text of [html, svg, kml]) {
    expect(text).toMatch(/adius 1\.111 km/);
    expect(text).not.toContain('<b>');
    expect(text).not.toContain(folder);
  }
});

it.each([
  ['the input', () => [at('a.csv'), ...to('data/../a.csv')], /is an input/],
  ['a hard link to it', () => [at('a.csv'), ...to('hard.csv')], /is an input/],
  ['a file in an input folder', () => [at('data'), ...to('data/deep/b.csv')], /is an input/],
  ['new data in an input folder', () => [at('data'), ...to('data/deep/o.csv')], /next run/],
  [
    '--avoid',
    () => ['--example', '--avoid', at('area.geojson'), ...to('area.geojson')],
    /an input/,
  ],
  [
    '--within',
    () => ['--example', '--within', at('area.geojson'), ...to('area.geojson')],
    /an input/,
  ],
  [
    '--controls',
    () => ['--example', '--controls', at('data'), ...to('data/deep/b.csv')],
    /an input/,
  ],
  ['KML of planar tracks', () => [at('planar.csv'), ...to('o.svg', 'o.kml')], /o\.kml.*--crs/],
  // These tracks could not be read, so each refusal comes before any work.
  ['an unknown extension', () => ['-', ...to('o.svg', 'o.png')], /o\.png.*\.html, \.svg/],
  ['a missing folder', () => ['-', ...to('o.svg', 'absent/o.svg')], /folder does not exist/],
  ['a file as a folder', () => ['-', ...to('a.csv/o.svg')], /folder does not exist/],
  ['a folder', () => ['-', ...to('folder.svg')], /it is a folder/],
  ['ghosts of another method', () => ['-', '--ghosts', ...to('o.svg')], /--method approx/],
])('refuses %s, and changes nothing', async (_, args, message) => {
  const before = contents();
  const { status, stdout, stderr } = await tmtb(args(), 'nonsense');
  expect([status, stdout, stderr]).toEqual([2, '', expect.stringMatching(message)]);
  expect(contents()).toEqual(before);
});

it.runIf(hasUnixFiles).each([
  ['a symbolic link to the input', 'a.csv', 'soft.svg'],
  ['what a link as input leads to', 'soft.svg', 'a.csv'],
])('refuses %s', async (_, input, output) => {
  fs.symlinkSync(at('a.csv'), at('soft.svg'));
  const { status, stderr } = await tmtb([at(input), ...to(output)]);
  expect([status, stderr, read('a.csv')]).toEqual([2, expect.stringMatching(/an input/), TRACKS]);
});

it('refuses the file that the shell opened as standard input', () => {
  const input = fs.openSync(at('a.csv'), 'r');
  const { status, stderr } = spawnSync(process.execPath, [BIN, ...to('a.csv')], { stdio: [input] });
  fs.closeSync(input);
  expect([status, String(stderr), read('a.csv')]).toEqual([
    2,
    expect.stringMatching(/an input/),
    TRACKS,
  ]);
});

it('draws again into an input folder, and keeps a private file private', async () => {
  fs.writeFileSync(at('data/map.svg'), '<svg/>', { mode: 0o600 });
  expect((await tmtb([at('data'), ...to('data/map.svg')])).status).toBe(0);
  expect(read('data/map.svg')).toContain('radius 1.111 km');
  if (hasUnixFiles) expect(fs.statSync(at('data/map.svg')).mode & 0o777).toBe(0o600);
});

it('writes data beside an input folder, and hidden in it', async () => {
  const names = ['data.csv', 'data/.o.csv'];
  expect((await tmtb([at('data'), ...to(...names)])).status).toBe(0);
  for (const name of names) expect(read(name)).toMatch(/^id,longitude/);
});

it.runIf(hasUnixFiles)('writes through a link, and keeps a shared file shared', async () => {
  fs.writeFileSync(at('data/map.svg'), 'old');
  fs.chmodSync(at('data/map.svg'), 0o666);
  fs.symlinkSync(at('data/map.svg'), at('link.svg'));
  await tmtb([at('a.csv'), ...to('link.svg')]);
  expect(read('data/map.svg')).toContain('radius 1.111 km');
  expect(fs.lstatSync(at('link.svg')).isSymbolicLink()).toBe(true);
  expect(fs.statSync(at('data/map.svg')).mode & 0o777).toBe(0o666);
});

it('replaces no file if one of them cannot be written', () => {
  const before = contents();
  const files = ['a.csv', 'absent/b.csv'].map((name) => ({ path: at(name), contents: 'new' }));
  expect(() => writeWhole(files)).toThrow(/b\.csv: cannot write it/);
  expect(contents()).toEqual(before);
});

it('states the whole question in the map and the figure', async () => {
  fs.writeFileSync(at('controls.csv'), 'id,lon,lat,time\na,8,47,2024-06-04\nb,9,47,2024-06-04\n');
  const flags = ['--example', '--skip=2', '--from=2024-06-03', '--controls', at('controls.csv')];
  await tmtb([...flags, ...to('o.html', 'o.svg')]);
  for (const name of ['o.html', 'o.svg']) {
    const shown = read(name)
      .split('<script')[0]
      .replace(/\s*(<[^>]*>\s*)+/g, ' ');
    expect(shown).toContain('touches all but 2 tracks');
    expect(shown).toContain('Given: from 2024-06-03 00:00:00 UTC');
    expect(shown).toContain('Controls: 0 of 2 pass through the circle too');
  }
});

it('warns that planar GeoJSON is not in degrees', async () => {
  expect((await tmtb(to('o.geojson'), PLANAR)).stderr).toMatch(/warning: .*planar coordinates/);
});

it.each([PLANAR, TRACKS])('draws the diagram, and the sausage with its ghosts', async (csv) => {
  await tmtb(['voronoi', ...to('cells.svg', 'cells.geojson')], csv);
  const cells = JSON.parse(read('cells.geojson')).features.filter(
    ({ properties }) => properties.kind === 'cell',
  );
  expect(read('cells.svg').match(/<path fill="#\w+" fill-opacity="0.2" /g)).toHaveLength(
    cells.length,
  );
  await tmtb(['--method', 'approx', '--ghosts', ...to('ghosts.svg')], csv);
  expect(read('ghosts.svg')).toMatch(/Sausage, τ = \d.*Ghosts/s);
});

it('loads the drawing code only to draw', () => {
  const hooks = `export async function load(url, context, next) {
    const loaded = await next(url, context);
    if (String(loaded.source).includes('leaflet-pane')) throw new Error('loaded the map');
    return loaded;
  }`;
  const inline = (code: string) => `data:text/javascript,${encodeURIComponent(code)}`;
  const guard = inline(`import { register } from 'node:module'; register("${inline(hooks)}");`);
  const run = (name: string) =>
    String(spawnSync(process.execPath, ['--import', guard, BIN, at('a.csv'), ...to(name)]).stderr);
  expect(run('o.geojson')).toMatch(/^Wrote/m);
  expect(run('o.svg')).toContain('loaded the map');
});

it('refuses a table of visits that would be empty, and says what a plain .csv holds', async () => {
  const refused = await tmtb([at('a.csv'), ...to('o.visits.csv')]);
  expect([refused.status, refused.stderr]).toEqual([2, expect.stringMatching(/one of --reach/)]);
  const { stderr } = await tmtb([at('a.csv'), ...to('sites.csv', 'o.SITES.csv')]);
  expect(stderr.match(/\w+\.csv holds the touches/g)).toEqual(['sites.csv holds the touches']);
  expect([read('sites.csv'), read('o.SITES.csv')]).toEqual([
    expect.stringMatching(/^id,/),
    expect.stringMatching(/^site,/),
  ]);
});
