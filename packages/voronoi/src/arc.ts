import { bisectorOf, tiesWith, type Bisector } from './bisector.js';
import { pointAt } from './exact/quadratic.js';
import { Real } from './exact/real.js';
import type { Feature } from './feature.js';
import { Owners } from './owners.js';
import type { Pair, Subdivision } from './subdivision.js';

/** An edge of the diagram: a stretch of a bisector. An end that is missing is at infinity. */
export interface Arc {
  readonly bisector: Bisector;
  readonly start: Real | undefined;
  readonly end: Real | undefined;
  readonly left: Feature;
  readonly right: Feature;
}

/** A fraction that no symmetry of the input singles out. */
const OFF_CENTER = Real.of((3 - Math.sqrt(5)) / 2);

/**
 * The edges between two features, in order along their bisector. Who is nearest and farthest can
 * change only where a third feature ties, so one point decides each stretch between such places.
 */
export function arcsBetween(subdivision: Subdivision, pair: Pair): Arc[] {
  const { a, b } = pair;
  const bisector = bisectorOf(a, b);
  if (!bisector) return [];
  const owners = new Owners(subdivision, bisector);

  const ties = [...bisector.ends];
  for (const third of subdivision.neighborsOf(pair)) {
    if (third !== a && third !== b) ties.push(...tiesWith(bisector, third));
  }
  const cuts = ties
    .filter((t) => owners.mayHold(pointAt(bisector.path, t)))
    .sort((s, t) => s.compare(t))
    .filter((t, i, sorted) => i === 0 || t.compare(sorted[i - 1]) > 0);

  const stops = bisector.endless ? [undefined, ...cuts, undefined] : cuts;
  const arcs: Arc[] = [];
  for (let i = 1; i < stops.length; i++) {
    const [start, end] = [stops[i - 1], stops[i]];
    const left = owners.leftAt(between(start, end));
    if (left) arcs.push({ bisector, start, end, left, right: left === a ? b : a });
  }
  return arcs;
}

/** Some parameter strictly inside a stretch. */
export function between(start: Real | undefined, end: Real | undefined): Real {
  if (!start || !end) {
    const known = start ?? end ?? Real.ZERO;
    const stride = Real.of(Math.SQRT2 + Math.abs(known.rounded()));
    return end ? known.minus(stride) : known.plus(stride);
  }
  const inside = start.plus(end.minus(start).times(OFF_CENTER));
  // A plain double, where one fits, keeps all that follows from it cheap.
  return end.value - start.value > 16 * (start.error + end.error + inside.error)
    ? Real.of(inside.value)
    : inside;
}
