import { distance, interpolate, type Point, type Space } from '@tmtb/geom/internal';
import type { Region } from '../region/region.js';
import type { Crossing, Side } from './rim.js';

/** What else a ball must meet, such as a stay. If a ball meets it, so does any ball that holds that one. */
export interface Condition {
  /** Nothing, if this ball fails it. Otherwise the same test, made quicker for balls inside this one. */
  within(center: Point, radius: number): Condition | undefined;
  /** The work of all such tests so far, in the walk's units. */
  work(): number;
}

/** What is not yet known to hold all over some box or line. */
export interface Undecided {
  readonly tracks: readonly number[];
  readonly region?: Region;
  readonly condition?: Condition;
}

export interface Sampling {
  /** Over this length, the distance to a track counts as changing evenly. */
  readonly step: number;
  /** The region and the condition are sampled this closely, near where they end. */
  readonly finest: number;
  /** Whether samples are too far apart to interpolate, so that the outline is put halfway between them. */
  readonly rough: boolean;
}

/** A stretch of a line that is in the area. */
type Stretch = [enter: Crossing, leave: Crossing];

/** A boundary that has no distance is placed to within 2 to the minus this, of the finest length. */
const BISECTIONS = 6;

/**
 * Finds where a straight line is in the area. Each track's reach is wide, however thin the strip
 * that they share. So each is followed by itself, and no strip falls between two samples.
 */
export class Transect {
  /** How many points have been measured. */
  points = 0;

  constructor(
    private readonly space: Space,
    private readonly level: number,
    private readonly sampling: Sampling,
  ) {}

  /** The stretches of a line that are in the area, in order. Its `length` may be overstated. */
  stretches(from: Point, to: Point, length: number, undecided: Undecided): Stretch[] {
    const found: Stretch[] = [];
    this.follow(from, to, length, undecided, found);
    return found;
  }

  /** What is undecided within `reach` of a point; or nothing, if none of that is in the area. */
  narrow(point: Point, reach: number, { tracks, region, condition }: Undecided) {
    const { level } = this;
    const chart = this.chartAt(point);
    const left: number[] = [];
    for (const track of tracks) {
      const measured = chart.distanceTo(track, Math.max(0, level - reach), 2 * (level + reach));
      if (measured > level + reach) return undefined;
      if (measured > level - reach) left.push(track);
    }
    const survey = region?.survey(chart, reach) ?? 'allowed';
    const possible = survey !== 'forbidden' && condition?.within(point, level + reach);
    if (survey === 'forbidden' || (condition && !possible)) return undefined;
    const isOpen = possible && !(level > reach && possible.within(point, level - reach));
    return {
      tracks: left,
      region: survey === 'allowed' ? undefined : region,
      condition: isOpen ? possible : undefined,
    } satisfies Undecided;
  }

  /** How far a point is beyond the reach of a track. */
  excessAt(point: Point, track: number): number {
    return this.chartAt(point).distanceTo(track) - this.level;
  }

  private follow(from: Point, to: Point, length: number, given: Undecided, found: Stretch[]): void {
    const middle = interpolate(from, to, 0.5);
    const left = this.narrow(middle, length / 2, given);
    if (!left) return;
    const isSampled = left.region ?? left.condition;
    const { step, finest, rough } = this.sampling;
    if (length > (isSampled ? finest : left.tracks.length > 0 ? step : Infinity)) {
      this.follow(from, middle, length / 2, left, found);
      this.follow(middle, to, length / 2, left, found);
      return;
    }
    const stretch = rough ? this.guessAt(from, to, left) : this.stretchOf(from, to, left);
    if (!stretch) return;
    const latest = found.at(-1);
    if (latest?.[1].point === stretch[0].point) latest[1] = stretch[1];
    else found.push(stretch);
  }

  /** The part of a short line that is in the area. An end that is inside is the very point given. */
  private stretchOf(from: Point, to: Point, undecided: Undecided): Stretch | undefined {
    let enter: { share: number; track?: number } = { share: 0 };
    let leave: typeof enter = { share: 1 };
    const [start, end] = [this.chartAt(from), this.chartAt(to)];
    for (const track of undecided.tracks) {
      const before = start.distanceTo(track) - this.level;
      const after = end.distanceTo(track) - this.level;
      if (before > 0 && after > 0) return undefined;
      const share = before / (before - after);
      if (before > 0 && share > enter.share) enter = { share, track };
      if (after > 0 && share < leave.share) leave = { share, track };
    }
    if (enter.share >= leave.share) return undefined;

    const pointAt = (share: number): Point =>
      share === 0 ? from : share === 1 ? to : interpolate(from, to, share);
    const admits = (share: number): boolean => this.admits(pointAt(share), undecided);
    const [entersWell, leavesWell] = [admits(enter.share), admits(leave.share)];
    if (!entersWell && !leavesWell) return undefined;
    if (!entersWell) enter = { share: edgeBetween(leave.share, enter.share, admits) };
    if (!leavesWell) leave = { share: edgeBetween(enter.share, leave.share, admits) };
    return [
      { point: pointAt(enter.share), track: enter.track },
      { point: pointAt(leave.share), track: leave.track },
    ];
  }

  private guessAt(from: Point, to: Point, undecided: Undecided): Stretch | undefined {
    const [starts, ends] = [from, to].map((end) => this.narrow(end, 0, undecided) !== undefined);
    const middle = interpolate(from, to, 0.5);
    if (!starts && !ends) return undefined;
    return [{ point: starts ? from : middle }, { point: ends ? to : middle }];
  }

  private admits(point: Point, { region, condition }: Undecided): boolean {
    if (region && !region.allows(this.chartAt(point))) return false;
    return !condition || condition.within(point, this.level) !== undefined;
  }

  private chartAt(point: Point) {
    this.points++;
    return this.space.chartAt(point);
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
