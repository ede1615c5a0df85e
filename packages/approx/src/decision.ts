import { distance, interpolate, type Chart, type Segment } from '@tmtb/geom/internal';
import { intersection, intervalWithin, union, type Interval } from './intervals.js';
import { checkRange } from './requests.js';
import { IndexedTracks, type Tracks } from './indexed-tracks.js';

/**
 * The paper's F: the stretches of a segment that are within `tau` of every track. A ball of
 * radius `tau` centred anywhere on them touches all the tracks.
 *
 * @example
 * feasibleSet([[[0, 0]], [[8, 0]]], { from: [0, 3], to: [8, 3] }, 5); // [[0.5, 0.5]]
 */
export function feasibleSet(tracks: Tracks, segment: Segment, tau: number): Interval[] {
  checkRange('tau', tau, 0);
  const indexed = new IndexedTracks(tracks);
  return decide(indexed, indexed.checked(segment), tau);
}

/** A stretch is halved while more segments than this are near it. */
const FEW_SEGMENTS = 8;
/** Halving never thins out segments that run alongside, so after this many it is given up. */
const MOST_HALVINGS = 64;

/** Intersects track by track, and stops at the first that leaves nothing. */
export function decide(indexed: IndexedTracks, segment: Segment, tau: number): Interval[] {
  let feasible: Interval[] = [[0, 1]];
  let hull = stretchOf(indexed, segment, 0, 1);
  for (let position = 0; position < indexed.order.length; position++) {
    const track = indexed.order[position];
    // Most tracks are near enough to all that is left, and one look at the index shows it.
    if (hull.reach < tau && hull.chart.distanceTo(track, tau - hull.reach) <= tau - hull.reach)
      continue;

    feasible = intersection(feasible, union(intervalsNear(indexed, segment, hull, track, tau)));
    if (feasible.length === 0) {
      indexed.promote(position);
      break;
    }
    hull = stretchOf(indexed, segment, feasible[0][0], feasible[feasible.length - 1][1]);
  }
  return feasible;
}

/** An interval of a segment, with a ball around it. */
interface Stretch {
  readonly interval: Interval;
  readonly chart: Chart;
  readonly reach: number;
}

function stretchOf(
  { space }: IndexedTracks,
  { from, to }: Segment,
  first: number,
  last: number,
): Stretch {
  return {
    interval: [first, last],
    chart: space.chartAt(interpolate(from, to, (first + last) / 2)),
    reach: (distance(from, to) * (last - first)) / 2,
  };
}

/**
 * The paper's I, within one stretch: where the segment is within `tau` of a track. The index
 * settles whole stretches that are well inside or outside, and the closed form is left with the
 * few segments that decide where an interval ends.
 */
function intervalsNear(
  indexed: IndexedTracks,
  segment: Segment,
  whole: Stretch,
  track: number,
  tau: number,
): Interval[] {
  const closedForm = ({ chart, reach }: Stretch, limit: number): Interval[] | undefined =>
    chart
      .segmentsWithin(track, tau + reach, limit)
      ?.map((other) => intervalWithin(segment, indexed.segmentAt(other), tau))
      .filter((within) => within !== undefined);

  const intervals: Interval[] = [];
  const open = [whole];
  for (let halvings = 0, stretch = open.pop(); stretch; stretch = open.pop()) {
    const { interval, chart, reach } = stretch;
    const nearest = chart.distanceTo(track, Math.max(0, tau - reach));
    if (nearest - reach > tau) continue;
    const settled = nearest + reach <= tau ? [interval] : closedForm(stretch, FEW_SEGMENTS);
    if (settled) {
      intervals.push(...settled);
      continue;
    }
    if (++halvings > MOST_HALVINGS) return closedForm(whole, Infinity) ?? [];
    const [first, last] = interval;
    const middle = (first + last) / 2;
    open.push(
      stretchOf(indexed, segment, first, middle),
      stretchOf(indexed, segment, middle, last),
    );
  }
  return intervals;
}
