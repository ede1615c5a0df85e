import { distance, interpolate, type Point } from '@tmtb/geom/internal';
import type { Limits } from './limits.js';
import type { Crossing, Side } from './rim.js';
import type { Nearby, Ruler } from './ruler.js';

/** What is not yet known to hold all over some box or line. */
export interface Undecided {
  readonly tracks: readonly Nearby[];
  readonly limits: Limits;
}

export interface Sampling {
  /** Over this length, the distance to a track counts as changing evenly. */
  readonly step: number;
  /** The limits are sampled this closely, near where they end. */
  readonly finest: number;
  /** Whether samples are too far apart to interpolate, so that the outline is guessed. */
  readonly rough: boolean;
}

/** A stretch of a line that is in the area. */
type Stretch = [enter: Crossing, leave: Crossing];

/** How often the gap between two samples is halved, to find where a limit ends. */
const BISECTIONS = 6;
/** A guessed outline lies this far towards the sample outside, so that a lone one inside gets about a cell's size. */
const ROUGH_SHARE = 2 / 3;

/**
 * Finds where a straight line is in the area. Each track's reach is wide, however thin the strip
 * that they share. So each is followed by itself, and no strip falls between two samples.
 */
export class Transect {
  private found: Stretch[] = [];

  constructor(
    private readonly ruler: Ruler,
    private readonly sampling: Sampling,
  ) {}

  /** The stretches of a line that are in the area, in order. Its `length` may be overstated. */
  stretches(from: Point, to: Point, length: number, undecided: Undecided): Stretch[] {
    this.found = [];
    this.follow(from, to, length, undecided, 0);
    return this.found;
  }

  private follow(from: Point, to: Point, length: number, given: Undecided, depth: number): void {
    const { step, finest, rough } = this.sampling;
    const middle = interpolate(from, to, 0.5);
    const tracks = this.ruler.narrow(middle, length / 2, given.tracks, depth);
    const limits = tracks && given.limits.within(middle, length / 2);
    if (!limits) return;
    const left = { tracks, limits };
    if (length > (limits.areOpen ? finest : tracks.length > 0 ? step : Infinity)) {
      this.follow(from, middle, length / 2, left, depth + 1);
      this.follow(middle, to, length / 2, left, depth + 1);
      return;
    }
    const stretch = rough ? this.guessAt(from, to, left) : this.stretchOf(from, to, left);
    if (!stretch) return;
    const latest = this.found.at(-1);
    if (latest?.[1].point === stretch[0].point) latest[1] = stretch[1];
    else this.found.push(stretch);
  }

  /** The part of a short line that is in the area. An end that is inside is the very point given. */
  private stretchOf(from: Point, to: Point, { tracks, limits }: Undecided): Stretch | undefined {
    let enter: { share: number; track?: number } = { share: 0 };
    let leave: typeof enter = { share: 1 };
    for (const nearby of tracks) {
      const before = this.ruler.excessAt(from, nearby);
      const after = this.ruler.excessAt(to, nearby);
      const [share, { track }] = [before / (before - after), nearby];
      if (before > 0 && after > 0) return undefined;
      if (before > 0 && share > enter.share) enter = { share, track };
      if (after > 0 && share < leave.share) leave = { share, track };
    }
    if (enter.share >= leave.share) return undefined;

    const pointAt = (share: number): Point =>
      share === 0 ? from : share === 1 ? to : interpolate(from, to, share);
    const admits = (share: number): boolean => limits.admit(pointAt(share));
    const [entersWell, leavesWell] = [admits(enter.share), admits(leave.share)];
    if (!entersWell && !leavesWell) return undefined;
    if (!entersWell) enter = { share: edgeBetween(leave.share, enter.share, admits) };
    if (!leavesWell) leave = { share: edgeBetween(enter.share, leave.share, admits) };
    return [
      { point: pointAt(enter.share), track: enter.track },
      { point: pointAt(leave.share), track: leave.track },
    ];
  }

  private guessAt(from: Point, to: Point, { tracks, limits }: Undecided): Stretch | undefined {
    const [starts, ends] = [from, to].map(
      (end) => tracks.every((nearby) => this.ruler.excessAt(end, nearby) <= 0) && limits.admit(end),
    );
    if (!starts && !ends) return undefined;
    const edge = interpolate(from, to, starts ? ROUGH_SHARE : 1 - ROUGH_SHARE);
    return [{ point: starts ? from : edge }, { point: ends ? to : edge }];
  }
}

function edgeBetween(inside: number, outside: number, admits: (share: number) => boolean): number {
  for (let i = 0; i < BISECTIONS; i++) {
    const middle = (inside + outside) / 2;
    if (admits(middle)) inside = middle;
    else outside = middle;
  }
  return (inside + outside) / 2;
}

/**
 * A line's stretches as the side of a box. The lines that it ends on have already said whether its
 * ends are inside, and the outline closes only if it agrees with them.
 */
export function sideOf(
  [from, to]: readonly Point[],
  stretches: readonly Stretch[],
  startsInside: boolean,
  endsInside: boolean,
): Side {
  const crossings = stretches.flat();
  const meets = (end: Point, crossing?: Crossing): boolean =>
    crossing !== undefined && distance(crossing.point, end) === 0;
  const [meetsStart, meetsEnd] = [meets(from, crossings.at(0)), meets(to, crossings.at(-1))];
  if (startsInside && meetsStart) crossings.shift();
  else if (startsInside) crossings.unshift({ point: from });
  if (endsInside && meetsEnd) crossings.pop();
  else if (endsInside) crossings.push({ point: to });
  return { startsInside, crossings };
}
