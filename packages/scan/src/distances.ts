import { Capsules, clampFraction, type Outliner } from '@tmtb/geom/internal';
import type { Entry } from '@tmtb/search/internal';
import { Polylines } from './polylines.js';

/** Keeps a point's axis from dividing by zero. */
const TINY = 1e-300;
/** The numbers in a capsule of three dimensions. */
const STRIDE = 8;
/** Polylines are kept for the next tiles until they take this many numbers, or 16 MB. */
const MOST_NUMBERS = 2 ** 21;
const MOST_NODES = 2 ** 18;
const NONE = -1;

/** Room to work in, for one depth of opening. */
interface Level {
  /** For each capsule and point, a chord that none of the capsule's contents is nearer than. */
  bounds: Float64Array;
  /** Where the capsules are that were swept, and may need opening. */
  readonly swept: number[];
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
  private readonly polylines: Polylines;
  /** What `polylineOf` gave for each node. */
  private readonly known = new Map<number, number>();

  /** @param thinnest A capsule that is this thin is taken for its axis. */
  constructor(
    private readonly outliner: Outliner,
    private readonly thinnest: number,
    private readonly limit: number,
  ) {
    this.polylines = new Polylines(thinnest);
  }

  aim(points: Float64Array): void {
    this.points = points;
    if (3 * this.all.length === points.length) return;
    this.all = Int32Array.from({ length: points.length / 3 }, (_, point) => point);
    this.chords = new Float64Array(this.all.length);
  }

  measure({ list, start, end }: Entry): void {
    if (this.polylines.end > MOST_NUMBERS || this.known.size > MOST_NODES) {
      this.polylines.end = 0;
      this.known.clear();
    }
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
    const { bounds, swept, capsules, unsettled } = this.levelAt(depth, (end - start) / STRIDE);
    const { chords, points, polylines } = this;
    const loose = polylines.add(list, start, end);
    polylines.lower(loose, chords, points, active, count);
    polylines.end = loose;
    // First all of them give their upper bounds, so that few need to be opened.
    let rows = 0;
    for (let at = start; at < end; at += STRIDE) {
      if (list.thicknessAt(at) <= this.thinnest) continue;
      // A node with an axis may be a single run, whose polyline rules out points as quickly as a sweep.
      const polyline = isBall(list, at) ? NONE : this.polylineOf(list, at, capsules);
      if (polyline !== NONE) polylines.lower(polyline, chords, points, active, count);
      else this.sweep(list, (swept[rows] = at), active, count, bounds, count * rows++);
    }
    for (let row = 0; row < rows; row++) {
      let left = 0;
      for (let i = 0; i < count; i++) {
        unsettled[left] = active[i];
        left += +(bounds[count * row + i] < chords[active[i]]);
      }
      if (left === 0) continue;
      const polyline = this.polylineOf(list, swept[row], capsules);
      if (polyline !== NONE) polylines.lower(polyline, chords, points, unsettled, left);
      else {
        capsules.end = 0;
        this.outliner.open(list, swept[row], capsules);
        this.descend(capsules, 0, capsules.end, unsettled, left, depth + 1);
      }
    }
  }

  /** The polyline of a capsule, if that is a node of the index that holds only thin segments. */
  private polylineOf(list: Capsules, at: number, room: Capsules): number {
    const node = list.sourceAt(at);
    const known = node < 0 ? this.known.get(node) : NONE;
    if (known !== undefined) return known;
    room.end = 0;
    this.outliner.open(list, at, room);
    let isThin = true;
    for (let part = 0; part < room.end; part += STRIDE)
      isThin &&= room.thicknessAt(part) <= this.thinnest;
    const polyline = isThin ? this.polylines.add(room, 0, room.end) : NONE;
    this.known.set(node, polyline);
    return polyline;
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
      swept: [],
      capsules: new Capsules(3),
      unsettled: new Int32Array(0),
    });
    if (level.unsettled.length < length) level.unsettled = new Int32Array(2 * length);
    if (level.bounds.length < capsules * length)
      level.bounds = new Float64Array(2 * capsules * length);
    return level;
  }
}

function isBall({ data }: Capsules, at: number): boolean {
  return data[at + 3] === 0 && data[at + 4] === 0 && data[at + 5] === 0;
}
