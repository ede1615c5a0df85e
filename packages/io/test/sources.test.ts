import { gzipSync } from 'node:zlib';
import { InputError } from '@tmtb/core/internal';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readTracks } from '../src/index.js';
import { encode, read, refusal, SEEDED, sketch } from './read.js';

const TABLE = 'id,time,lon,lat\n"é",01/13/2024 8:00,1.5,2N\né,2024-01-14T08:00:00Z,3,4\n';
const POINT = '{"type":"Feature","id":"é","geometry":{"type":"Point","coordinates":[5,6]}}';
const TRACKS = ['é: 1.5 2, 3 4'];

describe('a source', () => {
  it('may be gzipped in several members, and padded with zeros', async () => {
    const members = [gzipSync(TABLE.slice(0, 30)), gzipSync(TABLE.slice(30))];
    expect(sketch(await read(Buffer.concat([...members, Buffer.alloc(512)])))).toEqual(TRACKS);
  });

  it('that is gzipped and cut short or damaged says so', async () => {
    const packed = gzipSync(TABLE + 'é,2024-01-15,5,6\n'.repeat(50_000));
    for (const length of [5, packed.length >> 1, packed.length - 1]) {
      expect(await refusal(packed.subarray(0, length))).toMatch(/gzip data is truncated/);
    }
    packed[packed.length - 6] ^= 1;
    expect(await refusal(packed)).toMatch(/damaged/);
  });

  it('may arrive one byte at a time', async () => {
    for (const whole of [encode(`\ufeff${TABLE}`), gzipSync(Buffer.from(TABLE, 'utf16le'))]) {
      const bytes = (async function* () {
        for (const byte of whole) yield Uint8Array.of(byte);
      })();
      expect(sketch(await readTracks([{ name: 'a', bytes }]))).toEqual(TRACKS);
    }
  });

  it('is closed when it is refused', async () => {
    let closed = false;
    const bytes = (async function* () {
      try {
        for (;;) yield new Uint8Array(4096).fill(1);
      } finally {
        closed = true;
      }
    })();
    await expect(readTracks([{ name: 'a', bytes }])).rejects.toThrow(/binary/);
    expect(closed).toBe(true);
  });

  it('of one format shares its tracks with one of another', async () => {
    expect(sketch(await read([TABLE, POINT]))).toEqual(['é: 1.5 2, 3 4 | 5 6']);
  });

  it('in degrees cannot be mixed with a planar one', async () => {
    expect(await refusal(['x,y\n1,2', POINT])).toMatch(/b holds longitude.*a holds planar/);
  });

  it.each([
    ['PK\x03\x04\0\0tracks.csv\nlon,lat\n1,2', /zip/],
    ['SQLite format 3\0', /GeoPackage/],
    ['PAR1\x15\x04', /Parquet/],
    ['\x0e\x10\0\0\0\0\0\0.FIT', /FIT/],
    ['\n<?xml version="1.0"?><gpx/>', /no lines or points/],
    ['Geolife trajectory\nWGS 84\n1,2', /PLT/],
  ])('that begins %j is refused by name', async (file, name) => {
    expect(await refusal(file)).toMatch(name);
  });

  it('that is garbled ends in sound tracks or an input error', async () => {
    const edit = fc.tuple(fc.nat(), fc.nat(4), fc.constantFrom(...'",;\n\r #-.9e[]{}:\0', ''));
    const files = fc.constantFrom(TABLE, POINT);
    const property = fc.asyncProperty(
      files,
      fc.array(edit, { maxLength: 4 }),
      async (text, edits) => {
        for (const [where, length, insert] of edits) {
          const at = where % text.length;
          text = text.slice(0, at) + insert + text.slice(at + length);
        }
        const outcome = await read(text).catch((error: unknown) => error as InputError);
        if (outcome instanceof Error) expect(outcome).toBeInstanceOf(InputError);
        else expect(outcome.tracks.coords.every((value) => Math.abs(value) <= 180)).toBe(true);
      },
    );
    await fc.assert(property, { ...SEEDED, numRuns: 1000 });
  });
});

describe('what is given as a source', () => {
  const text = 'id,x,y\na,1,2\n';

  it('may be a File, also in a folder', async () => {
    const sources = [
      new File([text], 'a.csv'),
      { name: 'd', members: [new File([text], 'd/b.csv')] },
    ];
    expect((await readTracks(sources)).files.map(({ name }) => name)).toEqual(['a.csv', 'd/b.csv']);
  });

  it.each([
    ['a path', 'a.csv'],
    ['a list of paths', ['a.csv']],
    ['one file alone', new File([text], 'a.csv')],
    ['bytes alone', encode(text)],
    ['nameless bytes', [encode(text)]],
    ['a Blob with no name', [new Blob([text])]],
    ['text for bytes', [{ name: 'a', bytes: text }]],
    ['an ArrayBuffer', [{ name: 'a', bytes: encode(text).buffer }]],
    ['a bad member', [{ name: 'd', members: [null] }]],
    ['nothing', undefined],
  ])('is refused with the right form if it is %s', async (_, given) => {
    await expect(readTracks(given)).rejects.toMatchObject({
      code: 'BAD_SOURCE',
      message: expect.stringContaining("{ name: 'a.csv', bytes }"),
    });
  });

  it('is refused if its stream gives text', async () => {
    const bytes = new Blob([text]).stream().pipeThrough(new TextDecoderStream());
    await expect(readTracks([{ name: 'a', bytes }])).rejects.toThrow(/bytes, not text/);
  });
});
