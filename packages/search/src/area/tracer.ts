import { interpolate, type Point, type Space } from '@tmtb/geom/internal';
import type { Box } from '../walk/box.js';
import { Walk } from '../walk/walk.js';
import type { Region } from '../region/region.js';
import { Limits, type Condition } from './limits.js';
import { chordsOf, halveRim, OUTSIDE, type Crossing, type Rim, type Side } from './rim.js';
import { Ruler } from './ruler.js';
import { sideOf, Transect, type Sampling, type Undecided } from './transect.js';

/** An edge of the outline follows a track's reach if it strays by at most this share of the resolution. */
const STRAIGHT_SHARE = 1 / 32;
/** In a box up to this share of the reach wide, straight edges are taken to be all of the outline. */
const SMALL_SHARE = 1 / 2;
/** The first box is this much larger than the frame, so that its own rim is outside the area. */
const MARGIN = 17 / 16;
/** What a box costs beside its measurements, in the walk's units of work. */
const WORK_PER_BOX = 4;
/** A box with more segments near it than this is surely not down to one. */
const FEW_SEGMENTS = 4;

/** The centres that are within `level` of each of `tracks`, in the region, and meet the condition. */
export interface Outlined {
  readonly space: Space;
  /** One of them. The first two cuts pass through it, so its patch is found however small that is. */
  readonly center: Point;
  readonly level: number;
  readonly tracks: readonly number[];
  readonly region: Region;
  readonly condition?: Condition;
  readonly shouldStop: () => boolean;
}

export interface Detail extends Omit<Sampling, 'step'> {
  /** Only what lies between these two corners is traced. */
  readonly frame: readonly [least: Point, greatest: Point];
  /** No box is halved that is narrower than this. */
  readonly resolution: number;
  readonly mostWork: number;
}

/**
 * Traces an area's outline. The walk halves boxes, and each cut is searched for where the outline
 * crosses it. A box is left whole once straight edges between the crossings on its rim will do, so
 * a long strip takes a few boxes for each bend, whatever its width and direction.
 */
export class Tracer {
  private readonly walk: Walk;
  private readonly ruler: Ruler;
  private readonly transect: Transect;
  private readonly straight: number;
  private readonly linked: Crossing[] = [];
  private boxes = 0;
  private mostWork = Infinity;

  constructor(
    private readonly area: Outlined,
    private readonly detail: Detail,
  ) {
    const { space, tracks, level } = area;
    const floor = level - space.tolerance(level);
    this.walk = new Walk(space, { tracks, skip: 0, cutoff: level, radius: level, floor });
    this.straight = STRAIGHT_SHARE * detail.resolution;
    // Along a line of this length, a circle of the reach leaves its chord by half of `straight`.
    const step = Math.sqrt(4 * level * this.straight);
    const { resolution, finest, rough } = detail;
    const sampling = rough
      ? { step: resolution, finest: resolution, rough }
      : { step, finest: Math.min(step, finest), rough };
    // Distances are measured finely at any resolution, since a strip may be far thinner than that.
    this.ruler = new Ruler(space, level, STRAIGHT_SHARE * finest);
    this.transect = new Transect(this.ruler, sampling);
  }

  /** Outer rings run counterclockwise and holes clockwise. Nothing, if that is too much work. */
  rings(): Point[][] | undefined {
    const { space, center, level, region, condition } = this.area;
    const [least, greatest] = this.detail.frame;
    const half = center.map((at, axis) => MARGIN * Math.max(at - least[axis], greatest[axis] - at));
    const rim: Rim = center.map(() => [OUTSIDE, OUTSIDE]);
    const limits = new Limits(space, level, region, condition);
    this.mostWork = this.work + this.detail.mostWork;
    this.walk.start([{ middle: center, half }], (box) => this.visit(box, rim, limits));
    return this.work > this.mostWork ? undefined : this.linked.map(ringFrom).filter(isRing);
  }

  private get work(): number {
    const measuring = this.walk.work + this.ruler.work + (this.area.condition?.work() ?? 0);
    return WORK_PER_BOX * this.boxes + measuring;
  }

