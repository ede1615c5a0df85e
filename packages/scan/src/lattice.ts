import {
  boxOf,
  norm,
  positionsIn,
  trackCount,
  type Chart,
  type Extent,
  type Point,
  type Space,
} from '@tmtb/geom/internal';
import { Region, Walk, type Box } from '@tmtb/search/internal';
import type { LatticeRequest } from './request.js';

/** Of the reach. A circle is matched if no track's closest approach is this near to its rim. */
const CLEARANCE_SHARE = 1 / 8;
/** A box with no more cells than this is a tile, whose centres are measured together. */
const MOST_CELLS = 100;
/** Of the clearance. No smaller piece of a cell is searched for an allowed point. */
const SMALLEST_SHARE = 1 / 64;

/** How far a chord to a capsule's axis can misjudge which of two tracks is nearer. */
function blurOf(space: Space, reach: number): number {
  const { gauge } = space;
  const chord = gauge.longestChord(reach);
  return space.tolerance(reach) + gauge.longestDistance(chord) - gauge.shortestDistance(chord);
}

/** Leads to one box on any thread: the position of a root, and then of a half at each split. */
export type Path = readonly number[];

/**
 * The centres of the family of circles. They depend on the tracks, but never on their labels.
 *
 * Every allowed point has a centre within the clearance, less a margin for blur. Moving a circle
 * that far changes no distance by more, so a circle with a clear rim keeps its set of tracks.
 */
export class Lattice {
  readonly blur: number;
  /** Whatever is farther than this from all of a tile is in none of its circles. */
  readonly radius: number;
  /** No allowed point is farther than this from a centre. */
  private readonly farthest: number;
  private readonly region: Region;
  private readonly roots: Extent[];
  private readonly walk: Walk;
  /** The latest path that was followed, with the boxes that each of its steps chose among. */
  private readonly trail: { step: number; boxes: Box[] }[] = [];

  constructor(
    readonly space: Space,
    readonly request: LatticeRequest,
    /** Is called between steps, and may throw to end the walk. */
    readonly check: () => void = () => undefined,
  ) {
    const { reach, at, avoidBalls = [], avoidPolygons = [], withinPolygons = [] } = request;
    this.blur = Math.max(blurOf(space, reach), request.exposure?.tolerance ?? 0);
    this.farthest = CLEARANCE_SHARE * reach - 2 * this.blur;
    this.region = new Region(space, request);
    const tracks = positionsIn(space.tracks);
    this.roots = at
      ? at.map((middle) => ({ middle, half: middle.map(() => 0) }))
      : coverOf(space, reach);
    // At a boundary, a centre may be moved out of its tile.
    const isBounded = avoidBalls.length + avoidPolygons.length + withinPolygons.length > 0;
    const radius = (this.radius = reach + 4 * this.blur + (isBounded && !at ? this.farthest : 0));
    const skip = tracks.length;
    this.walk = new Walk(space, { tracks, skip, radius, cutoff: radius, floor: 0, keepsAll: true });
  }

  /** Whether distances up to this reach are known well enough to leave most of the clearance. */
  static suits(space: Space, reach: number): boolean {
    return 4 * blurOf(space, reach) <= CLEARANCE_SHARE * reach;
  }

  get rootPaths(): Path[] {
    return this.roots.map((_, root) => [root]);
  }

  /**
   * The box at the end of a path, unless it has no track nearby or no allowed point. It is valid
   * until the next call. Only the steps that differ from the last path's take any work.
   */
  boxAt(path: Path): Box | undefined {
    const { trail } = this;
    let box: Box | undefined;
    for (let depth = 0; depth < path.length; depth++) {
      const step = path[depth];
      if (trail[depth]?.step !== step) {
        this.check();
        const boxes = box ? (trail[depth]?.boxes ?? this.halvesOf(box)) : this.rootAt(step);
        trail.splice(depth, Infinity, { step, boxes });
      }
      box = trail[depth].boxes.at(depth > 0 ? step : 0);
      if (!box) return undefined;
    }
    return box;
  }

