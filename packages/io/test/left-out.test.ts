import { describe, expect, it, vi } from 'vitest';
import { readTracks } from '../src/index.js';
import { FixStore } from '../src/tracks/fix-store.js';
import { encode, sketch } from './read.js';

/** Past the million or so that are stored one by one. */
const MANY = 1_200_000;

const rows = (count: number, rowOf: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => rowOf(i)).join('\n');

describe('an archive of which `where` leaves out over a million rows', () => {
  const where = { k: 'y' };
  const bulk = encode(`id,seq,x,y,k\na,0,1,1,y\n${rows(MANY, (i) => `b,${i},1,1,n`)}\n`);
  async function* stream(tail: string) {
    yield bulk;
    yield encode(tail);
  }
  const leftOut = rows(50, (i) => `a,${10 + 2 * i},9,9,n`);

  it('is cut where they were, and stores few of them', async () => {
    const rekey = vi.spyOn(FixStore.prototype, 'rekey');
    const bytes = stream(`a,1,2,2,y\n${leftOut}\na,200,3,3,y\na,201,4,4,y\n`);
    const reading = await readTracks([{ name: 'a', bytes }], { where });
    expect(sketch(reading)).toEqual(['a: 1 1, 2 2 | 3 3, 4 4']);
    expect(reading.dropped).toEqual({ 'not matching': MANY + 50 });
    expect((rekey.mock.contexts[0] as FixStore).length).toBeLessThan(2 ** 20 + 10);
    rekey.mockRestore();
  });

  const amongThem = `${leftOut}\na,31,2,2,y\na,31.5,3,3,y\na,33,4,4,y\n`;

  it('is read again if fixes that are kept lie among them, so that no segment is invented', async () => {
    const bytes = Buffer.concat([bulk, encode(amongThem)]);
    const reading = await readTracks([{ name: 'a', bytes }], { where });
    expect(sketch(reading)).toEqual(['a: 1 1 | 2 2, 3 3 | 4 4']);
  });

  it('is refused in that case if it is a stream', async () => {
    await expect(readTracks([{ name: 'a', bytes: stream(amongThem) }], { where })).rejects.toThrow(
      /those of "a" are not in order of time.*Give it as a file/,
    );
  });
});
