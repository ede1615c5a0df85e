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

/** The first of each group, then the second of each, so that a large group crowds out no small one. */
export function inTurns<T>(items: readonly T[], groupOf: (item: T) => string): T[] {
  const counts = new Map<string, number>();
  const ranked = items.map((item) => {
    const turn = counts.get(groupOf(item)) ?? 0;
    counts.set(groupOf(item), turn + 1);
    return { item, turn };
  });
  return ranked.sort((a, b) => a.turn - b.turn).map(({ item }) => item);
}

/** At most so many of the items, in their order, and from every group alike. */
export function fairSample<T>(
  items: readonly T[],
  most: number,
  groupOf: (item: T) => string,
): T[] {
  const kept = new Set(inTurns(items, groupOf).slice(0, most));
  return items.filter((item) => kept.has(item));
}
