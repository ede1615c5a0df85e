// The scan's score, straight from its definition.

/** Kulldorff's ratio as observed against expected counts, which is not how the package writes it. */
export function scoreOf(inside: readonly number[], isCase: readonly boolean[]): number {
  const [all, sick] = [isCase.length, isCase.filter(Boolean).length];
  const [n, c] = [inside.length, inside.filter((track) => isCase[track]).length];
  if (c * all <= n * sick) return 0;
  const cells = [
    [c, n * sick],
    [n - c, n * (all - sick)],
    [sick - c, (all - n) * sick],
    [all - n - sick + c, (all - n) * (all - sick)],
  ];
  return cells.reduce((sum, [seen, due]) => sum + (seen && seen * Math.log((seen * all) / due)), 0);
}

/** The sets of tracks in the circles about one centre whose rims are `clearance` from every track. */
export function setsAmong(
  distances: readonly number[],
  reach: number,
  clearance: number,
): number[][] {
  return distances
    .filter((last) => last + clearance <= reach)
    .filter((last) => distances.every((d) => d <= last || d - last >= 2 * clearance))
    .map((last) => distances.flatMap((distance, track) => (distance <= last ? [track] : [])));
}

export function bestScore(sets: readonly number[][], isCase: readonly boolean[]): number {
  return sets.reduce((best, set) => Math.max(best, scoreOf(set, isCase)), 0);
}
