// The data files, as GDAL reads them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { hasBash } from '@tmtb/oracles/platform';
import { readTracks } from 'tmtb/io';
import { explain, prepare } from 'tmtb';
import { explainCover } from 'tmtb/cover';
import { explainScan } from 'tmtb/scan';
import {
  resultGeoJson,
  resultGeoPackage,
  resultKml,
  sitesCsv,
  touchesCsv,
  visitsCsv,
} from 'tmtb/write';
import { afterAll, describe, expect, test } from 'vitest';
import { findProgram } from './programs.js';
import { Sandbox } from './sandbox.js';

const sandbox = new Sandbox();
afterAll(() => sandbox.remove());

/** A lane that passes twice, and a well 300 m north of it on the grid. */
const GRID = `id,time,x,y
lane,2024-06-01T08:00Z,451000,206000
lane,2024-06-01T09:00Z,452000,206000
lane,2024-06-01T10:00Z,451000,206000
'=well,2024-06-01T08:00Z,451400,206300
`;
const read = (text: string, options = {}) =>
  readTracks([{ name: 'a.csv', bytes: new TextEncoder().encode(text) }], options);
const rowsOf = (csv: string) =>
  csv
    .trim()
    .split('\r\n')
    .map((row) => row.split(','));
const near = (value: number, digits = 1) => expect.closeTo(value, digits);

/** The rows of a query on the answer's GeoPackage, as lists of numbers or text. */
function query(answer, sql: string): (string | number)[][] {
  sandbox.write('a.gpkg', resultGeoPackage(answer));
  const printed = sandbox.run(`ogrinfo -q -ro a.gpkg -sql "${sql}" 2>&1`);
  expect(printed).not.toMatch(/warning|error/i);
  return printed
    .split('OGRFeature')
    .slice(1)
    .map((feature) =>
      [...feature.matchAll(/^ {2}.* \((\w+).*\) = (.*)/gm)].map(([, type, value]) =>
        /Integer|Real/.test(type) ? Number(value) : value,
      ),
    );
}

const hasGdal = hasBash && findProgram(['ogrinfo'], ['--version'], 'gdal-bin');