  /** Each tile in the box at a path, but for those in the boxes that `matters` turns down. */
  *tilesAt(path: Path, matters: (box: Box) => boolean): Generator<Box> {
    const waiting = [this.boxAt(path)];
    // The splits below overwrite the boxes of any longer path.
    this.trail.splice(path.length);
    for (let box; (box = waiting.pop());) {
      this.check();
      if (!matters(box)) continue;
      if (this.isTile(box)) yield box;
      else waiting.push(...this.halvesOf(box).reverse());
    }
  }

  isTile(box: Box): boolean {
    return this.cellsIn(box) <= MOST_CELLS;
  }

  cellsIn(box: Box): number {
    let cells = 1;
    for (let axis = 0; axis < box.half.length; axis++) cells *= this.cellsAlong(axis, box);
    return cells;
  }

  centersOf(tile: Box): Point[] {
    const steps = tile.center.map((_, axis) => this.cellsAlong(axis, tile));
    const cells = divide(tile, steps);
    return tile.allowed
      ? cells.map(({ middle }) => middle)
      : cells.flatMap((cell) => this.allowedCenters(cell, this.farthest));
  }

  private rootAt(root: number): Box[] {
    const boxes: Box[] = [];
    this.walk.start([this.roots[root]], (box) => boxes.push(box));
    return boxes.filter((box) => this.isOpen(box));
  }

  /** The more promising comes first. */
  private halvesOf(parent: Box): Box[] {
    const boxes: Box[] = [];
    this.walk.split(parent, (box) => boxes.push(box));
    return boxes.filter((box) => this.isOpen(box));
  }

  private cellsAlong(axis: number, box: Box): number {
    const half = box.half[axis] * this.space.gauge.unitLength(axis, box);
    return half > 0 ? Math.ceil((half * Math.sqrt(box.half.length)) / this.farthest) : 1;
  }

  private isOpen(box: Box): boolean {
    if (box.count === 0) return false;
    if (box.allowed) return true;
    const chart = this.space.chartAt(box.center);
    if (this.request.at) return (box.allowed = this.region.allows(chart));
    const survey = this.region.survey(chart, box.halfDiagonal);
    box.allowed = survey === 'allowed';
    return survey !== 'forbidden';
  }

  /** Enough allowed centres for the allowed points of a cell, all within `halfDiagonal` of its middle. */
  private allowedCenters(cell: Cell, halfDiagonal: number): Point[] {
    const chart = this.space.chartAt(cell.middle);
    if (this.region.allows(chart)) return [cell.middle];
    if (this.region.survey(chart, halfDiagonal) === 'forbidden') return [];
    const moved = this.region.admit(chart);
    if (moved && distanceBetween(chart, moved) + halfDiagonal <= this.farthest)
      return [moved.center];
    if (halfDiagonal <= SMALLEST_SHARE * this.farthest) return [];
    const twoEachWay = cell.middle.map(() => 2);
    return divide(cell, twoEachWay).flatMap((piece) =>
      this.allowedCenters(piece, halfDiagonal / 2),
    );
  }
}

/** The same in every walk over one lattice. */
export function keyOf(tile: Box): string {
  return tile.middle.join();
}

interface Cell extends Extent {
  readonly middle: Point;
}

/** Equal cells, so many along each axis. */
function divide(box: Extent, steps: readonly number[]): Cell[] {
  const half = steps.map((count, axis) => box.half[axis] / count);
  const total = steps.reduce((product, count) => product * count);
  const cells: Cell[] = [];
  for (let cell = 0; cell < total; cell++) {
    const middle: number[] = [];
    for (let axis = 0, rest = cell; axis < steps.length; axis++) {
      middle.push(box.middle[axis] + (2 * (rest % steps[axis]) + 1 - steps[axis]) * half[axis]);
      rest = Math.floor(rest / steps[axis]);
    }
    cells.push({ middle, half });
  }
  return cells;
}

function distanceBetween(a: Chart, b: Chart): number {
  return norm(a.offsetOf(b.center));
}

/** Boxes that hold every point within reach of a track, and do not depend on the tracks' order. */
function coverOf(space: Space, reach: number): Extent[] {
  const { least, greatest } = boxOf(space.tracks.coords, space.tracks.dimension);
  const chart = space.chartAt(least.map((value, axis) => (value + greatest[axis]) / 2));
  let spread = 0;
  for (let track = 0; track < trackCount(space.tracks); track++)
    spread = Math.max(spread, chart.spreadOf(track));
  return chart.cover(spread + reach);
}
