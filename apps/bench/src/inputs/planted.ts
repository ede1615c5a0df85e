// Sources planted in seeded tracks, in metres. Who falls sick is decided on the full tracks.
import { randomNormal } from 'd3-random';
import type { TrackSet } from 'tmtb';
import { distancesFrom } from '../checks/scan.js';
import type { Random } from './draw.js';
import { packed } from './outbreaks.js';

const SECONDS_PER_FIX = 15;
/** Of those that are fully exposed, this share falls sick. One case in five is added at random. */
const [ATTACK_RATE, UNRELATED] = [0.7, 1 / 5];
/** An outbreak has at least this many true cases, and exposes at most this share of the tracks. */
const [FEWEST_CASES, MOST_EXPOSED] = [6, 0.3];

export interface Planted {
  readonly source: readonly [number, number];
  readonly isCase: boolean[];
}

/** By default, any pass within reach is a full dose. */
export interface Plume {
  /** So many fixes within reach bring 63% of the risk. */
  readonly fixesNeeded?: number;
  /** Whether the risk of a pass falls steadily from the source to the edge. */
  readonly fades?: boolean;
}

export function plant(
  tracks: TrackSet,
  reach: number,
  random: Random,
  { fixesNeeded, fades }: Plume = {},
): Planted {
  const { coords, offsets } = tracks;
  for (;;) {
    const fix = Math.floor((random() * coords.length) / 2);
    const [x, y] = [0, 1].map((axis) => coords[2 * fix + axis] + reach * (random() - 0.5));
    const doses = Array.from(distancesFrom(tracks, x, y), (distance, track) => {
      if (distance > reach) return 0;
      if (!fixesNeeded) return fades ? 1 - distance / reach : 1;
      let inside = 0;
      for (let i = offsets[track]; i < offsets[track + 1]; i++)
        inside += +(Math.hypot(coords[2 * i] - x, coords[2 * i + 1] - y) <= reach);
      return 1 - Math.exp(-inside / fixesNeeded);
    });
    const isCase = doses.map((dose) => random() < ATTACK_RATE * dose);
    const cases = isCase.filter(Boolean).length;
    if (cases < FEWEST_CASES || doses.filter(Boolean).length > MOST_EXPOSED * doses.length)
      continue;
    for (let added = 0; added < Math.round((cases * UNRELATED) / (1 - UNRELATED));) {
      const track = Math.floor(random() * doses.length);
      if (!isCase[track]) [isCase[track], added] = [true, added + 1];
    }
    return { source: [x, y], isCase };
  }
}

/** Animals that walk, turn and rest by turns, and are drawn back to homes about 1.5 km apart. */
export function foragers(tracks: number, fixes: number, random: Random): TrackSet {
  const normal = randomNormal.source(random)();
  return packed(
    Array.from({ length: tracks }, () => {
      const home = [1000 * normal(), 1000 * normal()];
      const [at, step] = [[...home], [0, 0]];
      let isResting = false;
      return new Float64Array(2 * fixes).map((_, i) => {
        const axis = i % 2;
        if (axis === 0 && random() < 0.02) isResting = !isResting;
        step[axis] = 0.8 * step[axis] + 12 * normal() + 0.002 * (home[axis] - at[axis]);
        return (at[axis] += isResting ? 0 : step[axis]);
      });
    }),
  );
}

/** What a user has of the cases or of the controls: every so many fixes and the last, with their times. */
export function recorded(
  { coords, offsets, geographic }: TrackSet,
  isChosen: (track: number) => boolean,
  every = 1,
): TrackSet {
  const kept = Array.from({ length: offsets.length - 1 }, (_, track) => track)
    .filter(isChosen)
    .map((track) =>
      Array.from(
        { length: offsets[track + 1] - offsets[track] },
        (_, i) => offsets[track] + i,
      ).filter((_, i, all) => i % every === 0 || i === all.length - 1),
    );
  const xy = kept.map((fixes) =>
    new Float64Array(2 * fixes.length).map((_, i) => coords[2 * fixes[i >> 1] + (i % 2)]),
  );
  const times = Float64Array.from(kept.flat(), (fix) => 1000 * SECONDS_PER_FIX * fix);
  return { ...packed(xy), times, geographic };
}
