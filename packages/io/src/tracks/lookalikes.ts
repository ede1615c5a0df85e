import { prose } from '@tmtb/core/internal';
import { option } from '../reading.js';
import type { Tally } from './tally.js';

/** What a spreadsheet makes of a number of over 11 digits. */
const ROUNDED = /^\d([.,]\d{1,5})?E\+[1-9]\d$/;

/** Ids are text and stay apart, but two that differ only as typing varies may be one animal. */
export function warnOfLookalikes(ids: readonly string[], tally: Tally): void {
  const seen = new Map<string, string>();
  for (const id of ids) {
    if (ROUNDED.test(id)) {
      tally.warnOnce(
        'rounded ids',
        () =>
          prose`the id ${JSON.stringify(id)} looks rounded by a spreadsheet, which can merge several tracks. Use the original file, or choose another column with ${option('id')}.`,
      );
    }
    const plain = id.normalize('NFKC').toLowerCase().replace(/\.0*$/, '');
    const twin = seen.get(plain) ?? id;
    seen.set(plain, twin);
    if (twin === id) continue;
    tally.warnOnce(
      'lookalike ids',
      () =>
        `the ids ${JSON.stringify(twin)} and ${JSON.stringify(id)} look alike, but were read as two tracks. If they are one, write them the same way.`,
    );
  }
}
