import { describe, expect, it } from 'vitest';
import { fromGeoJson } from '../src/geojson.js';
import { readTracks } from '../src/index.js';
import { encode, read, refusal, sketch, timesOf } from './read.js';

const geometry = (type: string, coordinates: string) => ({
  type,
  coordinates: JSON.parse(coordinates),
});
const feature = (shape: unknown, properties = {}) => ({
  type: 'Feature',
  properties,
  geometry: shape,
});
const collection = (...features: unknown[]) => ({ type: 'FeatureCollection', features });
const point = (x: number, properties = {}) => feature(geometry('Point', `[${x},1]`), properties);

const LINE = geometry('LineString', '[[1,2,30],[3,4,40]]');
const LINES = geometry('MultiLineString', '[[[5,6]],[],[[7,8],[9,10]]]');

describe('GeoJSON lines', () => {
  it('are each a track, and the members of a multi-line are parts', () => {
    const value = collection({ ...feature(LINE), id: 7 }, feature(LINES));
    expect(sketch(fromGeoJson(value))).toEqual(['7: 1 2, 3 4', 'feature 2: 5 6 | 7 8, 9 10']);
  });

  it('may be a bare geometry, with heights only on request', () => {
    expect(sketch(fromGeoJson(LINE))).toEqual(['feature 1: 1 2, 3 4']);
    expect(sketch(fromGeoJson(LINE, { z: '3' }))).toEqual(['feature 1: 1 2 30, 3 4 40']);
  });

  it('that share a name become parts of one track only on request', () => {
    const value = collection(feature(LINE, { name: 'a' }), feature(LINE, { name: 'a' }));
    expect(sketch(fromGeoJson(value))).toHaveLength(2);
    expect(fromGeoJson(value).warnings.join()).toMatch(/`id: "name"`/);
    expect(sketch(fromGeoJson(value, { id: 'name' }))).toEqual(['a: 1 2, 3 4 | 1 2, 3 4']);
  });

  it('keep their order, whatever their times', () => {
    const coordTimes = ['2024-01-02T00:00:00.000Z', '2024-01-01T00:00:00.000Z'];
    const reading = fromGeoJson(feature(LINE, { coordTimes }));
    expect([sketch(reading), timesOf(reading)]).toEqual([['feature 1: 1 2, 3 4'], coordTimes]);
  });

  it('leave out points, polygons and empty geometries, and count them', () => {
    const polygon = feature(geometry('Polygon', '[[[1,1],[2,2],[1,2],[1,1]]]'));
    const empty = feature(geometry('LineString', '[]'));
    const reading = fromGeoJson(collection(feature(LINE), point(5), polygon, empty, feature(null)));
    expect(reading.dropped).toEqual({ 'loose point': 1, polygon: 1, 'empty geometry': 2 });
  });

  it('can be picked by id', () => {
    const value = collection(feature(LINE, { name: 'a' }), feature(LINES, { name: 'b' }));
    const reading = fromGeoJson(value, { only: ['a'] });
    expect([sketch(reading), reading.dropped]).toEqual([['a: 1 2, 3 4'], { 'not selected': 3 }]);
  });
});

describe('GeoJSON points', () => {
  it('are each a track when they have no id', () => {
    const reading = fromGeoJson(collection(point(1), point(2)));
    expect(sketch(reading)).toEqual(['feature 1: 1 1', 'feature 2: 2 1']);
  });

  it('are each a track when only some have a name', () => {
    const reading = fromGeoJson(collection(point(1, { name: 'well' }), point(2)));
    expect(sketch(reading)).toEqual(['well: 1 1', 'feature 2: 2 1']);
  });

  it('warn when they are joined with no time to order them', () => {
    const reading = fromGeoJson(collection(point(1, { id: 'a' }), point(2, { id: 'a' })));
    expect(reading.warnings.join()).toMatch(/file's order/);
  });

  it('are grouped by id and sorted by time', () => {
    const fix = (x: number) => point(x, { animal: 'a', time: `2024-01-0${x}` });
    expect(sketch(fromGeoJson(collection(fix(3), fix(1), fix(2))))).toEqual(['a: 1 1, 2 1, 3 1']);
  });

  it('of a multi-point are not joined', () => {
    const reading = fromGeoJson(geometry('MultiPoint', '[[1,2],[3,4]]'));
    expect(sketch(reading)).toEqual(['feature 1: 1 2 | 3 4']);
  });
});

describe('GeoJSON is refused', () => {
  const crs = (name: string) => ({ ...LINE, crs: { type: 'name', properties: { name } } });

  it.each([
    ['when it is other JSON', [{ lon: 1, lat: 2 }], /not GeoJSON/],
    ['when it is empty', collection(), /no tracks/],
    ['with a projected crs', crs('urn:ogc:def:crs:EPSG::3857'), /3857/],
    ['with a space in a type', collection({ ...LINE, type: 'LineString ' }), /"LineString " is/],
    ['with NaN', { ...LINE, coordinates: [[1, NaN]] }, /feature 1: fix 1 has NaN/],
    ['with positions nested wrongly', geometry('LineString', '[1,2]'), /fix 1/],
    ['with latitude first', geometry('Point', '[40,116]'), /swapped/],
    ['with an id that JSON has rounded', point(1, { id: 2 ** 60 }), /quotes/],
  ])('%s', (_, value, message) => {
    expect(() => fromGeoJson(value)).toThrow(message);
  });

  it('but not with a crs in degrees', () => {
    for (const name of ['urn:ogc:def:crs:OGC:1.3:CRS84', 'EPSG:4269']) {
      expect(sketch(fromGeoJson(crs(name)))).toHaveLength(1);
    }
  });
});

describe('a GeoJSON file', () => {
  const text = JSON.stringify(feature(LINE));

  it('may hold one feature on each line', async () => {
    expect(sketch(await read(`${text}\r\n\x1e${text}\n`))).toHaveLength(2);
  });

  it('says where it is cut short', async () => {
    expect(await refusal(`${text}\n${text.slice(0, -9)}`)).toMatch(/line 2.*truncated/);
  });
});

describe('features with no id in several files', () => {
  const idsOf = async (...values: unknown[]) =>
    (await read(values.map((value) => JSON.stringify(value)))).tracks.ids;

  it('say which file they come from, but for those of the first', async () => {
    expect(await idsOf(LINE, collection(feature(LINE), feature(LINES)), point(1))).toEqual([
      'feature 1',
      'feature 1 (b)',
      'feature 2 (b)',
      'feature 1 (c)',
    ]);
  });

  it('keep their plain numbers after files that have ids', async () => {
    const named = [point(1, { id: 'ash' }), feature(LINE, { id: 'elm' })];
    expect(await idsOf(...named, LINE)).toEqual(['ash', 'elm', 'feature 1']);
  });

  it('differ even if the files have one name', async () => {
    const file = { name: 'a', bytes: encode(JSON.stringify(LINE)) };
    expect(new Set((await readTracks([file, file, file])).tracks.ids).size).toBe(3);
  });
});
