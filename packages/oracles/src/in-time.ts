// Visits, stays and meetings in flat space, straight from their definitions.
import { pack, type Packed } from './pack.js';

/** A track as its parts. Each fix is its coordinates and then its time in seconds. */
export type TimedTrack = readonly (readonly (readonly number[])[])[];

export interface Interval {
  enter: number;
  leave: number;
  fixes: number;
}

export interface Demand {
  readonly stay?: number;
  readonly together?: number;
  readonly skip?: number;
  readonly avoid?: readonly { readonly center: readonly number[]; readonly radius: number }[];
}

/** Solves a quadratic on every leg. */
export function bruteForceVisits(
  track: TimedTrack,
  center: readonly number[],
  radius: number,
): Interval[] {
  const sum = (term: (axis: number) => number): number =>
    center.reduce((total, _, axis) => total + term(axis), 0);
  const excess = (fix: readonly number[]): number =>
    sum((axis) => (fix[axis] - center[axis]) ** 2) - radius ** 2;
  const visits: Interval[] = [];
  for (const part of track) {
    part.forEach((to, i) => {
      const [from, end] = [part[i - 1] ?? to, to[center.length]];
      const start = from[center.length];
      const a = sum((axis) => (to[axis] - from[axis]) ** 2);
      const b = sum((axis) => (to[axis] - from[axis]) * (from[axis] - center[axis]));
      const root = Math.sqrt(b * b - a * excess(from));
      const [enters, leaves] = [(-b - root) / a, (-b + root) / a];
      const timeAt = (fraction: number): number => start + fraction * (end - start);
      const fixes = +(excess(to) <= 0);
      const leave = fixes ? end : timeAt(leaves);
      const latest = visits[visits.length - 1];
      if (i > 0 && excess(from) <= 0) Object.assign(latest, { leave, fixes: latest.fixes + fixes });
      else if (fixes || (enters > 0 && enters < 1))
        visits.push({ enter: i ? timeAt(enters) : end, leave, fixes });
    });
  }
  return visits;
}

/** The most tracks that count in a ball. A best span ends where some visit begins, so it tries each. */
export function bruteForceCount(
  tracks: readonly TimedTrack[],
  center: readonly number[],
  radius: number,
  { stay = 0, together = Infinity }: Demand,
): number {
  const stays = tracks.map((track) =>
    bruteForceVisits(track, center, radius).filter(({ enter, leave }) => leave - enter >= stay),
  );
  const countAt = (end: number): number =>
    stays.filter((own) => own.some(({ enter, leave }) => enter <= end && leave >= end - together))
      .length;
  return Math.max(0, ...stays.flat().map(({ enter }) => countAt(enter)));
}

/**
 * A centre in this square and outside the avoided circles, at which all but `skip` tracks count
 * within `radius`, if there is one that does all that with `margin` to spare. It quarters squares,
 * and tests each against all legs afresh.
 */
export function bruteForceCenter(
  tracks: readonly TimedTrack[],
  demand: Demand,
  radius: number,
  margin: number,
  [x, y, half]: readonly number[],
): number[] | undefined {
  const holds = (within: number): boolean =>
    within >= 0 &&
    bruteForceCount(tracks, [x, y], within, demand) >= tracks.length - (demand.skip ?? 0);
  const isClear = (by: number): boolean =>
    (demand.avoid ?? []).every(
      ({ center, radius }) => Math.hypot(x - center[0], y - center[1]) >= radius + by,
    );
  const spare = margin - Math.SQRT2 * half;
  if (!isClear(spare) || !holds(radius - spare)) return undefined;
  if (isClear(0) && holds(radius)) return [x, y];
  for (const [dx, dy] of [
    [-1, -1],
    [-1, 1],
    [1, -1],
    [1, 1],
  ]) {
    const quarter = [x + (dx * half) / 2, y + (dy * half) / 2, half / 2];
    const found = bruteForceCenter(tracks, demand, radius, margin, quarter);
    if (found) return found;
  }
  return undefined;
}

/** As `solve` takes them, with times in milliseconds from `epoch`. */
export function packTimed(tracks: readonly TimedTrack[], epoch = 0): Packed & { times: number[] } {
  const places = tracks.map((parts) => parts.map((part) => part.map((fix) => fix.slice(0, -1))));
  return {
    ...pack(places),
    times: tracks.flat(2).map((fix) => epoch + 1000 * fix[fix.length - 1]),
  };
}
