import { formatDuration, prose, type Text } from '@tmtb/core/internal';
import { PartEnds, type TrackSet } from '@tmtb/geom/internal';
import { option } from '../options/types.js';
import type { Prepared } from '../prepare/prepared.js';
import { rulerFor } from '../prepare/trim/trimmer.js';

/** Cases were tracked much longer or farther if their median is this many times the controls'. */
const MUCH = 1.5;
/** A median is taken from this many tracks at most, evenly spread through the group. */
const MOST_TRACKS = 1000;
/** So many legs are measured even after a stop. That takes about 30 ms. */
const LEGS_IN_A_HURRY = 30_000;
/** If a stop leaves fewer tracks of each group than this, their medians say too little. */
const FEWEST_IN_A_HURRY = 20;

/**
 * A track that goes on for longer passes more places, and shuffling takes that for exposure.
 *
 * @param isHurried Once it says so, the medians are taken from the tracks that were measured by then, if those are enough.
 */
export function unlikeTracking(
  prepared: Prepared,
  isCase: readonly boolean[],
  isHurried: () => boolean,
): Text[] {
  const { given, geographic } = prepared;
  const { times } = given;
  const measures = [
    {
      how: 'longer',
      ofLeg: (from: number, to: number) => (times ? (times[to] - times[from]) / 1000 : NaN),
      describe: formatDuration,
    },
    {
      how: 'farther',
      ofLeg: rulerFor(given, geographic),
      describe: (length: number) => prepared.describeLength(length),
    },
  ];
  const groups = [true, false].map((label) => sampleOf(isCase, label));
  const gaps = measures.flatMap(({ how, ofLeg, describe }) => {
    const [cases, controls] = medianTotals(given, groups, ofLeg, isHurried);
    if (!(cases > MUCH * controls)) return [];
    return [`${how} (a median of ${describe(cases)} against ${describe(controls)})`];
  });
  if (gaps.length === 0) return [];
  return [
    prose`The cases were tracked much ${gaps.join(' and ')} than the controls. They pass more places for that reason alone, so p may be too small. Compare tracks from the same span of time, or give ${option('strata')} a column that sorts the tracks by how much they were tracked.`,
  ];
}

function sampleOf(isCase: readonly boolean[], label: boolean): number[] {
  const tracks = isCase.flatMap((one, track) => (one === label ? [track] : []));
  const step = Math.ceil(tracks.length / MOST_TRACKS);
  return tracks.filter((_, i) => i % step === 0);
}

/** For each group, the median sum of a track's legs. A track with a leg that cannot be measured is left out. */
function medianTotals(
  set: TrackSet,
  groups: readonly (readonly number[])[],
  ofLeg: (from: number, to: number) => number,
  isHurried: () => boolean,
): number[] {
  const ends = new PartEnds(set);
  const totals = groups.map((): number[] => []);
  const most = Math.max(...groups.map(({ length }) => length));
  for (let i = 0, legs = 0; i < most; i++) {
    if (legs >= LEGS_IN_A_HURRY && isHurried()) {
      if (i < FEWEST_IN_A_HURRY) return groups.map(() => NaN);
      break;
    }
    groups.forEach((tracks, group) => {
      if (i >= tracks.length) return;
      const [first, end] = [set.offsets[tracks[i]], set.offsets[tracks[i] + 1]];
      let total = 0;
      for (let fix = first; fix < end; fix++)
        if (!ends.has(fix)) total += Math.abs(ofLeg(fix, fix + 1));
      totals[group].push(total);
      legs += end - first;
    });
  }
  return totals.map((all) => {
    const sorted = all.filter(Number.isFinite).sort((a, b) => a - b);
    return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
  });
}
