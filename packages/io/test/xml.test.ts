import { describe, expect, it } from 'vitest';
import { readTracks } from '../src/index.js';
import { gpx, trk } from './device-files.js';
import { asBytes, encode, read, refusal, sketch } from './read.js';

const named = (name: string): string =>
  gpx(
    trk(name, [
      [1, 2],
      [3, 4],
    ]),
  );
const declared = (encoding: string, name: string): string =>
  named(name).replace('?>', ` encoding="${encoding}"?>`);

describe('XML', () => {
  it.each([
    ['blank lines first', `\r\n\n ${named('ash')}`],
    ['a prefix', named('ash').replace(/<(\/?)(?=\w)/g, '<$1g:')],
    ['a long comment first', named('ash').replace('\n', `<!--${'-x'.repeat(1000)}-->`)],
    ['a document type', named('ash').replace('\n', '<!DOCTYPE gpx SYSTEM "gpx.dtd">')],
    ['character data', named('<![CDATA[a]]>&#115;h')],
    ['padding after the root', `${named('ash')}\0\0\x1a`],
  ])('may have %s', async (_, text) => {
    expect(sketch(await read(text))).toEqual(['ash: 1 2, 3 4']);
  });

  it.each([
    ['Ёж', asBytes(declared('windows-1251', '\xa8\xe6'))],
    ['熊', asBytes(declared('Shift_JIS', '\x8c\x46'))],
    ['Bär', asBytes(declared('UTF-8', 'B\xe4r'))],
    ['Ёж', encode(declared('windows-1251', 'Ёж'))],
    ['Bär', Buffer.from(`\ufeff${declared('UTF-16', 'Bär')}`, 'utf16le')],
  ])('decodes %s', async (name, bytes) => {
    expect((await read(bytes)).tracks.ids).toEqual([name]);
  });

  it('reads the same however its bytes are cut up', async () => {
    const bytes = encode(gpx(trk('熊 &amp; Bär & co', [[1, 2]]) + trk('b;', [[3, 4]])));
    async function* singly(): AsyncIterable<Uint8Array> {
      for (const byte of bytes) yield Uint8Array.of(byte);
    }
    const reading = await readTracks([{ name: 'a', bytes: singly() }]);
    expect(sketch(reading)).toEqual(['熊 & Bär & co: 1 2', 'b;: 3 4']);
  });

  it('reads files that were joined end to end', async () => {
    expect((await read(named('ash') + named('birch'))).tracks.ids).toEqual(['ash', 'birch']);
  });

  it('expands no entity', async () => {
    const text = named('&who;');
    expect((await read(text)).tracks.ids).toEqual(['&who;']);
    const defined = text.replace('\n', '<!DOCTYPE gpx [<!ENTITY who "ash">]>');
    expect(await refusal(defined)).toMatch(/entities, which are never expanded/);
  });

  it('says that it is truncated, wherever it is cut', async () => {
    const text = named('a &amp; b');
    for (let end = text.indexOf('<gpx') + 4; end < text.length; end++) {
      expect(await refusal(text.slice(0, end))).toMatch(/truncated/);
    }
  });

  it('refuses crossed tags, endless nesting and endless text', async () => {
    expect(await refusal(gpx('<trk>\n</rte>'))).toMatch(/line 4: this is not well-formed/);
    expect(await refusal(gpx('<a>'.repeat(300)))).toMatch(/nested over 256/);
    async function* endless(): AsyncIterable<Uint8Array> {
      yield encode('<gpx><desc>');
      for (const words = encode('x'.repeat(1 << 20)); ;) yield words;
    }
    await expect(readTracks([{ name: 'a', bytes: endless() }])).rejects.toThrow(/over 32 MB/);
  });
});
