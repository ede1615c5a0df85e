// What rounding took from a sum or a product of two doubles. It is itself a double.

/** Splits a double into two halves whose products are exact. */
const SPLITTER = 2 ** 27 + 1;

/** Knuth's two-sum. */
export function lostInSum(a: number, b: number, sum: number): number {
  const share = sum - a;
  return a - (sum - share) + (b - share);
}

/** Dekker's two-product. */
export function lostInProduct(a: number, b: number, product: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aLow * bLow - (product - aHigh * bHigh - aLow * bHigh - aHigh * bLow);
}
