import { Capsules, clampFraction, type Outliner } from '@tmtb/geom/internal';
import type { Entry } from '@tmtb/search/internal';
import { Polyline } from './polyline.js';

/** Keeps a point's axis from dividing by zero. */
const TINY = 1e-300;
/** The numbers in a capsule of three dimensions. */
const STRIDE = 8;

/** Room to work in, for one depth of opening. */
interface Level {
  /** For each capsule and point, a chord that none of the capsule's contents is nearer than. */
  bounds: Float64Array;
  /** What the latest capsule held, and the points to which that may be nearest. */
  readonly capsules: Capsules;
  unsettled: Int32Array;
}

/**
 * Chords from many nearby points to one track. A capsule is opened once for all of them,
 * and its contents are measured only from the points to which they may be nearest.
 */
export class Distances {
  /** The result for each point, or the limit if that is less. */
  chords = new Float64Array(0);
  /** Three coordinates for each point. */
  private points: Float64Array = new Float64Array(0);
  private readonly levels: Level[] = [];
  private all = new Int32Array(0);
  private readonly polyline: Polyline;

  /** @param thinnest A capsule that is this thin is taken for its axis. */
  constructor(
    private readonly outliner: Outliner,
    private readonly thinnest: number,
    private readonly limit: number,
  ) {
    this.polyline = new Polyline(thinnest / 4);
  }

  aim(points: Float64Array): void {
    this.points = points;
    if (3 * this.all.length === points.length) return;
    this.all = Int32Array.from({ length: points.length / 3 }, (_, point) => point);
    this.chords = new Float64Array(this.all.length);
  }

  measure({ list, start, end }: Entry): void {
    this.chords.fill(this.limit);
    this.descend(list, start, end, this.all, this.all.length, 0);
  }

  private descend(
    list: Capsules,
    start: number,
    end: number,
    active: Int32Array,
    count: number,
    depth: number,
  ): void {
    const level = this.levelAt(depth, (end - start) / STRIDE);
    const { bounds, capsules, unsettled } = level;
    const { chords, polyline } = this;
    // First all of them give their upper bounds, so that few need to be opened.
    polyline.clear((end - start) / STRIDE);
    for (let at = start, row = 0; at < end; at += STRIDE, row += count) {
      if (list.thicknessAt(at) <= this.thinnest) polyline.add(list, at);
      else this.sweep(list, at, active, count, bounds, row);
    }
    if (!polyline.isEmpty) polyline.lower(chords, this.points, active, count);
    for (let at = start, row = 0; at < end; at += STRIDE, row += count) {
      if (list.thicknessAt(at) <= this.thinnest) continue;
      let left = 0;
      for (let i = 0; i < count; i++) {
        unsettled[left] = active[i];
        left += +(bounds[row + i] < chords[active[i]]);
      }
      if (left === 0) continue;
      capsules.end = 0;
      this.outliner.open(list, at, capsules);
      this.descend(capsules, 0, capsules.end, unsettled, left, depth + 1);
    }
  }

  /** Lowers the chords by one capsule, and writes its lower bounds from `bounds[row]` on. */
  private sweep(
    { data }: Capsules,
    at: number,
    active: Int32Array,
    count: number,
    bounds: Float64Array,
    row: number,
  ): void {
    const { points, chords } = this;
    const startX = data[at];
    const startY = data[at + 1];
    const startZ = data[at + 2];
    const stepX = data[at + 3];
    const stepY = data[at + 4];
    const stepZ = data[at + 5];
    const thickness = data[at + 6];
    const perSquare = 1 / (stepX * stepX + stepY * stepY + stepZ * stepZ + TINY);
    for (let i = 0; i < count; i++) {
      const point = active[i];
      const offX = points[3 * point] - startX;
      const offY = points[3 * point + 1] - startY;
      const offZ = points[3 * point + 2] - startZ;
      const fraction = clampFraction((offX * stepX + offY * stepY + offZ * stepZ) * perSquare);
      const x = fraction * stepX - offX;
      const y = fraction * stepY - offY;
      const z = fraction * stepZ - offZ;
      const chord = Math.sqrt(x * x + y * y + z * z);
      bounds[row + i] = chord - thickness;
      if (chord + thickness < chords[point]) chords[point] = chord + thickness;
    }
  }

  private levelAt(depth: number, capsules: number): Level {
    const { length } = this.all;
    const level = (this.levels[depth] ??= {
      bounds: new Float64Array(0),
      capsules: new Capsules(3),
      unsettled: new Int32Array(0),
    });
    if (level.unsettled.length < length) level.unsettled = new Int32Array(2 * length);
    if (level.bounds.length < capsules * length)
      level.bounds = new Float64Array(2 * capsules * length);
    return level;
  }
}
