import { norm, scale, type Chart, type Piece, type Point } from '@tmtb/geom/internal';
import { findBasis } from '@tmtb/lptype/internal';
import { farthestOf, type Farthest } from './objective.js';
import type { Problem } from './problem.js';
import { pieceForFence } from './region/fence-piece.js';
import { SETTLING_SHARE } from './shares.js';

/** On dense tracks a step gains little. Boxes cover long distances faster. */
const MOST_STEPS = 16;
/** Enough to come within rounding of a boundary. */
const BISECTIONS = 48;

/**
 * Walks downhill to a local minimum for `tracks`: keep only each track's nearest segment, solve
 * that convex problem, move to its centre, repeat. It proves nothing, but it finds the exact
 * centres that boxes could only approach. `start` must be allowed, and so is every step.
 */
export function descend(problem: Problem, tracks: readonly number[], start: Farthest): Farthest {
  const { space, region, isOver } = problem;
  let here = start;
  const tryAt = (chart: Chart | undefined): void => {
    const there =
      chart && farthestOf(chart, { tracks, skip: 0, likely: [here.track] }, here.distance);
    if (there && there.distance < here.distance) here = there;
  };

  let range = 2 * start.distance;
  let stride = start.distance / 2;
  for (let step = 0; step < MOST_STEPS && here.distance > 0; step++) {
    const { chart, distance } = here;
    const pieces = nearestPieces(here, tracks, range);
    const { center, segments } = findBasis(pieces, isOver);
    const target = space.chartAt(chart.pointAt(center));
    const blocked = !region.allows(target);
    tryAt(blocked ? lastAllowed(problem, chart, center) : target);
    if (blocked) {
      const from = here;
      tryAt(slide(problem, from, nearestPieces(from, tracks, 2 * stride), stride));
      const moved = norm(from.chart.offsetOf(here.chart.center));
      stride = moved > 0 ? Math.min(2 * moved, here.distance / 2) : stride / 16;
    }

    if (isOver()) break;
    const negligible = SETTLING_SHARE * space.tolerance(here.distance);
    if (distance - here.distance > negligible) range = 4 * norm(center);
    else if (segments.some((piece) => piece.error > negligible)) range /= 16;
    else if (!blocked || stride ** 2 < negligible * here.distance) break;
  }
  return here;
}

function nearestPieces({ chart }: Farthest, tracks: readonly number[], range: number): Piece[] {
  return tracks.map((track) => chart.flatten(chart.nearestSegment(track), range));
}

/** Where the way from an allowed centre to a forbidden `offset` meets a boundary. */
function lastAllowed({ space, region }: Problem, chart: Chart, offset: Point): Chart {
  let last = chart;
  const halvings = Math.log2(norm(offset) / (SETTLING_SHARE * space.tolerance(0)));
  for (let i = 1, share = 0; i <= Math.min(BISECTIONS, halvings); i++) {
    const trial = space.chartAt(chart.pointAt(scale(offset, share + 2 ** -i)));
    if (region.allows(trial)) [last, share] = [trial, share + 2 ** -i];
  }
  return last;
}

/** A step of about `stride` along the boundary. */
function slide(
  { space, region, isOver }: Problem,
  { chart, distance }: Farthest,
  pieces: readonly Piece[],
  stride: number,
): Chart | undefined {
  const fences = region.survey(chart, stride);
  if (typeof fences === 'string' || pieces.length === 0) return undefined;
  const walls = fences.flatMap((fence) => pieceForFence(fence, stride, distance) ?? []);
  const { center } = findBasis([...pieces, ...walls], isOver);
  return region.admit(space.chartAt(chart.pointAt(center)));
}
