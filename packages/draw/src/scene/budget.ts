/** The most that each may have, so that all together have no more than the budget. */
export function fairShare(wants: readonly number[], budget: number): number {
  let [left, waiting] = [budget, wants.length];
  for (const want of wants.toSorted((a, b) => a - b)) {
    if (want * waiting > left) return Math.floor(left / waiting);
    [left, waiting] = [left - want, waiting - 1];
  }
  return Infinity;
}

/** All of the items, or else `most` at even steps. */
export function evenSample<T>(items: readonly T[], most: number): readonly T[] {
  if (items.length <= most) return items;
  return Array.from({ length: most }, (_, i) => items[Math.floor((i * items.length) / most)]);
}
