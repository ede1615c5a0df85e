import type { Tally } from './tally.js';

/** Ids are text and stay apart, but two that differ only as typing varies may be one animal. */
export function warnOfLookalikes(ids: readonly string[], tally: Tally): void {
  const seen = new Map<string, string>();
  for (const id of ids) {
    const plain = id.normalize('NFKC').toLowerCase().replace(/\.$/, '');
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
