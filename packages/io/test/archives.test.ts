import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { readTracks } from '../src/index.js';
import { bytesOf, zip, type Files } from './binary-files.js';
import { gpx, plt, trk } from './device-files.js';
import { encode, read, refusal, sketch } from './read.js';

const ASH = 'id,lon,lat\nash,1,2\nash,3,4\n';

function readFolder(files: Files) {
  const members = Object.entries(files).map(([path, file]) => ({
    name: `study/${path}`,
    bytes: bytesOf(file),
  }));
  return readTracks([{ name: 'study', members }]);
}

describe.each([
  ['a zip', (files: Files) => read(zip(files))],
  ['a zip that is not compressed', (files: Files) => read(zip(files, 0))],
  ['a folder', readFolder],
])('%s', (_, open) => {
  it('may mix formats, gzip and further archives', async () => {
    const reading = await open({
      '1.csv': ASH,
      '2/walk.gpx.gz': gzipSync(gpx(trk('elm', [[5, 6]]))),
      '3.zip': zip({ 'oak.plt': plt('8.5,7.5,0,0,45352,2024-03-01,00:00:00') }),
    });
    expect(sketch(reading)).toEqual(['ash: 1 2, 3 4', 'elm: 5 6', 'oak: 7.5 8.5']);
    expect(reading.files.map(({ format }) => format)).toEqual(['CSV', 'GPX', 'PLT']);
    expect(reading.warnings).toEqual([]);
  });

  it('notes what holds no tracks, and ignores what systems leave behind', async () => {
    const reading = await open({
      'README.txt': 'lon,lat\nare in degrees',
      'notes.txt': 'Collars were changed in May.',
      'reference-data.csv': 'animal-id,deploy-on-latitude,mass\nash,2,30',
      'tracks.csv': ASH,
      '__MACOSX/._tracks.csv': '\0\x05\x16\x07',
      _SUCCESS: '',
    });
    expect(sketch(reading)).toEqual(['ash: 1 2, 3 4']);
    expect(reading.warnings).toEqual([
      expect.stringMatching(/Passed over .*reference-data\.csv/),
      expect.stringMatching(/no tracks: "README\.txt", "notes\.txt"\.$/),
    ]);
  });

  it.each([
    ['broken.csv', 'id,lon,lat\nelm,1,2\nelm,1'],
    ['broken.txt', 'id,lon,lat\nelm,1,2\nelm,1'],
    ['broken.gpx', gpx(trk('elm', [[5, 6]])).slice(0, -20)],
  ])('does not pass over %s', async (name, file) => {
    await expect(open({ 'a.csv': ASH, [name]: file })).rejects.toThrow(/broken.*truncated/);
  });

  it('is refused if nothing in it is a track', async () => {
    await expect(open({ 'photo.png': '\x89PNG' })).rejects.toThrow(/no tracks in it/);
  });

  it('reads part 2 before part 10', async () => {
    const reading = await open({ 'part-10.csv': 'id,x,y\na,3,3', 'part-2.csv': 'id,x,y\na,2,2' });
    expect(sketch(reading)).toEqual(['a: 2 2, 3 3']);
  });

  it('may have a file for each instant', async () => {
    const at = (time: number): string =>
      `id,t,x,y\na,${1.7e9 + time},${time},0\nb,${1.7e9 + time},${time},9`;
    const reading = await open({ '1.csv': at(1), '2.csv': at(2) });
    expect([sketch(reading), reading.warnings]).toEqual([['a: 1 0, 2 0', 'b: 1 9, 2 9'], []]);
  });

  const feed = {
    'stops.txt': 'stop_id,stop_lat,stop_lon\n1,50,50',
    'stop_times.txt': 'trip_id,stop_id\n1,1',
  };

  it('that is a GTFS feed gives its shapes, in sequence', async () => {
    const shapes =
      'shape_id,shape_pt_lat,shape_pt_lon,shape_pt_sequence\nr,4,3,10\nr,2,1,9\ns,6,5,1';
    const reading = await open({ ...feed, 'shapes.txt': shapes });
    expect([sketch(reading), reading.warnings]).toEqual([['r: 1 2, 3 4', 's: 5 6'], []]);
  });

  it('that is a GTFS feed without shapes says so', async () => {
    await expect(open(feed)).rejects.toThrow(/no shapes\.txt/);
  });
});

describe('a zip', () => {
  it('may be a Blob or a stream', async () => {
    const bytes = zip({ 'a.csv': ASH }).slice();
    async function* stream(): AsyncIterable<Uint8Array> {
      for (const byte of bytes) yield await Promise.resolve(Uint8Array.of(byte));
    }
    for (const source of [new Blob([bytes]), stream()]) {
      expect(sketch(await readTracks([{ name: 'a', bytes: source }]))).toEqual(['ash: 1 2, 3 4']);
    }
  });

  it('that is cut short anywhere says so', async () => {
    const bytes = zip({ 'a.csv': ASH });
    for (let length = 4; length < bytes.length; length++) {
      expect(await refusal(bytes.subarray(0, length))).toMatch(/truncated/);
    }
  });

  it('with one digit changed fails its checksum', async () => {
    const bytes = zip({ 'a.csv': ASH }, 0);
    bytes.set(encode('9'), Buffer.from(bytes).indexOf('3,4'));
    expect(await refusal(bytes)).toMatch(/damaged/);
  });

  it('with a password says so', async () => {
    const bytes = zip({ 'a.csv': ASH });
    bytes[Buffer.from(bytes).indexOf('PK\x01\x02') + 8] |= 1;
    expect(await refusal(bytes)).toMatch(/password/);
  });
});
