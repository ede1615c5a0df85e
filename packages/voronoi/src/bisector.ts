import {
  along,
  less,
  rootsOf,
  squaredDistanceFrom,
  squareOfLinear,
  valueAt,
  type Path,
  type Quadratic,
} from './exact/quadratic.js';
import { Real } from './exact/real.js';
import { difference, dot, NOWHERE, scaled, sum, turnedLeft } from './exact/vector.js';
import { isEndOf, type Feature, type Fix, type Side } from './feature.js';

const { ZERO, HALF, ONE } = Real;

/** The line or parabola of points that are equally far from two features. */
export interface Bisector {
  /** The earlier track's feature first. */
  readonly generators: readonly [Feature, Feature];
  readonly shape: 'line' | 'parabola';
  readonly path: Path;
  /** The distance to the generators, where one is a side. Between two fixes only its square is quadratic. */
  readonly radius?: Quadratic;
  /** Where that distance is least, unless it is at an end. */
  readonly apex?: Real;
  /** Where it runs out of its generators' reach. */
  readonly ends: readonly Real[];
  /** Whether it can run on for ever. A side's reach is a strip, which only its normals never leave. */
  readonly endless: boolean;
}

/** The proof of the paper's theorem has these three cases. Some pairs have no bisector. */
export function bisectorOf(a: Feature, b: Feature): Bisector | undefined {
  if (a.kind === 'fix') return b.kind === 'fix' ? ofFixes(a, b) : ofFixAndSide([a, b], a, b);
  return b.kind === 'fix' ? ofFixAndSide([a, b], b, a) : ofSides(a, b);
}

function ofFixes(a: Fix, b: Fix): Bisector | undefined {
  if (isEndOf(a, b)) return undefined;
  const path: Path = [scaled(sum(a.at, b.at), HALF), turnedLeft(difference(b.at, a.at)), NOWHERE];
  return {
    generators: [a, b],
    shape: 'line',
    path,
    radius: undefined,
    apex: ZERO,
    ends: [],
    endless: true,
  };
}

function ofFixAndSide(
  generators: Bisector['generators'],
  fix: Fix,
  side: Side,
): Bisector | undefined {
  const offset = difference(fix.at, side.at);
  const height = isEndOf(fix, side) ? ZERO : dot(offset, side.normal);
  if (height.sign() < 0) return undefined;
  if (height.sign() === 0) {
    // With its focus on its directrix, the parabola closes up into a ray.
    const path: Path = [fix.at, side.normal, NOWHERE];
    return {
      generators,
      shape: 'line',
      path,
      radius: [ZERO, ONE, ZERO],
      apex: ZERO,
      ends: [ZERO],
      endless: true,
    };
  }
  // The parameter runs along the side, from the foot of the fix.
  const radius: Quadratic = [height.times(HALF), ZERO, HALF.over(height)];
  const path: Path = [
    difference(fix.at, scaled(side.normal, radius[0])),
    side.way,
    scaled(side.normal, radius[2]),
  ];
  const foot = dot(offset, side.way);
  const ends = [foot.negated(), side.length.minus(foot)];
  return { generators, shape: 'parabola', path, radius, apex: ZERO, ends, endless: false };
}

function ofSides(a: Side, b: Side): Bisector | undefined {
  // One less the cosine between the normals, in a form that does not cancel.
  const turn = difference(a.normal, b.normal);
  const opening = dot(turn, turn).times(HALF);
  if (opening.sign() === 0) return undefined;
  // The parameter runs along `a`, from its first fix.
  const radius: Quadratic = [
    dot(difference(a.at, b.at), b.normal).over(opening),
    dot(a.way, b.normal).over(opening),
    ZERO,
  ];
  const path: Path = [
    sum(a.at, scaled(a.normal, radius[0])),
    sum(a.way, scaled(a.normal, radius[1])),
    NOWHERE,
  ];
  const onB = along(path, b.at, b.way);
  const ends = [
    ZERO,
    a.length,
    ...[radius, onB, less(onB, [b.length, ZERO, ZERO])].flatMap(rootsOf),
  ];
  return { generators: [a, b], shape: 'line', path, radius, apex: undefined, ends, endless: false };
}

export function squaredRadiusAt({ path, radius, generators }: Bisector, t: Real): Real {
  if (!radius) return valueAt(squaredDistanceFrom(path, generators[0].at), t);
  const value = valueAt(radius, t);
  return value.times(value);
}

/** Where a third feature is as far from the bisector as its generators are. */
export function tiesWith({ generators, path, radius }: Bisector, third: Feature): Real[] {
  const fix = generators.find((generator) => generator.kind === 'fix');
  if (third.kind === 'fix') {
    // A generator's own end ties where the generator's reach ends, which is known already.
    if (generators.some((generator) => isEndOf(third, generator))) return [];
    if (fix) {
      const middle = scaled(sum(third.at, fix.at), HALF);
      return rootsOf(along(path, middle, difference(third.at, fix.at)));
    }
    return rootsOf(less(squaredDistanceFrom(path, third.at), squareOfLinear(radius as Quadratic)));
  }

  // A side only grazes the distance to its own end. The edge of its strip gives that root cleanly.
  const end = generators.find((generator) => generator.kind === 'fix' && isEndOf(generator, third));
  if (end) return rootsOf(along(path, end.at, third.way));
  const height = along(path, third.at, third.normal);
  return rootsOf(
    radius
      ? less(height, radius)
      : less(squareOfLinear(height), squaredDistanceFrom(path, generators[0].at)),
  );
}
