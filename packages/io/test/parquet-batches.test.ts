import { randomLcg } from 'd3-random';
import { parquetMetadata, type Encoding } from 'hyparquet';
import { describe, expect, it } from 'vitest';
import { readRuns } from '../src/formats/parquet/runs.js';
import { SLICE_ROWS } from '../src/formats/parquet/slices.js';
import { readTracks } from '../src/index.js';
import type { ListedOptions } from '../src/reading.js';
import { parquet } from './binary-files.js';
import { encode, read, refusal, SEEDED } from './read.js';

const START = Date.UTC(2024, 0, 1);
/** A table takes at most this many rows of five cells as its sample. */
const SAMPLE = 12_000;
const [ROWS, GROUP] = [20_000, 2000];

/** Ten tracks one after another, with gaps and marks in the last few. */
const random = randomLcg(SEEDED.seed);
const rows = Array.from({ length: ROWS }, (_, i) => {
  const orNull = <T>(value: T) => (i >= ROWS - 2 * GROUP && random() < 0.05 ? null : value);
  return {
    id: orNull(Math.floor(i / GROUP)),
    time: orNull(START + 1001 * i),
    lon: orNull(8 + random()),
    lat: orNull(47 + Math.floor(20 * random()) / 16),
    visible: orNull(random() < 0.99 ? 'true' : 'false'),
  };
});
const csv = encode(
  ['id,time,lon,lat,visible']
    .concat(
      rows.map(({ id, time, ...rest }) =>
        [id, time && new Date(time).toJSON(), ...Object.values(rest)].join(),
      ),
    )
    .join('\n'),
);

function fileOf(textIds: boolean, encodings: Partial<Record<string, Encoding>> = {}): Uint8Array {
  const columns = [
    textIds
      ? { name: 'id', type: 'STRING', data: rows.map(({ id }) => id?.toString() ?? null) }
      : { name: 'id', type: 'INT32', data: rows.map(({ id }) => id) },
    { name: 'time', type: 'TIMESTAMP', data: rows.map(({ time }) => time && new Date(time)) },
    { name: 'lon', type: 'DOUBLE', data: rows.map(({ lon }) => lon) },
    { name: 'lat', type: 'FLOAT', data: rows.map(({ lat }) => lat) },
    { name: 'visible', type: 'STRING', data: rows.map(({ visible }) => visible) },
  ] as const;
  const columnData = columns.map((column) => ({ ...column, encoding: encodings[column.name] }));
  return parquet({ columnData, rowGroupSize: GROUP, pageSize: 5000 });
}

const [withTextIds, withNumberIds] = [fileOf(true), fileOf(false)];

/** What was read, and the columns of which any byte was fetched past the sample, by row group. */
async function watched(bytes: Uint8Array, options: ListedOptions) {
  const starts = new Set<number>();
  const seekable = {
    size: bytes.length,
    read: (from: number, to: number) => (
      starts.add(from),
      Promise.resolve(bytes.subarray(from, to))
    ),
  };
  const reading = await readTracks([{ name: 'a', bytes: seekable }], options);
  const fetched = parquetMetadata(bytes.slice().buffer).row_groups.map(({ columns }) =>
    columns
      .map(({ meta_data }) => meta_data!)
      .filter((chunk) => starts.has(Number(chunk.dictionary_page_offset || chunk.data_page_offset)))
      .map(({ path_in_schema }) => path_in_schema[0])
      .join(' '),
  );
  return { ...reading, fetched: fetched.slice(SAMPLE / GROUP) };
}

const gist = ({ tracks, dropped }: Awaited<ReturnType<typeof read>>) => ({
  ...tracks,
  coords: tracks.coords.join(),
  times: tracks.times?.join(),
  dropped,
});
const ALL = 'id time lon lat visible';

