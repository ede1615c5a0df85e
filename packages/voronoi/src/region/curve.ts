import { less, rootsOf, type Quadratic } from '../exact/quadratic.js';
import { Real } from '../exact/real.js';

/** A level as a function of t. All features at one place, or on one line, share one curve. */
export interface Curve {
  /** Two curves of a view are the same if this is. It is odd for a place and even for a line. */
  readonly id: number;
  readonly level: Quadratic;
}

const FLAT: Quadratic = [Real.ZERO, Real.ZERO, Real.ZERO];

/** Above every other curve: no disc meets the track. */
export const NEVER: Curve = { id: -1, level: FLAT };
/** Below every other curve: every disc does. */
export const ALWAYS: Curve = { id: -2, level: FLAT };

/** How one curve lies to another. */
export interface Meeting {
  /** In order. One where they only touch is listed twice. */
  readonly roots: readonly Real[];
  /** The sign of the first less the second, before any root. */
  readonly sign: number;
}

export function meetingOf(a: Curve, b: Curve): Meeting {
  const gap = less(a.level, b.level);
  const roots = rootsOf(gap);
  const bend = gap[2].sign();
  if (bend === 0) return { roots, sign: -gap[1].sign() || gap[0].sign() };
  if (roots.length === 1) roots.push(roots[0]);
  else if (roots.length === 2 && roots[0].compare(roots[1]) > 0) roots.reverse();
  return { roots, sign: bend };
}

/** Covers the rounding of the coefficients, of the two ends, and of the sums below. */
const ROUNDING = 16 * Number.EPSILON;

/**
 * The sign of `a` less `b`, if plain doubles show it to be the same from `start` to `end`
 * inclusive, and else 0. A quadratic lies within its three Bernstein coefficients.
 */
export function clearOrder(
  { level: a }: Curve,
  { level: b }: Curve,
  start: Real,
  end: Real,
): number {
  const s = start.value;
  const e = end.value;
  const d0 = a[0].value - b[0].value;
  const d1 = a[1].value - b[1].value;
  const d2 = a[2].value - b[2].value;
  const first = d0 + s * (d1 + s * d2);
  const middle = d0 + 0.5 * (s + e) * d1 + s * e * d2;
  const last = d0 + e * (d1 + e * d2);

  const blur = start.error + end.error;
  const far = Math.max(Math.abs(s), Math.abs(e)) + blur;
  const doubt =
    doubtOf(a[0], b[0]) +
    far * (doubtOf(a[1], b[1]) + far * doubtOf(a[2], b[2])) +
    2 * blur * (Math.abs(d1) + 2 * far * Math.abs(d2));
  return Math.min(first, middle, last) > doubt
    ? 1
    : Math.max(first, middle, last) < -doubt
      ? -1
      : 0;
}

function doubtOf(a: Real, b: Real): number {
  return 2 * (a.error + b.error) + ROUNDING * (Math.abs(a.value) + Math.abs(b.value));
}
