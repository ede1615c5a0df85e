import type { Collector } from '../../tracks/collector.js';
import type { Batch, Destinations, KeyColumn } from './batch.js';

/**
 * Stores the rows from `from` on for as long as they are the usual case, and returns the first that
 * is not. That case is a kept fix of two coordinates, with a key, about which no rule has a word to
 * say. Nearly all rows of a large file pass through this loop, so it writes to the store itself.
 */
export function addUsualRows(
  { length, groups, coordinates, keys }: Batch,
  from: number,
  destinations: Destinations,
  keyOf: KeyColumn['keyOf'] | undefined,
  { store, positions }: Collector,
): number {
  const { coords, keys: storedKeys, parts, length: stored } = store.blockWithRoom();
  const { x: widest, y: highest } = positions.usual;
  const xs = coordinates[0];
  const ys = coordinates[1];
  const end = Math.min(length, from + parts.length - stored);
  let row = from;
  for (let at = stored, isUsual = true; isUsual && row < end;) {
    const group = groups[row];
    const destination = group >= 0 && group < destinations.length ? destinations[group] : undefined;
    if (!destination?.part || destination.isLeftOut) break;
    const { index } = destination.part;
    const first = row;
    for (; row < end && groups[row] === group; row++, at++) {
      const x = xs[row];
      const y = ys[row];
      isUsual = Math.abs(x) <= widest && Math.abs(y) <= highest && (x !== 0 || y !== 0);
      if (!isUsual) break;
      const key = keys && keyOf ? keyOf(keys[row]) : NaN;
      isUsual = !keyOf || Number.isFinite(key);
      if (!isUsual) break;
      coords[2 * at] = x;
      coords[2 * at + 1] = y;
      storedKeys[at] = key;
      parts[at] = index;
    }
    destination.part.fixes += row - first;
  }
  store.grow(row - from);
  // No usual position is near a pole, which is all that its y would tell.
  positions.countReal(0, row - from);
  return row;
}
