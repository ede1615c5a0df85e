import { norm, type Space } from '@tmtb/geom';
import { findBasis } from '@tmtb/lptype';
import { farthestOf, type Farthest } from './farthest.js';
import { SETTLING_SHARE } from './shares.js';

/** On dense tracks a step gains little. Boxes cover long distances faster. */
const MAX_STEPS = 16;

/**
 * Walks downhill to a local minimum for `tracks`: keep only each track's nearest segment, solve
 * that convex problem, move to its centre, repeat. It proves nothing, but it finds the exact
 * centres that boxes could only approach.
 */
export function descend(space: Space, tracks: readonly number[], start: Farthest): Farthest {
  let here = start;
  let reach = 2 * start.distance;
  for (let step = 0; step < MAX_STEPS && here.distance > 0; step++) {
    const { chart } = here;
    const pieces = tracks.map((track) => chart.flatten(chart.nearestSegment(track), reach));
    const { center, segments } = findBasis(pieces);
    const there = farthestOf(space.chartAt(chart.pointAt(center)), tracks, here.track);
    const gain = here.distance - there.distance;
    if (gain > 0) here = there;

    const negligible = SETTLING_SHARE * space.tolerance(here.distance);
    if (gain > negligible) reach = 4 * norm(center);
    else if (segments.some((piece) => piece.error > negligible)) reach /= 16;
    else break;
  }
  return here;
}
