import { squaredDistanceFrom, valueAt, type Path, type Quadratic } from './exact/quadratic.js';
import { Real } from './exact/real.js';
import { difference, dot, NOWHERE, scaled, sum, turnedLeft, type Vector } from './exact/vector.js';
import { stepBetween, type Feature, type Fix, type Side } from './feature.js';

const { ZERO, HALF, ONE } = Real;

/** The line or parabola of points that are equally far from two features. */
export interface Bisector {
  /** The earlier track's feature first. */
  readonly generators: readonly [Feature, Feature];
  readonly shape: 'line' | 'parabola';
  readonly path: Path;
  /** The distance to the generators, where one is a side. Between two fixes only its square is quadratic. */
  readonly radius: Quadratic | undefined;
  /** Where that distance is least, unless it is at an end. */
  readonly apex: Real | undefined;
}

/** Of two features that share an edge. The proof of the paper's theorem has these three cases. */
export function bisectorOf(a: Feature, b: Feature): Bisector {
  if (a.kind === 'fix') return b.kind === 'fix' ? ofFixes(a, b) : ofFixAndSide([a, b], a, b);
  return b.kind === 'fix' ? ofFixAndSide([a, b], b, a) : ofSides(a, b);
}

/** It runs with `a` on its left. */
function ofFixes(a: Fix, b: Fix): Bisector {
  const middle = scaled(sum(a.place.at, b.place.at), HALF);
  const path: Path = [middle, turnedLeft(stepBetween(a.place, b.place)), NOWHERE];
  return { generators: [a, b], shape: 'line', path, radius: undefined, apex: ZERO };
}

function ofFixAndSide(generators: Bisector['generators'], { place }: Fix, side: Side): Bisector {
  const { segment, normal } = side;
  if (segment.isInLineWith(place)) {
    // With its focus on its directrix, the parabola closes up into a ray.
    const path: Path = [place.at, normal, NOWHERE];
    return { generators, shape: 'line', path, radius: [ZERO, ONE, ZERO], apex: ZERO };
  }
  // The parameter runs along the side, from the foot of the fix.
  const height = dot(stepBetween(segment.first.place, place), normal);
  const radius: Quadratic = [height.times(HALF), ZERO, HALF.over(height)];
  const path: Path = [
    difference(place.at, scaled(normal, radius[0])),
    segment.way,
    scaled(normal, radius[2]),
  ];
  return { generators, shape: 'parabola', path, radius, apex: ZERO };
}

function ofSides(a: Side, b: Side): Bisector {
  // One less the cosine between the normals, in a form that does not cancel.
  const turn = difference(a.normal, b.normal);
  const opening = dot(turn, turn).times(HALF);
  // The parameter runs along `a`, from its first fix.
  const { first, way } = a.segment;
  const radius: Quadratic = [
    dot(stepBetween(b.segment.first.place, first.place), b.normal).over(opening),
    dot(way, b.normal).over(opening),
    ZERO,
  ];
  const path: Path = [
    sum(first.place.at, scaled(a.normal, radius[0])),
    sum(way, scaled(a.normal, radius[1])),
    NOWHERE,
  ];
  return { generators: [a, b], shape: 'line', path, radius, apex: undefined };
}

/** The parameter of a point of the bisector. */
export function parameterAt({ generators, apex, path }: Bisector, point: Vector): Real {
  if (apex) return dot(difference(point, path[0]), path[1]).over(dot(path[1], path[1]));
  const { first, way } = (generators[0] as Side).segment;
  return dot(difference(point, first.place.at), way);
}

export function squaredRadiusAt({ path, radius, generators }: Bisector, t: Real): Real {
  if (!radius) return valueAt(squaredDistanceFrom(path, (generators[0] as Fix).place.at), t);
  const value = valueAt(radius, t);
  return value.times(value);
}
