// Fixed-point numbers with 768 binary places, held in BigInts.

export const PLACES = 768n;
const ONE = 2 ** Number(PLACES);

export function toFixed(value: number): bigint {
  const scaled = value * ONE;
  return Number.isFinite(scaled) ? BigInt(Math.round(scaled)) : BigInt(value) << PLACES;
}

export function fromFixed(fixed: bigint): number {
  const scaled = Number(fixed);
  return Number.isFinite(scaled) ? scaled / ONE : Number(fixed >> PLACES);
}

/** The value of so many units in the last place. */
export function fromUlps(ulps: number): number {
  return ulps / ONE;
}

/** Newton's method. Each step doubles the 52 good bits of the first guess. */
export function sqrtFixed(fixed: bigint): bigint {
  if (fixed <= 0n) return 0n;
  const square = fixed << PLACES;
  let root = toFixed(Math.sqrt(fromFixed(fixed)));
  const bits = Number(PLACES) + Math.log2(fromFixed(root));
  for (let good = 51; good < bits; good *= 2) root = (root + square / root) >> 1n;
  return root;
}
