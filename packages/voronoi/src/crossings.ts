import { along, pointAt, rootsOf, velocityAt } from './exact/quadratic.js';
import { Real } from './exact/real.js';
import { cross, turnedLeft, type Vector } from './exact/vector.js';
import type { Link } from './trace.js';

export interface Crossing {
  readonly t: Real;
  readonly point: Vector;
  /** Whether the link passes from the line's right to its left. */
  readonly leftward: boolean;
}

/** Far below the spacing of doubles, and far above the last place of a `Real`. */
const NUDGE = 2 ** -200;

/**
 * A point moved by so little that no double shows it, in a direction of its own for each `salt`.
 * Lines through such points meet no vertex and graze no edge. Only queries are nudged.
 */
export function nudged({ x, y }: Vector, salt: number): Vector {
  const angle = 1 + salt;
  return {
    x: x.plus(Real.of(NUDGE * Math.cos(angle))),
    y: y.plus(Real.of(NUDGE * Math.sin(angle))),
  };
}

/** Where a link crosses a line that has been nudged. */
export function crossingsOf(
  { bisector: { path }, start, end }: Link,
  origin: Vector,
  way: Vector,
): Crossing[] {
  return rootsOf(along(path, origin, turnedLeft(way)))
    .filter((t) => (!start || t.compare(start) > 0) && (!end || t.compare(end) < 0))
    .map((t) => ({
      t,
      point: pointAt(path, t),
      leftward: cross(way, velocityAt(path, t)).sign() > 0,
    }));
}
