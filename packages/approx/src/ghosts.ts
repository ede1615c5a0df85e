import { add, dot, norm, scale, subtract, type Point, type Segment } from '@tmtb/geom/internal';
import { checkCount, checkRange } from './requests.js';

const MOST_GHOSTS = 2e7;

/** No point of the sausage is farther than this from a ghost. */
export function coverOf(tau: number, epsilon: number): number {
  return (epsilon * tau) / 12;
}

/**
 * At most how many ghosts cover a sausage: O(1/ε^(d-1)). Throws if ε is out of range, or if they
 * would be too many to try.
 */
export function ghostCount(dimension: number, epsilon: number): number {
  checkRange('epsilon', epsilon, 0, 0.5);
  const count = (2 * stepsEachWay(dimension, epsilon) + 1) ** (dimension - 1);
  checkCount(
    count,
    MOST_GHOSTS,
    `ghost trajectories in ${dimension} dimensions`,
    'Give a larger epsilon, up to 0.5',
  );
  return count;
}

/**
 * The (ε, τ)-ghost trajectories of some segments, one at a time and from the middle outwards.
 *
 * Each segment is offset by itself and lengthened by τ at both ends. Mitred joints, as in the
 * paper, would run off to infinity at a U-turn and leave the inside of a sharp bend uncovered.
 */
export function* ghostsOf(
  segments: readonly Segment[],
  tau: number,
  epsilon: number,
): Generator<Segment[]> {
  if (segments.length === 0) return;
  const dimension = segments[0].from.length;
  ghostCount(dimension, epsilon);
  if (tau !== 0) checkRange('tau', tau, 0);
  const frames = segments.map(({ from, to }) => {
    const [way, ...normals] = frameAlong(subtract(to, from));
    return { from: add(from, scale(way, -tau)), to: add(to, scale(way, tau)), normals };
  });

  const spacing = tau * spacingOf(dimension, epsilon);
  const widest = (1 + coverOf(1, epsilon)) / spacingOf(dimension, epsilon);
  for (const steps of lattice(dimension - 1, stepsEachWay(dimension, epsilon), widest ** 2)) {
    yield frames.map(({ from, to, normals }) => {
      const shift = normals.reduce(
        (sum, normal, i) => add(sum, scale(normal, spacing * steps[i])),
        scale(from, 0),
      );
      return { from: add(from, shift), to: add(to, shift) };
    });
  }
}

/** As a share of τ. A grid of spacing s in the d - 1 normal directions covers to s √(d - 1) / 2. */
function spacingOf(dimension: number, epsilon: number): number {
  return (2 * coverOf(1, epsilon)) / Math.sqrt(dimension - 1);
}

function stepsEachWay(dimension: number, epsilon: number): number {
  return Math.round(1 / spacingOf(dimension, epsilon));
}

/** Whole-number points up to `most` along each axis, whose squared length is at most `room`. */
function* lattice(axes: number, most: number, room: number): Generator<number[]> {
  if (axes === 0) {
    yield [];
    return;
  }
  for (
    let step = 0;
    Math.abs(step) <= most && step * step <= room;
    step = step > 0 ? -step : 1 - step
  ) {
    for (const rest of lattice(axes - 1, most, room - step * step)) yield [step, ...rest];
  }
}

/**
 * Unit vectors at right angles, the first along `way`: the axes, in the mirror that takes the
 * first axis there. A segment of zero length gets the axes themselves.
 */
function frameAlong(way: Point): Point[] {
  const axes = way.map((_, i) => way.map((_, axis) => (axis === i ? 1 : 0)));
  if (norm(way) === 0) return axes;
  const unit = scale(way, 1 / norm(way));
  // Of the two mirrors, the one whose normal does not cancel. It may reverse the first axis.
  const mirror = add(unit, scale(axes[0], unit[0] < 0 ? -1 : 1));
  const reflect = (axis: Point): Point =>
    add(axis, scale(mirror, (-2 * dot(axis, mirror)) / dot(mirror, mirror)));
  // In the plane, the normal is always the left one, so that a ghost stays on one side.
  return way.length === 2 ? [unit, [-unit[1], unit[0]]] : [unit, ...axes.slice(1).map(reflect)];
}