  private visit(box: Box, rim: Rim, inherited: Limits): void {
    if (this.area.shouldStop()) this.mostWork = -1;
    if (this.work > this.mostWork) return;
    this.boxes++;
    const limits = this.framed(box, 1) && inherited.within(box.center, box.halfDiagonal);
    const undecided = limits && { limits, tracks: box.entries.slice(0, box.count) };
    if (!undecided || this.isTraced(box, rim, undecided)) return this.link(rim);

    // The first two cuts meet at the centre.
    const axis = box.depth < 2 ? (box.longest = box.depth) : box.longest;
    const halves: (Box | undefined)[] = [undefined, undefined];
    this.walk.split(box, (half) => (halves[+(half.middle[axis] > box.middle[axis])] = half));
    const rims = halveRim(rim, axis, box.middle[axis], (startsInside, endsInside) =>
      this.cut(box, axis, halves.every(Boolean) ? undecided : undefined, startsInside, endsInside),
    );
    halves.forEach((half, i) =>
      half ? this.visit(half, rims[i], undecided.limits) : this.link(rims[i]),
    );
  }

  private isTraced(box: Box, rim: Rim, { tracks, limits }: Undecided): boolean {
    if (box.depth < 2) return false;
    if (Math.SQRT2 * box.halfDiagonal <= this.detail.resolution) return true;
    if (limits.areOpen || !this.framed(box, -1)) return false;
    if (tracks.length === 0) return true;
    const chords = chordsOf(rim);
    if (chords.length === 0 || !chords.every(([from, to]) => this.followsReach(from, to, tracks)))
      return false;
    const { space, level } = this.area;
    if (Math.SQRT2 * box.halfDiagonal <= SMALL_SHARE * level) return true;
    // With one segment of each track near, the area is convex here, so the chords are all its outline.
    const chart = space.chartAt(box.center);
    return tracks.every(
      ({ track }) =>
        chart.segmentsWithin(track, level + box.halfDiagonal, FEW_SEGMENTS)?.length === 1,
    );
  }

  /** At two points, since a line that bends both ways may cross its chord in the middle. */
  private followsReach(from: Crossing, to: Crossing, tracks: Undecided['tracks']): boolean {
    const nearby = from.track === to.track && tracks.find(({ track }) => track === from.track);
    if (!nearby) return false;
    const strays = (share: number): number =>
      Math.abs(this.ruler.excessAt(interpolate(from.point, to.point, share), nearby));
    return strays(1 / 3) <= this.straight && strays(2 / 3) <= this.straight;
  }

  /** @param undecided Absent if the cut is known to be outside the area. */
  private cut(
    { middle, half }: Box,
    axis: number,
    undecided: Undecided | undefined,
    startsInside: boolean,
    endsInside: boolean,
  ): Side {
    const [least, greatest] = this.detail.frame;
    const along = 1 - axis;
    const pointAt = (at: number): Point => (axis === 0 ? [middle[0], at] : [at, middle[1]]);
    const ends = [middle[along] - half[along], middle[along] + half[along]];
    const [low, high] = [Math.max(least[along], ends[0]), Math.min(greatest[along], ends[1])];
    const isFramed = low < high && least[axis] <= middle[axis] && middle[axis] <= greatest[axis];
    if (!undecided || !isFramed) return sideOf(ends.map(pointAt), [], startsInside, endsInside);

    const extent = {
      middle: pointAt((low + high) / 2),
      half: [0, 0].with(along, (high - low) / 2),
    };
    const length = (high - low) * this.area.space.gauge.unitLength(along, extent);
    const stretches = this.transect.stretches(pointAt(low), pointAt(high), length, undecided);
    return sideOf(ends.map(pointAt), stretches, startsInside, endsInside);
  }

  /** Whether some of the box is in the frame, for a `sign` of 1; or all of it, for -1. */
  private framed({ middle, half }: Box, sign: number): boolean {
    const [least, greatest] = this.detail.frame;
    return middle.every(
      (at, axis) =>
        at + sign * half[axis] >= least[axis] && at - sign * half[axis] <= greatest[axis],
    );
  }

  private link(rim: Rim): void {
    for (const [from, to] of chordsOf(rim)) {
      from.next = to;
      this.linked.push(from);
    }
  }
}

/** Takes the links apart as it goes, so that each ring is given once. */
function ringFrom(start: Crossing): Point[] {
  const ring: Point[] = [];
  for (let at = start, next = at.next; next; at = next, next = at.next) {
    if (at.point.some((value, axis) => value !== next?.point[axis])) ring.push(at.point);
    at.next = undefined;
  }
  return ring;
}

function isRing(points: readonly Point[]): boolean {
  return points.length >= 3;
}