describe('Parquet in batches', () => {
  it('gives what the same table gives as CSV, however its columns are stored', async () => {
    const expected = gist(await read(csv));
    expect(Object.keys(expected.dropped).sort()).toEqual(['no id', 'no position', 'not visible']);
    const unusual = fileOf(false, {
      id: 'DELTA_BINARY_PACKED',
      lon: 'BYTE_STREAM_SPLIT',
      visible: 'PLAIN',
    });
    for (const file of [withTextIds, unusual]) expect(gist(await read(file))).toEqual(expected);
  });

  it('skips the row groups that cannot hold a wanted id, but none in which an id is missing', async () => {
    const only = ['0', '7'];
    const expected = gist(await read(csv, { only }));
    for (const file of [withTextIds, withNumberIds]) {
      const reading = await watched(file, { only });
      expect(reading.fetched).toEqual(['', ALL, ALL, ALL]);
      expect(gist(reading)).toEqual(expected);
    }
  });

  it('keeps every digit of a label that is the time too', async () => {
    const times = Array.from(
      { length: 1000 },
      (_, i) => 1700000000123456789n + BigInt(Math.floor(i / 100) * 1e9),
    );
    const place = times.map((_, i) => i + 0.5);
    const columnData = [
      { name: 'time', data: times },
      { name: 'x', data: place },
      { name: 'y', data: place },
    ];
    const { tracks } = await read(parquet({ columnData }), { id: 'time' });
    expect(tracks.ids).toEqual([...new Set(times.map(String))]);
  });

  it.each([50_000, 1e7])(
    'reads a large row group in slices, from pages of %i bytes',
    async (pageSize) => {
      const length = SLICE_ROWS + 500;
      const column = <T>(valueOf: (i: number) => T) => Array.from({ length }, (_, i) => valueOf(i));
      const [xs, ys] = [
        column((i) => (i % 1000 === 200 ? null : i + 0.5)),
        column((i) => i + 0.25),
      ];
      const columnData = [
        { name: 'id', data: column((i) => (i < length - 100 ? 'a' : 'b')) },
        { name: 'x', type: 'DOUBLE', data: xs },
        { name: 'y', type: 'DOUBLE', data: ys, encoding: 'BYTE_STREAM_SPLIT' },
      ] as const;
      const file = parquet({
        columnData: [...columnData],
        rowGroupSize: length,
        pageSize,
        codec: 'UNCOMPRESSED',
      });
      const { tracks, dropped } = await read(file);
      const expected = xs.flatMap((x, i) => (x === null ? [] : [x, ys[i]]));
      expect(expected.every((value, i) => value === tracks.coords[i])).toBe(true);
      expect([...tracks.offsets]).toEqual([0, expected.length / 2 - 100, expected.length / 2]);
      expect(dropped).toEqual({ 'no position': length - expected.length / 2 });
    },
  );

  it('reads only the labels of a row group outside the window', async () => {
    const options = { window: { first: START + 1001 * 14_500, last: START + 1001 * 14_599 } };
    const [reading, expected] = [await watched(withTextIds, options), await read(csv, options)];
    expect(reading.fetched).toEqual(['id visible', ALL, ALL, ALL]);
    expect([reading.tracks.offsets, reading.dropped]).toEqual([
      expected.tracks.offsets,
      expected.dropped,
    ]);
    expect(reading.dropped['outside the time window']).toBeGreaterThan(0.9 * ROWS);
  });
});

describe('a damaged Parquet page', () => {
  it('is refused for a run of a billion values', async () => {
    const columnData = [
      { name: 'id', data: Array.from({ length: 400 }, (_, i) => (i % 3 ? 'a' : 'b')) },
      ...['x', 'y'].map((name) => ({ name, data: Array.from({ length: 400 }, (_, i) => i + 0.5) })),
    ];
    const bytes = parquet({ columnData, codec: 'UNCOMPRESSED' });
    const [{ meta_data }] = parquetMetadata(bytes.slice().buffer).row_groups[0].columns;
    const end = Number(meta_data!.dictionary_page_offset! + meta_data!.total_compressed_size);
    // The codes are the chunk's last 50 bytes, after one that gives their count.
    bytes.set([0xfe, 0xff, 0xff, 0xff, 0x07], end - 51);
    expect(await refusal(bytes)).toMatch(/^a: the Parquet file is damaged.*a run is too long/);
  });

  it.each([1, 3, 8, 13, 31, 32])('is told from sound runs of %i bits', (width) => {
    const values = Array.from({ length: 16 }, () => Math.floor(2 ** width * random()));
    const packed = values.reduceRight((bits, value) => (bits << BigInt(width)) | BigInt(value), 0n);
    const bytes = Array.from({ length: 2 * width }, (_, i) =>
      Number((packed >> BigInt(8 * i)) & 255n),
    );
    const runs = Uint8Array.of(5, ...bytes, 6, 1, 0, 0, 0);
    expect([...readRuns(runs, width, 19, Infinity)]).toEqual([
      ...values.map((value) => value | 0),
      1,
      1,
      1,
    ]);
    expect(() => readRuns(runs.subarray(0, 2 * width), width, 16, Infinity)).toThrow(
      'a run is too long',
    );
  });
});
