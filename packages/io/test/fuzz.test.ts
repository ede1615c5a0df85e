import { InputError } from '@tmtb/core/internal';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { projectionFor } from '../src/values/crs/projection-for.js';
import type { ReadOptions } from '../src/index.js';
import { readPeriod } from '../src/values/time/period.js';
import { dbf, parquet, shp, shx, xlsx, zip } from './binary-files.js';
import {
  fit,
  geometry,
  gpx,
  gpxFixes,
  kml,
  nmea,
  plt,
  sealFit,
  tcx,
  tcxTrack,
  trk,
} from './device-files.js';
import { geoPackage, line, point } from './geopackage-files.js';
import { encode, read, SEEDED } from './read.js';

const TRACK = '<gx:Track><when>2023-10-29T02:30:00</when><gx:coord>1 2 3</gx:coord></gx:Track>';
const TEXTS = {
  GPX: gpx(
    gpxFixes('wpt', [5, 6]) +
      trk(
        'ash',
        [
          [1.5, 2.5],
          [3, 4],
        ],
        [[5, 6]],
      ),
  ),
  KML: kml(
    `<name>a</name>${TRACK}`,
    geometry('LineString', '1.5,2.5,0 3,4'),
    geometry('Point', '5,6'),
  ),
  TCX: tcx(`<Activity><Id>a</Id><Lap>${tcxTrack([1, 2], null, [3, 4])}</Lap></Activity>`),
  PLT: plt('50.5,1.5,0,100,45352.3,2024-03-01,08:00:00', '50.6,1.6,1,-777,0,2024-03-01,09:00:00'),
  NMEA: nmea(
    'GPGGA,235959,5030.0,N,00100.0,E,1,08,1,300,M,47,M,,',
    'GPRMC,000001,A,5030.0,S,00200.0,W,0,0,010324,,',
  ),
  'NMEA without checksums': '$GPGLL,5030.0,N,00100.0,E,235959,A\n$GPZDA,000001,01,03,2024,0,0',
  'Takeout records':
    '{"locations":[{"latitudeE7":505000000,"longitudeE7":10000000,"altitude":3,"timestampMs":"1709280000000","deviceTag":1}]}',
  Timeline:
    '{"semanticSegments":[{"startTime":"2024-03-01T08:00Z","timelinePath":[{"point":"geo:1,2","durationMinutesOffsetFromStartTime":"5"}]},{"visit":{"topCandidate":{"placeLocation":{"latLng":"1°, 2°"}}}}]}',
  'MF-JSON':
    '{"type":"Feature","properties":{"name":"a"},"temporalGeometry":{"type":"MovingGeometryCollection","prisms":[{"type":"MovingPoint","datetimes":[1e12,2e12],"coordinates":[[1,2,3],[3,4,5]],"interpolation":"Step"}]}}',
  CSV: 'id,time,lon,lat\na,2023-10-29 02:30,1,2\na,29/10/23 2:10 AM,3,4\n"b",45352.5,5,6',
  spaces: "# id time lon lat\na 2024-03-01 08:00 1,5 2,5\na 2024-03-01 09:00 3°30'E 4S",
  WKT: 'id,name,wkt\na,b,"MULTILINESTRING Z((1 2 3,4 5 6),EMPTY)"\nb,c,"GEOMETRYCOLLECTION(POINT(1 2),LINESTRING(1 2,3e1 4))"',
  lists: 'name,polyline\na,"[[1.5,2],[3,4]]"\nb,"[(5,6)]"\nc,[]',
  records:
    '[{"name":"a","t":1700000000,"position":{"lon":1,"lat":2}},{"name":"a","position":{"lon":NaN}}]',
  'JSON columns': '{"name":"a","time":[1,2],"lon":[1,3],"lat":[2,4]}',
  'JSON tracks':
    '{"name":"a","fixes":[{"lon":1,"lat":2},{"lon":3,"lat":4}]}\n{"name":"b","fixes":[]}',
  GeoJSON:
    '{"type":"FeatureCollection","features":[{"type":"Feature","properties":{"name":"a","times":[1e9,2e9]},"geometry":{"type":"MultiLineString","coordinates":[[[1,2,3],[3,4,5]]]}}],"crs":{"properties":{"name":"EPSG:3857"}}}',
};
const SHAPES = shp(
  [
    [
      [1, 2],
      [3, 4],
    ],
    [[5, 6]],
  ],
  null,
  { point: [7, 8] },
);
const ATTRIBUTES = dbf({ name: 'C', date: 'D' }, [
  ['a', '20240301'],
  ['b', ''],
  ['c', ''],
]);
const SHEET =
  '<row r="1"><c r="A1" t="str"><v>x</v></c><c r="B1" t="str"><v>y</v></c><c r="C1" t="str"><v>name</v></c><c r="D1" t="str"><v>date</v></c></row><row r="2"><c r="A2"><v>1</v></c><c r="B2"><v>2</v></c><c r="C2" t="str"><v>a</v></c><c r="D2" s="1"><v>45352.5</v></c></row>';