describe.skipIf(!hasGdal)('a GeoPackage', () => {
  test('of a source map has its contours, and the GeoTIFF lies under them', () => {
    // Four lanes cross at 451400, 206300 on the grid, and run on for unequal lengths.
    const ends = [0, 1, 2, 3].flatMap((i) =>
      [-200, 700].map(
        (far) => `${i},${451_400 + far * Math.cos(i)},${206_300 + far * Math.sin(i)}`,
      ),
    );
    sandbox.write('star.csv', ['id,x,y', ...ends].join('\n'));
    const { region, center, projectedCenter } = JSON.parse(
      sandbox.run('tmtb locate star.csv --crs EPSG:27700 --reach 30m -o s.gpkg -o s.tif --json'),
    );
    expect(projectedCenter).toEqual([near(451_400, -1.5), near(206_300, -1.5)]);
    const sql = 'SELECT ST_Area(geom) FROM contours WHERE level = 0.95';
    const area = sandbox.run(`ogrinfo -q -ro s.gpkg -sql "${sql}"`).split('= ')[1];
    expect(Number(area) / region.size).toBeCloseTo(1, 2);
    const { size, bands } = JSON.parse(sandbox.run('gdalinfo -json -stats s.tif'));
    const { STATISTICS_MEAN: mean, STATISTICS_MAXIMUM: most } = bands[0].metadata[''];
    expect(mean * size[0] * size[1]).toBeCloseTo(1, 4);
    const value = sandbox.run(`gdallocationinfo -valonly -wgs84 s.tif ${center.join(' ')}`);
    expect(Number(value)).toBeCloseTo(Number(most), 7);
  });

  test('from the command has every layer, in the system of the data', () => {
    sandbox.write('grid.csv', GRID);
    const json = sandbox.run(
      'tmtb grid.csv --crs EPSG:27700 --reach 250m -o grid.gpkg -o grid.sites.csv --json',
    );
    const summary = sandbox.run('ogrinfo -al -so grid.gpkg 2>&1');
    expect(summary).not.toMatch(/warning|error/i);
    const layers = [...summary.matchAll(/name: (\w+)\nGeometry: (.*)\nFeature Count: (\d+)/g)];
    expect(layers.map(([, ...facts]) => facts.join(' '))).toEqual([
      'area Multi Polygon 1',
      'balls Multi Polygon 1',
      'sites Point 1',
      'touches Point 2',
      'visits Line String 3',
    ]);
    expect(summary.match(/^ {4}ID\["EPSG",27700\]\]/gm)).toHaveLength(5);

    const center = [near(451_400), near(206_150)];
    const answer = JSON.parse(json);
    expect(answer).toMatchObject({ crs: 'EPSG:27700', projectedCenter: center });
    expect(answer.touches[1].projectedPoint).toEqual([near(451_400), near(206_300)]);
    const [names, site] = rowsOf(readFileSync(join(sandbox.folder, 'grid.sites.csv'), 'utf8'));
    expect([names.slice(-2), site.slice(-2).map(Number)]).toEqual([['x', 'y'], center]);
  });

  test('has the shapes that geometry on the grid gives', async () => {
    const answer = prepare(await read(GRID, { crs: 'EPSG:27700' })).explain({ reach: 250 });
    // A circle of 250 m cuts a chord of 400 m from a line 150 m away, give or take the grid's scale.
    const chord = near(400, 0);
    expect(query(answer, 'SELECT id, ST_Length(geom), fixes FROM visits')).toEqual([
      ['lane', chord, 0],
      ['lane', chord, 0],
      ["'=well", 0, 1],
    ]);
    const sql = `SELECT ST_Area(b.geom) / PI() / 150 / 150, ST_Area(a.geom) / size_m2,
      ST_IsValid(b.geom) AND ST_IsValid(a.geom), ST_Contains(b.geom, t.geom) FROM balls b, area a, touches t`;
    expect(query(answer, sql)).toEqual(Array(2).fill([near(1, 2), near(1, 2), 1, 1]));
  });

  test.each([
    ['ESRI:102003', [-763_644.57, 282_762.12], [-105, 39.7]],
    ['+proj=utm +zone=33 +south +datum=WGS84', [527_038.33, 6_016_009.94], [15.3, -36]],
    ['EPSG:2263', [1_286_280.43, 278_711.76], [-72.907, 40.9265]],
  ])('in %s lies where GDAL says that it does', async (crs, [x, y], place) => {
    const answer = prepare(await read(`id,x,y\na,${x},${y}`, { crs })).explain();
    expect(query(answer, 'SELECT ST_X(geom), ST_Y(geom) FROM sites')).toEqual([[near(x), near(y)]]);
    const moved = sandbox.run('ogr2ogr -f GeoJSON -t_srs EPSG:4326 /vsistdout/ a.gpkg sites');
    expect(JSON.parse(moved).features[0].geometry.coordinates).toEqual(
      place.map((one) => near(one, 4)),
    );
  });

  test.each([
    ['holds a ball about the pole', 'EPSG:3413', 'a,0,89\nb,180,89', 3413],
    ['gives way to WGS84 if its edge cuts the ball', 'EPSG:3857', 'a,179,10\nb,-179,10', 4326],
  ])('in a projection %s', async (_, crs, rows, system) => {
    const answer = prepare(await read(`id,lon,lat\n${rows}`, { crs })).explain();
    const sql =
      'SELECT ST_SRID(b.geom), ST_IsValid(b.geom), ST_Contains(b.geom, t.geom) FROM balls b, touches t';
    expect(query(answer, sql)).toEqual(Array(2).fill([system, 1, 1]));
  });

  const COMB = 'a,179.9,0\na,-179.9,0\na,-179.9,0.1\na,179.9,0.1';
  const AROUND = [0, 90, 180, -90, 0].map((lon) => `a,${lon},89.9`).join('\n');
  /** Two patches on either side of the pole, so that the far one lies on the seam. */
  const TWICE = 'a,0,89.9\na,180,89.9\nb,0,89.9\nb,90,89.8\nb,180,89.9';
  test.each([
    ['crosses 180° twice', COMB, 2000, undefined, 4326, 3],
    ['crosses the edge of its projection', COMB, 2000, 'EPSG:3857', 4326, 3],
    ['holds a pole', 'a,40,89.99', 5000, undefined, 4326, 1],
    ['holds the pole of its projection', 'a,40,89.99', 5000, 'EPSG:3413', 3413, 1],
    ['goes round a pole', AROUND, 2000, undefined, 4326, 1],
    ['goes round the pole of its projection', AROUND, 2000, 'EPSG:3413', 3413, 1],
    ['lies on both sides of a pole', TWICE, 1000, undefined, 4326, 3],
  ])('has a valid area where that %s', async (_, rows, reach, crs, system, pieces) => {
    const answer = prepare(await read(`id,lon,lat\n${rows}`, { crs })).explain({ reach });
    const equalArea = rows === COMB ? 6933 : 6931;
    const sql = `SELECT ST_IsValid(geom), ST_SRID(geom), ST_NumGeometries(geom),
      ST_Area(ST_Transform(geom, ${equalArea})) / size_m2 FROM area`;
    expect(query(answer, sql)).toEqual([[1, system, pieces, near(1)]]);
  });

  test('of planar tracks keeps their heights, and has visits without times', () => {
    const answer = explain([[[0, 0, 7], [10, 0, 7]], [[5, 6, 7]]], { reach: 5 }); // prettier-ignore
    const sql = 'SELECT ST_SRID(geom), ST_Length(geom), ST_MinZ(geom) FROM visits LIMIT 1';
    expect(query(answer, sql)).toEqual([[-1, near(8, 3), 7]]);
  });

  test("of a cover has each track's visit to its own site, also across 180°", async () => {
    const tracks = [[[179.9, 0], [-179.9, 0]], [[180, 0.001]], [[20, 0]]]; // prettier-ignore
    const answer = await explainCover(tracks, { geographic: true, reach: 1000 });
    const sql = 'SELECT id, site, ST_Length(geom) * 111319 FROM visits';
    expect(query(answer, sql)).toEqual([
      ['0', 1, near(1997, 0)],
      ['1', 1, 0],
      ['2', 2, 0],
    ]);
  });
});

