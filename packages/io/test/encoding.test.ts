import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { readTracks } from '../src/index.js';
import { readList } from '../src/internal.js';
import { zip } from './binary-files.js';
import { gpx, trk } from './device-files.js';
import { asBytes, encode, read, refusal } from './read.js';

const withId = (id: string): string => `id,x,y\n${id},1,2\n${id},3,4\n`;
const OAK = '\xc4\xf3\xe1';
const CYRILLIC = { encoding: 'windows-1251' };

describe('text that declares no encoding', () => {
  it.each([
    ['Þórður', 'Þórður'],
    ['\x8aárka \x80', 'Šárka €'],
    [OAK, 'Äóá'],
  ])('is Windows-1252 unless it is UTF-8, with a warning: %j', async (bytes, id) => {
    const { tracks, warnings } = await read(asBytes(withId(bytes)));
    expect(tracks.ids).toEqual([id]);
    expect(warnings).toEqual([expect.stringMatching(/line 2: .*Windows-1252.*`encoding`/)]);
  });

  it('gets no warning in UTF-8', async () => {
    expect((await read(encode(withId('àéîõü')))).warnings).toEqual([]);
  });

  it('is found to be UTF-16 even if it begins outside ASCII', async () => {
    const { files } = await read(Buffer.from('名,id,lon,lat\nn,a,1,2', 'utf16le'));
    expect(files[0].encoding).toBe('UTF-16LE');
  });
});

describe('the option encoding', () => {
  it.each([
    ['windows-1251', OAK, 'Дуб'],
    ['windows-1252', '\x8aárka', 'Šárka'],
    ['cp852', '\x9d\xa2d\xab', 'Łódź'],
    // The second byte of this character is the code of a bar.
    ['Shift_JIS', '\x83\x7c', 'ポ'],
  ])('reads %s, however the bytes are cut up', async (encoding, bytes, id) => {
    async function* singly() {
      for (const byte of asBytes(withId(bytes).replaceAll(',', '|'))) yield Uint8Array.of(byte);
    }
    const { tracks, warnings } = await readTracks([{ name: 'a', bytes: singly() }], { encoding });
    expect([tracks.ids, warnings]).toEqual([[id], []]);
  });

  it('reaches into archives, and yields to a mark or a declaration', async () => {
    const xml = (id, declaration) =>
      asBytes(gpx(trk(id, [[1, 2]])).replace('?>', `${declaration}?>`));
    const file = zip({
      '1.gpx.gz': gzipSync(xml(OAK, '')),
      '2.gpx': xml('\xa3\xf3d\x9f', ' encoding="windows-1250"'),
      '3.csv': encode('\ufeffid,lon,lat\nBär,1,2'),
      '4.csv': Buffer.from('\ufeffid,lon,lat\n熊,1,2', 'utf16le'),
    });
    const { tracks, files } = await read(file, CYRILLIC);
    expect(tracks.ids).toEqual(['Дуб', 'Łódź', 'Bär', '熊']);
    expect(files.map(({ encoding }) => encoding).join()).toBe(
      'Windows-1251,Windows-1250,UTF-8,UTF-16LE',
    );
  });

  it('applies to lists of ids', async () => {
    const list = { name: 'list', bytes: asBytes(OAK) };
    expect((await readList(list, 'cp1251')).names).toEqual(['Дуб']);
  });

  it('is refused if it is unknown, or the text is not valid in it', async () => {
    expect(await refusal(withId('a'), { encoding: 'elvish' })).toMatch(/"elvish" is not a known/);
    expect(await refusal(asBytes(withId('\x83')), { encoding: 'sjis' })).toMatch(/not valid shift/);
  });
});