const WHOLE = (bytes: Uint8Array): Uint8Array => bytes;
/** The bytes to damage, and what makes a file of them. A checksum around them would stop all. */
const BINARIES: [string, Uint8Array, (bytes: Uint8Array) => Uint8Array][] = [
  ['zip', zip({ 'a.csv': 'x,y\n1,2', 'b.txt': 'note' }), WHOLE],
  [
    'Parquet',
    parquet({ columnData: ['name', 'x', 'y'].map((name) => ({ name, data: [1, 2.5] })) }),
    WHOLE,
  ],
  ['shp', SHAPES, WHOLE],
  ['dbf', ATTRIBUTES, (bytes) => zip({ 'a.shp': SHAPES, 'a.dbf': bytes })],
  ['shx', shx(SHAPES, 2, 1, 0), (bytes) => zip({ 'a.shp': SHAPES, 'a.shx': bytes })],
  [
    'GeoPackage',
    geoPackage({
      lines: {
        columns: 'name',
        rows: [
          [[5, [line(1, 2, 3, 4)]], 'a'],
          [line(5, 6), 'b'.repeat(600)],
        ],
      },
      points: { rows: [[point(1, 2)]] },
    }),
    WHOLE,
  ],
  ['a sheet', encode(SHEET), (bytes) => xlsx({ sheet: new TextDecoder().decode(bytes) })],
];
const OPTIONS: ReadOptions[] = [
  {},
  { id: 'name' },
  { only: ['a'] },
  { z: '3' },
  { timeZone: 'CET' },
  { where: { name: 'a' } },
];

const byte = fc.oneof(fc.constantFrom(...encode('<>/&;"=,.-e09 \n()[]{}')), fc.nat(255));

/** The bytes with a few runs replaced, by noise or by other runs of their own. */
function damaged(bytes: Uint8Array): fc.Arbitrary<number[]> {
  const place = fc.nat(bytes.length);
  const run = fc
    .tuple(place, fc.nat(60))
    .map(([at, length]) => [...bytes.subarray(at, at + length)]);
  const edit = fc.tuple(place, fc.nat(8), fc.oneof(fc.array(byte, { maxLength: 3 }), run));
  // Only this leaves the offsets of a binary format in place.
  const overwrite = fc.tuple(place, fc.constant(1), fc.array(byte, { minLength: 1, maxLength: 1 }));
  // Only this leaves markup well formed, so that the damage reaches the code behind the parser.
  const digits = [...bytes.keys()].filter((at) => bytes[at] >= 48 && bytes[at] <= 57);
  const digit = fc.constantFrom(...encode('0123456789')).map((code) => [code]);
  const retype = fc.tuple(fc.constantFrom(0, ...digits), fc.constant(1), digit);
  return fc
    .array(fc.oneof(edit, overwrite, retype), { minLength: 1, maxLength: 3 })
    .map((edits) =>
      edits.reduce((all, [at, cut, put]) => all.toSpliced(at, cut, ...put), [...bytes]),
    );
}

/** Some damage is harmless and some is not, so a run with only one of the outcomes tests nothing. */
async function endsWell<T>(input: fc.Arbitrary<T>, attempt: (value: T) => unknown): Promise<void> {
  const outcomes = { read: 0, refused: 0 };
  const property = fc.asyncProperty(input, async (value) => {
    try {
      await attempt(value);
      outcomes.read++;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      outcomes.refused++;
    }
  });
  await fc.assert(property, SEEDED);
  expect(outcomes.read).toBeGreaterThanOrEqual(5);
  expect(outcomes.refused).toBeGreaterThanOrEqual(5);
}

async function readsFinite([bytes, options]: [Uint8Array, ReadOptions]): Promise<void> {
  expect((await read(bytes, options)).tracks.coords.every(Number.isFinite)).toBe(true);
}

describe('damaged input ends in a result or an input error', () => {
  const options = fc.constantFrom(...OPTIONS);
  const damagedText = (text: string) =>
    damaged(encode(text)).map((codes) => String.fromCharCode(...codes));

  it.each(Object.entries(TEXTS))('%s', async (_, text) => {
    const bytes = damaged(encode(text)).map((codes) => Uint8Array.from(codes));
    await endsWell(fc.tuple(bytes, options), readsFinite);
  });

  it.each(BINARIES)('%s', async (_, sound, wrap) => {
    const bytes = damaged(sound).map((codes) => wrap(Uint8Array.from(codes)));
    await endsWell(fc.tuple(bytes, options), readsFinite);
  });

  it('FIT, with its checksum mended', async () => {
    const messages = fit([1, 2], null, [3, 4]).subarray(12, -2);
    await endsWell(fc.tuple(damaged(messages).map(sealFit), options), readsFinite);
  });

  it.each(['routes.txt', 'trips.txt', 'shapes.txt'] as const)('the %s of a feed', async (table) => {
    const feed = {
      'routes.txt': 'route_id,route_short_name\nr,7\ns,8',
      'trips.txt': 'route_id,shape_id\nr,a\ns,a\ns,b',
      'shapes.txt':
        'shape_id,shape_pt_lat,shape_pt_lon,shape_pt_sequence\na,1,2,1\na,3,4,2\nb,5,6,1',
    };
    await endsWell(damagedText(feed[table]), (text) =>
      readsFinite([zip({ ...feed, [table]: text }), { id: 'route_short_name' }]),
    );
  });

  it('a coordinate system', async () => {
    const text =
      'PROJCS["g",GEOGCS["b",DATUM["D_Tokyo",SPHEROID["s",6377397,299]]],PROJECTION["Mercator"]]';
    await endsWell(damagedText(text), async (crs) => {
      expect((await projectionFor(crs)).toLonLat(1, 2).every(Number.isFinite)).toBe(true);
    });
  });

  it('a period', async () => {
    await endsWell(damagedText('2016-12-31 18:30'), (text) => {
      const { first, last } = readPeriod(text, { timeZone: 'Europe/Oslo' });
      expect(first).toBeLessThanOrEqual(last);
    });
  });
});