describe('the tables of', () => {
  test('a scan tell cases from controls, and have the core', () => {
    const answer = explainScan([[[0, 0]], [[2, 0]]], [[[50, 0]], [[90, 0]]], { reach: 3 });
    const [names, site] = rowsOf(sitesCsv(answer));
    expect(Object.fromEntries(names.map((name, i) => [name, site[i]]))).toMatchObject({
      cases: '2',
      controls: '0',
      p: String(answer.p),
      risk_ratio: '',
    });
    expect(rowsOf(touchesCsv(answer)).map((row) => row.slice(4, 6).join())).toEqual([
      'is_case,inside',
      'true,true',
      'true,true',
      'false,false',
      'false,false',
    ]);
    const cores = JSON.parse(resultGeoJson(answer)).features.filter(
      ({ properties }) => properties.kind === 'core',
    );
    expect(cores).toMatchObject([{ properties: { site: 1, radius: near(1, 6) } }]);
  });

  test('visits have their times', async () => {
    const answer = prepare(await read(GRID)).explain({ reach: 250 });
    expect(rowsOf(visitsCsv(answer)).slice(0, 3)).toEqual([
      ['id', 'visit', 'enter', 'leave', 'duration_s', 'fixes'],
      ['lane', '1', '2024-06-01T08:12:00Z', '2024-06-01T08:36:00Z', '1440', '0'],
      ['lane', '2', '2024-06-01T09:24:00Z', '2024-06-01T09:48:00Z', '1440', '0'],
    ]);
  });

  test("sites keep a place's name as text", () => {
    const at = [{ center: [1, 1], name: '=<b>' }];
    const answer = explain([[[1, 2]]], { geographic: true, at });
    expect(sitesCsv(answer)).toContain(",'=<b>\r\n");
    expect(resultKml(answer)).toContain('<value>=‹b›</value>');
  });
});
