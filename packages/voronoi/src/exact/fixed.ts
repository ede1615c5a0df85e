// Fixed-point numbers with 768 binary places, held in BigInts.

export const PLACES = 768n;
const ONE = 2 ** Number(PLACES);

export type Operation = 'add' | 'subtract' | 'multiply' | 'divide' | 'sqrt';

export interface Precise {
  readonly fixed: bigint;
  /** A bound on its error, in units of the last place. */
  readonly ulps: number;
}

/** @param sizeA The magnitude of `a`, as a double, and `sizeB` likewise. */
export function evaluate(
  operation: Operation,
  a: Precise,
  b: Precise,
  sizeA: number,
  sizeB: number,
): Precise {
  switch (operation) {
    case 'add':
      return { fixed: a.fixed + b.fixed, ulps: a.ulps + b.ulps };
    case 'subtract':
      return { fixed: a.fixed - b.fixed, ulps: a.ulps + b.ulps };
    case 'multiply':
      return { fixed: (a.fixed * b.fixed) >> PLACES, ulps: 1 + sizeA * b.ulps + sizeB * a.ulps };
    case 'divide':
      return {
        fixed: (a.fixed << PLACES) / b.fixed,
        ulps: 1 + (a.ulps + (sizeA / sizeB) * b.ulps) / sizeB,
      };
    case 'sqrt':
      return { fixed: sqrtFixed(a.fixed), ulps: 2 + a.ulps / Math.sqrt(sizeA) };
  }
}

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
function sqrtFixed(fixed: bigint): bigint {
  if (fixed <= 0n) return 0n;
  const square = fixed << PLACES;
  let root = toFixed(Math.sqrt(fromFixed(fixed)));
  const bits = Number(PLACES) + Math.log2(fromFixed(root));
  for (let good = 51; good < bits; good *= 2) root = (root + square / root) >> 1n;
  return root;
}
