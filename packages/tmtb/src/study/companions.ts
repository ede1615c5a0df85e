import { countOf, prose, type Text } from '@tmtb/core/internal';
import { distance, fixAt, interpolate } from '@tmtb/geom/internal';
import { listIds } from '../list-ids.js';
import { option } from '../options/types.js';
import type { Prepared } from '../prepare/prepared.js';
import { hasTimes } from '../prepare/trim/trim.js';

/** Two tracks keep together if they are within reach at half of this many of the one's fixes. */
const SAMPLES = 12;
/** With many cases, only some are compared with all the others. */
const MOST_PAIRS = 100_000;
/** So many are compared even after a stop. That takes about 20 ms. */
const PAIRS_IN_A_HURRY = 3000;

/**
 * Cases that move together are not separate witnesses, and shuffling them one by one makes p too small.
 *
 * @param isHurried Once it says so, few more cases are looked at.
 */
export function warnOfCompanions(
  prepared: Prepared,
  isCase: readonly boolean[],
  reach: number,
  isHurried: () => boolean,
): Text[] {
  const { tracks, gauge } = prepared.space;
  if (!hasTimes(tracks)) return [];
  const { offsets, times } = tracks;
  const embedded = (fix: number): number[] => {
    const point = new Float64Array(3);
    gauge.embed(fixAt(tracks, fix), point);
    return [...point];
  };
  const isNear = (track: number, time: number, point: number[]): boolean => {
    let [before, after] = [offsets[track], offsets[track + 1] - 1];
    if (!(times[before] <= time && time <= times[after])) return false;
    while (after - before > 1) {
      const middle = (before + after) >>> 1;
      if (times[middle] <= time) before = middle;
      else after = middle;
    }
    const share = (time - times[before]) / (times[after] - times[before]) || 0;
    return distance(interpolate(embedded(before), embedded(after), share), point) <= reach;
  };

  const cases = [...isCase.keys()].filter((track) => isCase[track]);
  const step = Math.ceil(cases.length ** 2 / MOST_PAIRS);
  let looked = 0;
  const found = cases.filter((track, i) => {
    if (i % step > 0 || (looked * cases.length > PAIRS_IN_A_HURRY && isHurried())) return false;
    looked++;
    const [first, count] = [offsets[track], offsets[track + 1] - offsets[track]];
    const samples = Array.from(
      { length: SAMPLES },
      (_, k) => first + Math.floor(((k + 0.5) * count) / SAMPLES),
    ).map((fix) => ({ time: times[fix], point: embedded(fix) }));
    return cases.some((other) => {
      let misses = 0;
      return (
        other !== track &&
        samples.every(({ time, point }) => isNear(other, time, point) || ++misses <= SAMPLES / 2)
      );
    });
  });
  if (found.length === 0) return [];
  return [
    prose`${looked < cases.length ? 'At least ' : ''}${countOf(found.length, 'case')} spent much of the time together with another case: ${listIds(found.map((track) => prepared.idOf(track)))}. They are not separate witnesses, so they count for too much, and any p may be far too small. Name a column of households or herds with ${option('group')}.`,
  ];
}
