import { PartEnds, positionsIn, type TrackSet } from '@tmtb/geom/internal';

/**
 * For each track, the first that has the same fixes and parts, as the trips along one shape do.
 *
 * @param timed Whether their times must be the same too.
 */
export function twinsIn(tracks: TrackSet, timed: boolean): number[] {
  const { coords, dimension, offsets, times } = tracks;
  const ends = new PartEnds(tracks);
  const isSame = (one: number, other: number): boolean => {
    const [first, shift] = [offsets[one], offsets[other] - offsets[one]];
    for (let at = first * dimension; at < offsets[one + 1] * dimension; at++)
      if (coords[at] !== coords[at + shift * dimension]) return false;
    for (let fix = first; fix < offsets[one + 1]; fix++) {
      if (ends.has(fix) !== ends.has(fix + shift)) return false;
      if (timed && !Object.is(times?.[fix], times?.[fix + shift])) return false;
    }
    return true;
  };
  const firsts = new Map<string, number[]>();
  return positionsIn(tracks).map((track) => {
    const [from, to] = [offsets[track], offsets[track + 1]];
    const sample = [from, (from + to) >>> 1, to - 1].map((fix) =>
      coords.subarray(fix * dimension, (fix + 1) * dimension).join(),
    );
    const key = [to - from, timed && times?.[from], ...sample].join();
    const alike = firsts.get(key) ?? [];
    const twin = alike.find((earlier) => isSame(earlier, track));
    if (twin === undefined) firsts.set(key, [...alike, track]);
    return twin ?? track;
  });
}
