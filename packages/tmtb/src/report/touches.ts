import type { Touch } from '@tmtb/core/internal';
import { trackCount, type Ball, type Chart } from '@tmtb/geom/internal';
import { visitsTo } from '@tmtb/visits';
import type { SolveOptions } from '../options/types.js';
import type { Prepared } from '../prepare/prepared.js';
import type { Counting, Criterion } from '../questions/criterion.js';

/** A touch, and where on its track it lies. */
export interface Contact {
  readonly touch: Touch;
  readonly segment: number;
  readonly fraction: number;
  /** With a stay or a meeting: the visit that it lies in. */
  readonly counting?: Counting;
}

/** Approaches that differ by less than this share of the tolerance are one tie. */
const TIE_SHARE = 1e-4;

export function contactsOf(
  prepared: Prepared,
  ball: Ball,
  criterion: Criterion,
  options: SolveOptions,
  maySkip: boolean,
): Contact[] {
  const [{ space }, { center, radius }] = [prepared, ball];
  const missed = new Set(maySkip ? criterion.missedBy(ball) : []);
  const countingVisits = criterion.countingVisits?.(ball);
  const listsVisits =
    (options.reach ?? options.at ?? prepared.onsets ?? countingVisits) !== undefined;
  const visits = listsVisits && visitsTo(space, { center, radius: options.reach ?? radius });
  const { times } = space.tracks;
  const chart = space.chartAt(center);
  const tolerance = space.tolerance(radius);
  return Array.from({ length: trackCount(space.tracks) }, (_, track) => {
    const counting = countingVisits?.[track];
    const nearest = counting?.nearestLeg ?? chart.nearestSegment(track);
    const { distance } = chart.approach(nearest);
    const segment = counting
      ? nearest
      : firstWithin(chart, track, distance, TIE_SHARE * tolerance, nearest);
    const { point, fraction } = chart.approach(segment);
    const skipped = missed.has(track);
    const touch = {
      id: prepared.idOf(track),
      point: prepared.toInput(point),
      distance,
      binding: counting?.binding ?? (!skipped && distance >= radius - tolerance),
      skipped,
      ...(times && timeAlong(times, segment, fraction)),
      ...(visits && { visits: visits[track] }),
      ...(counting && { countingVisit: counting.visit }),
    };
    return { touch, segment, fraction, counting };
  });
}

function firstWithin(
  chart: Chart,
  track: number,
  least: number,
  tie: number,
  known: number,
): number {
  const distance = least + tie;
  let first = known;
  for (const segment of chart.contenders(track, distance, tie / TIE_SHARE) ?? []) {
    if (segment < first && chart.approach(segment).distance <= distance) first = segment;
  }
  return first;
}

function timeAlong(
  times: Float64Array,
  segment: number,
  fraction: number,
): Pick<Touch, 'time' | 'gap'> {
  const before = times[segment + Math.floor(fraction)];
  const after = times[segment + Math.ceil(fraction)];
  const time = before + fraction * (after - before);
  return Number.isFinite(time) ? { time, gap: Math.abs(after - before) / 1000 } : {};
}
