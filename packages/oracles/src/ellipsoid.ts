/** The search ends once no value can be lower by more than this share of `reach`. */
const GAP = 1e-16;

/**
 * The least value of a convex function, by the ellipsoid method. A least point must lie within
 * `reach` of `start`. Each step cuts the ellipsoid through its middle, and encloses the half in
 * which the function falls.
 *
 * @param f Changes by at most 1 for each unit moved. It writes the direction of its rise into `slope`.
 */
export function leastOfConvex(
  f: (point: readonly number[], slope: number[]) => number,
  start: readonly number[],
  reach: number,
): number {
  const n = start.length;
  const middle = [...start];
  const slope = start.map(() => 0);
  const pull = start.map(() => 0);
  const axes = start.map((_, row) => start.map((_, column) => Number(row === column)));
  // The ellipsoid is the unit ball, mapped by this matrix.
  const shape = axes.map((axis) => axis.map((one) => one * reach));
  /** Sets `pull` to the unit vector that `shape` maps farthest in a direction, and returns how far. */
  const extentAlong = (direction: readonly number[]): number => {
    pull.fill(0);
    for (let row = 0; row < n; row++) {
      for (let k = 0; k < n; k++) pull[k] += shape[row][k] * direction[row];
    }
    const extent = Math.sqrt(dot(pull, pull));
    for (let k = 0; k < n; k++) pull[k] /= extent;
    return extent;
  };
  /** Moves the middle against `pull`, and scales the ellipsoid along it and across it. */
  const reshape = (move: number, along: number, across: number): void => {
    for (let row = 0; row < n; row++) {
      const tip = dot(shape[row], pull);
      middle[row] -= move * tip;
      for (let k = 0; k < n; k++) {
        shape[row][k] = across * shape[row][k] + (along - across) * tip * pull[k];
      }
    }
  };

  let least = Infinity;
  // Each 2n(n + 1) steps divide the error by e or more.
  for (let step = 0; step < 2 * n * (n + 1) * -Math.log(GAP); step++) {
    least = Math.min(least, f(middle, slope));
    if (extentAlong(slope) <= GAP * reach * Math.sqrt(dot(slope, slope))) break;
    reshape(1 / (n + 1), n / (n + 1), n > 1 ? n / Math.sqrt(n * n - 1) : 1);

    // Along a level valley it would grow until its width was lost to rounding. So it is trimmed.
    const axis = step % n;
    const share = (reach + Math.abs(middle[axis] - start[axis])) / extentAlong(axes[axis]);
    if (n * share < 1) reshape(0, share * Math.sqrt(n), Math.sqrt((n - n * share ** 2) / (n - 1)));
  }
  return least;
}

export function dot(a: readonly number[], b: readonly number[]): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += a[k] * b[k];
  return sum;
}
