import { describe, expect, it } from 'vitest';
import { readPlaces, readTracks } from '../src/index.js';
import { encode, read, refusal, sketch } from './read.js';

const json = JSON.stringify;
const LATE = { id: 'a', time: 1_700_000_060, lon: 3, lat: 4 };
const EARLY = { id: 'a', time: 1_700_000_000, lon: 1, lat: 2 };
const KEYS = ['id', 'time', 'lon', 'lat'] as const;
const columnsOf = (join: (late: unknown, early: unknown) => unknown) =>
  Object.fromEntries(KEYS.map((key) => [key, join(LATE[key], EARLY[key])]));

describe('JSON records', () => {
  const nested = ({ lon, lat, ...rest }: typeof LATE) => ({ ...rest, position: { lon, lat } });
  const fixes = [LATE, EARLY].map(({ time, lon, lat }) => ({ time, lon, lat }));

  it.each([
    ['a list', json([LATE, EARLY], null, 2)],
    ['lines', `${json(LATE)}\r\n\r\n${json(EARLY)}\n`],
    ['a wrapper', json({ count: 2, data: [LATE, EARLY] })],
    ['nested members', json([LATE, EARLY].map(nested))],
    ['lists of cells', json(columnsOf((late, early) => [late, early]))],
    ['numbered cells', json(columnsOf((late, early) => ({ 0: late, 1: early })))],
    ['numbered rows', json({ 0: LATE, 1: EARLY })],
    ['names and rows', json({ columns: KEYS, data: [LATE, EARLY].map(Object.values) })],
    ['tracks of fixes', json({ animals: [{ id: 'a', timestamp: 1_600_000_000, fixes }] })],
  ])('are read from %s', async (_, file) => {
    expect(sketch(await read(file))).toEqual(['a: 1 2, 3 4']);
  });

  it('keep long ids apart, and take NaN for missing', async () => {
    const record = (id: string, x: string): string =>
      `{"id": 900719925474099${id}, "x": ${x}, "y": 1}`;
    const reading = await read([record('2', '1'), record('3', '2'), record('3', 'NaN')].join('\n'));
    expect(sketch(reading)).toEqual(['9007199254740992: 1 1', '9007199254740993: 2 1']);
    expect(reading.dropped).toEqual({ 'no position': 1 });
  });

  it('are refused, not joined, as tracks with no ids', async () => {
    expect(await refusal(json([{ fixes }, { fixes }]))).toMatch(/cannot find two columns/);
  });

  describe('in a data frame with numbered rows', () => {
    const rows = Array.from({ length: 100 }, (_, i) => ({ id: `t${i % 3}`, lon: i + 1, lat: 5 }));
    const byColumn = Object.fromEntries(
      ['id', 'lon', 'lat'].map((key) => [key, { ...rows.map((row) => row[key]) }]),
    );
    const nameless = rows.map(({ lon, lat }) => ({ time: 1_700_000_000 + lon, lon, lat }));

    it.each([
      ['by column with no times', byColumn, /keep no order/],
      ['by row with no times', { ...rows }, /keep no order/],
      ['by row with no ids', { ...nameless }, /rows or the ids of tracks/],
    ])('are refused %s, with the way to save them', async (_, frame, cause) => {
      const message = await refusal(json(frame));
      expect(message).toMatch(cause);
      expect(message).toContain('orient="records"');
    });

    it.each([byColumn, { ...rows }])(
      'are all read as places, which need no order',
      async (frame) => {
        const { places } = await readPlaces({ name: 'a.json', bytes: encode(json(frame)) });
        expect(places.map(({ center }) => center)).toEqual(rows.map(({ lon, lat }) => [lon, lat]));
      },
    );
  });

  it('name WGS84 by 84, unless that is one of a series', async () => {
    const pairs = (...numbers: number[]) =>
      json([
        Object.fromEntries(
          numbers.flatMap((n) => [
            [`lon_${n}`, n],
            [`lat_${n}`, 5],
          ]),
        ),
      ]);
    expect([...(await read(pairs(83, 84))).tracks.coords]).toEqual([84, 5]);
    expect(await refusal(pairs(...Array(100).keys()))).toMatch(/100 positions.*Reshape/);
  });

  it('take a value, and not its error, for a position', async () => {
    const record = { id: 'a', lon: { value: 1, error: 2 }, lat: { value: 3, error: 4 } };
    expect(sketch(await read(json([record])))).toEqual(['a: 1 3']);
  });

  it('that are cut short anywhere say so', async () => {
    const file = json([LATE, EARLY]);
    for (let length = 2; length < file.length; length++) {
      expect(await refusal(file.slice(0, length))).toMatch(/truncated/);
    }
  });
});

describe('a GeoJSON file', () => {
  const crs = { type: 'name', properties: { name: 'urn:ogc:def:crs:EPSG::32633' } };
  const line = (name: string, coordinates: number[][], note = '') => ({
    type: 'Feature',
    properties: { name, note },
    geometry: { type: 'LineString', coordinates },
  });

  it.each([
    ['before', 0, { crs }],
    ['after', 0, {}],
    ['long after', 5e6, {}],
  ])('may name its system %s its features', async (_, padding, start) => {
    const features = [line('a', [[500_000, 0]], ' '.repeat(padding))];
    const { tracks } = await read(json({ type: 'FeatureCollection', ...start, features, crs }));
    expect([...tracks.coords]).toEqual([expect.closeTo(15, 9), expect.closeTo(0, 9)]);
  });

  it('is the same in pieces of one byte', async () => {
    const features = [line('"features": [{\\', [[1, 2]]), line('Zoë]}', [[3, 4]])];
    async function* stream(): AsyncIterable<Uint8Array> {
      // The first 128 kB are gathered to tell the format.
      yield encode(`{"type": "FeatureCollection",${' '.repeat(2 ** 17)}`);
      for (const byte of encode(`"features": ${json(features)}}`))
        yield await Promise.resolve(Uint8Array.of(byte));
    }
    const reading = await readTracks([{ name: 'a', bytes: stream() }]);
    expect(sketch(reading)).toEqual(['"features": [{\\: 1 2', 'Zoë]}: 3 4']);
  });
});
