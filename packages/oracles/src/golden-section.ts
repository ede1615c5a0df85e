const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** The least value of a function with one dip on [low, high]. 72 steps reach rounding error. */
export function leastValue(
  f: (x: number) => number,
  low: number,
  high: number,
  steps = 72,
): number {
  let left = high - GOLDEN * (high - low);
  let right = low + GOLDEN * (high - low);
  let atLeft = f(left);
  let atRight = f(right);
  for (let step = 0; step < steps; step++) {
    if (atLeft <= atRight) {
      high = right;
      right = left;
      atRight = atLeft;
      left = high - GOLDEN * (high - low);
      atLeft = f(left);
    } else {
      low = left;
      left = right;
      atLeft = atRight;
      right = low + GOLDEN * (high - low);
      atRight = f(right);
    }
  }
  return Math.min(atLeft, atRight);
}
