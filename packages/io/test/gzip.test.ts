import { gzipSync } from 'node:zlib';
import { randomInt, randomLcg } from 'd3-random';
import { describe, expect, it } from 'vitest';
import { readTracks } from '../src/index.js';
import { unpack } from './unpack.js';

const BROKEN = 'a.gz: the gzip data is truncated or damaged. Download or compress it again.';
const WHOLE = 1 << 30;
const PATIENT = { timeout: 120_000 };

const member = (text: string, level = 6): string =>
  gzipSync(Buffer.from(text, 'latin1'), { level }).toString('latin1');
const zeros = (count: number): string => '\0'.repeat(count);
const [ASH, ELM] = ['ash,1,2\n', 'elm,3,4\n'];
const PAIR = member(ASH) + member(ELM);
const digit = randomInt.source(randomLcg(1))(10);
const LONG = Array.from({ length: 400_000 }, digit).join('');

describe('gzip', () => {
  it('unpacks every member, whatever the padding and the chunks', PATIENT, async () => {
    const files = [
      [PAIR, ASH + ELM],
      ...[1, 2, 9, 10, 11, 512].map((count) => [member(ASH) + zeros(count), ASH]),
      [member(ASH) + zeros(30) + member(ELM) + zeros(1), ASH + ELM],
      [member('') + member(ASH) + member('', 0) + member(ELM) + member('') + zeros(20), ASH + ELM],
      // Stored without compression, these look like members and padding but are content.
      [member(PAIR + zeros(20) + PAIR, 0) + member(ELM), PAIR + zeros(20) + PAIR + ELM],
    ];
    for (const [data, text] of files) {
      for (const step of [1, 2, 3, 7, member(ASH).length, WHOLE]) {
        expect(await unpack([data, step])).toBe(text);
      }
    }
  });

  it('unpacks long members, long padding and many members', PATIENT, async () => {
    const data = member(LONG) + member(zeros(300_000)) + zeros(200_000) + PAIR.repeat(200);
    const text = LONG + zeros(300_000) + (ASH + ELM).repeat(200);
    for (const step of [50_000, WHOLE]) expect((await unpack([data, step])) === text).toBe(true);
  });

  it('refuses a member that is cut anywhere, even if zeros follow', PATIENT, async () => {
    for (let length = 1; length < PAIR.length; length++) {
      if (length === member(ASH).length) continue;
      const cut = PAIR.slice(0, length);
      // Zeros restore a member that lacks only the zeros of its size.
      const isRestored = [member(ASH), PAIR].some(
        (whole) => whole === cut.padEnd(whole.length, '\0'),
      );
      for (const step of [1, WHOLE]) {
        expect(await unpack([cut, step])).toBe(BROKEN);
        if (!isRestored) expect(await unpack([cut + zeros(40), step])).toBe(BROKEN);
      }
    }
  });

  it('refuses a wrong signature, checksum or size, and stray bytes', PATIENT, async () => {
    const second = member(ASH).length;
    const trailers = [second, PAIR.length].flatMap((end) => [8, 5, 4, 1].map((back) => end - back));
    const damaged = [...trailers, second, second + 1, second + 12].map(
      (at) => PAIR.slice(0, at) + String.fromCharCode(PAIR.charCodeAt(at) ^ 1) + PAIR.slice(at + 1),
    );
    for (const data of [...damaged, PAIR + ELM, PAIR + zeros(20) + ELM]) {
      for (const step of [1, WHOLE]) expect(await unpack([data, step])).toBe(BROKEN);
    }
  });

  it("passes on its source's own failure", async () => {
    const failure = new Error('The disk is gone.');
    async function* bytes() {
      yield Buffer.from(member(LONG).slice(0, 150_000), 'latin1');
      throw failure;
    }
    await expect(readTracks([{ name: 'a.gz', bytes: bytes() }])).rejects.toBe(failure);
  });
});
