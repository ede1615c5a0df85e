import { describe, expect, it, vi } from 'vitest';
import { readTracks } from '../src/index.js';
import { FixStore } from '../src/tracks/fix-store.js';
import type { ListedOptions } from '../src/reading.js';
import { encode, oneTrack, read, sketch } from './read.js';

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
    // Four fixes, the cuts that are stored singly, and three for each of the two runs.
    expect((rekey.mock.contexts[0] as FixStore).length).toBe(4 + 2 ** 20 + 2 * 3);
    rekey.mockRestore();
  });

  it('is cut between fixes that share the first and last times of those rows', async () => {
    const newestFirst = rows(11, (i) => `a,${20 - i},9,9,n`);
    const bytes = stream(`a,20,3,3,y\n${newestFirst}\na,10,2,2,y\n`);
    expect(sketch(await readTracks([{ name: 'a', bytes }], { where }))).toEqual([
      'a: 1 1 | 2 2 | 3 3',
    ]);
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

describe('the fixes that a window omits', () => {
  const day = (n: number) => `2024-01-${n}T00:00:00Z`;
  const options: ListedOptions = { window: { first: Date.parse(day(20)), last: Infinity } };

  it('still show that their track is out of order', async () => {
    const cells = [day(11), day(13), day(12), day(21), '', day(22)];
    expect(sketch(await read(oneTrack('time', ...cells), options))).toEqual([
      'a: 1 0, 4 0, 6 0 | 5 0',
    ]);
  });

  it('still show that x and y are no degrees', async () => {
    const text = `id,time,x,y\na,${day(11)},8.5,47\na,${day(12)},900,47\na,${day(21)},8.6,47`;
    expect((await read(text, options)).warnings).toEqual([]);
  });
});
