import type { Member } from './formats/format.js';
import { isStream, toSeekable } from './sources/seekable.js';
import type { Collector } from './tracks/collector.js';

/** Files differ, so a guess from the first of them leaves this much room. */
const SPARE_ROOM = 1.5;

/**
 * Returns what to call after each of these members is read. It tells the collector how many fixes
 * the rest will bring, if they are like those so far: by their sizes, or else by their number.
 */
export function forecaster(members: readonly Member[], collector: Collector): () => void {
  const sizes = members.map(({ source }) =>
    'members' in source || isStream(source.bytes) ? NaN : toSeekable(source.bytes).size,
  );
  const weights = sizes.some(Number.isNaN) ? sizes.map(() => 1) : sizes;
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const before = collector.store.length;
  let [next, done] = [0, 0];
  return () => {
    done += weights[next++];
    const toCome = ((collector.store.length - before) * (total - done)) / done;
    if (toCome > 0) collector.expectKept(toCome, SPARE_ROOM);
  };
}
