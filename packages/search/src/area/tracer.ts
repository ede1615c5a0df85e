import { interpolate, type Point, type Space } from '@tmtb/geom/internal';
import type { Box } from '../walk/box.js';
import { Walk } from '../walk/walk.js';
import { chordsOf, halveRim, OUTSIDE, type Crossing, type Rim, type Side } from './rim.js';
import { sideOf, Transect, type Sampling, type Undecided } from './transect.js';

/** An edge of the outline follows a track's reach if it strays by at most this share of the resolution. */
const STRAIGHT_SHARE = 1 / 32;
/** In a box up to this share of the reach wide, straight edges are taken to be all of the outline. */
const SMALL_SHARE = 1 / 2;
/** The first box is this much larger than the frame, so that its own rim is outside the area. */
const MARGIN = 17 / 16;
/** What a box and a measured point cost, beside the segments that are read, in the walk's units of work. */
const WORK = { ofBox: 4, ofPoint: 1, segmentsPerUnit: 32 };
/** A box with more segments near it than this is surely not down to one. */
const FEW_SEGMENTS = 4;

/** The centres that are within `level` of each of `tracks`, and that the rest admits. */
export interface Outlined extends Undecided {
  readonly space: Space;
  /** One of them. The first two cuts pass through it, so its patch is found however small that is. */
  readonly center: Point;
  readonly level: number;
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
    this.transect = new Transect(
      space,
      level,
      rough
        ? { step: resolution, finest: resolution, rough }
        : { step, finest: Math.min(step, finest), rough },
    );
  }

  /** Outer rings run counterclockwise and holes clockwise. Nothing, if that is too much work. */
  rings(): Point[][] | undefined {
    const { center } = this.area;
    const [least, greatest] = this.detail.frame;
    const half = center.map((at, axis) => MARGIN * Math.max(at - least[axis], greatest[axis] - at));
    const rim: Rim = center.map(() => [OUTSIDE, OUTSIDE]);
    this.mostWork = this.work + this.detail.mostWork;
    this.walk.start([{ middle: center, half }], (box) => this.visit(box, rim, this.area));
    return this.work > this.mostWork ? undefined : this.linked.map(ringFrom).filter(isRing);
  }

  private get work(): number {
    const { space, condition } = this.area;
    const own = WORK.ofBox * this.boxes + WORK.ofPoint * this.transect.points;
    return own + this.walk.work + space.effort() / WORK.segmentsPerUnit + (condition?.work() ?? 0);
  }

  private visit(box: Box, rim: Rim, inherited: Undecided): void {
    if (this.work > this.mostWork) return;
    this.boxes++;
    const { region, condition } = inherited;
    const rest =
      (region ?? condition)
        ? this.transect.narrow(box.center, box.reach, { tracks: [], region, condition })
        : inherited;
    const undecided = rest && this.framed(box, 1) && { ...rest, tracks: box.tracks };
    if (!undecided || this.isTraced(box, rim, undecided)) return this.link(rim);

    // The first two cuts meet at the centre.
    const axis = box.depth < 2 ? (box.longest = box.depth) : box.longest;
    const halves: (Box | undefined)[] = [undefined, undefined];
    this.walk.split(box, (half) => (halves[+(half.middle[axis] > box.middle[axis])] = half));
    const rims = halveRim(rim, axis, box.middle[axis], (startsInside, endsInside) =>
      this.cut(box, axis, halves.every(Boolean) ? undecided : undefined, startsInside, endsInside),
    );
    halves.forEach((half, i) => (half ? this.visit(half, rims[i], undecided) : this.link(rims[i])));
  }

  private isTraced(box: Box, rim: Rim, { tracks, region, condition }: Undecided): boolean {
    if (box.depth < 2) return false;
    if (Math.SQRT2 * box.reach <= this.detail.resolution) return true;
    if ((region ?? condition) || !this.framed(box, -1)) return false;
    if (tracks.length === 0) return true;
    const chords = chordsOf(rim);
    if (chords.length === 0 || !chords.every(([from, to]) => this.followsReach(from, to)))
      return false;
    const { space, level } = this.area;
    if (Math.SQRT2 * box.reach <= SMALL_SHARE * level) return true;
    // With one segment of each track near, the area is convex here, so the chords are all its outline.
    const chart = space.chartAt(box.center);
    return tracks.every(
      (track) => chart.segmentsWithin(track, level + box.reach, FEW_SEGMENTS)?.length === 1,
    );
  }

  /** At two points, since a line that bends both ways may cross its chord in the middle. */
  private followsReach({ point: from, track }: Crossing, to: Crossing): boolean {
    if (track === undefined || track !== to.track) return false;
    const strays = (share: number): number =>
      Math.abs(this.transect.excessAt(interpolate(from, to.point, share), track));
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
