import { Capsules, clampFraction, type Space } from '@tmtb/geom/internal';
import type { Box, Entry } from './box.js';
import { dot, Frame } from './frame.js';
import { MOST_WORDS, Spot, Stencil } from './stencil.js';

/** What the parts of a screen cost, in the stencil's steps, and how many make a unit of the walk's work. */
const STEPS = { track: 16, capsule: 8, glance: 2, halving: 32, perWork: 256 };
/** A grid is made coarser until it costs no more than this for each capsule. */
const MOST_STEPS_PER_CAPSULE = 150;
/** If the usual track would mark more than this share of the cells, too few would close. */
const MOST_MARKED = 0.6;
/** In a box that is this many times smaller than the ball, the sieve's round ends do better. */
const SMALLEST_BOX = 16;

/**
 * Rules out most of a box at once, where halving would take thousands of boxes.
 *
 * It lays a grid over the box, and draws each track on it as thick as the ball that is sought. No
 * centre lies in a cell that too many tracks miss. In a tangle the cells are square. Where the tracks
 * run side by side they are long and thin, down to one row, which is a projection on their normal.
 */
export class Screen {
  /** The chord for which it was made. No ball with a shorter one has its centre in a closed cell. */
  reach = 0;
  private readonly stencil = new Stencil();
  private readonly frame: Frame;
  private readonly spot = new Spot();
  /** The halves of a curved segment, for each depth of halving. */
  private readonly halves: Capsules[] = [];
  private halfDiagonal = 0;
  /** How many rows, and how many columns, one unit of length spans. */
  private perRow = 0;
  private perColumn = 0;

  /** @param finest No capsule that is this thin is halved. It also covers the rounding. */
  constructor(
    private readonly space: Space,
    private readonly finest: number,
  ) {
    this.frame = new Frame(space.gauge);
  }

  get work(): number {
    return this.stencil.steps / STEPS.perWork;
  }

  /**
   * Makes the screen of a box that may miss `spare` more tracks. Returns false instead if it would
   * cost more than the budget, or close little.
   */
  make(box: Box, reach: number, spare: number, budget: number): boolean {
    const { stencil, frame } = this;
    const { count, halfDiagonal } = box;
    if (!(reach < SMALLEST_BOX * halfDiagonal)) return false;
    stencil.steps += STEPS.track * count;
    if (!frame.fit(box)) return false;
    const entries = box.entries.slice(0, count);
    const capsules = entries.reduce((sum, entry) => sum + sizeOf(entry), 0);
    // So many rows that the usual track crosses about one column in each.
    const rowsFor = (words: number): number =>
      Math.ceil(32 * words * Math.min(1, (Math.PI / 2) * frame.slant)) || 1;
    const stepsFor = (words: number): number =>
      capsules * (2 * STEPS.capsule + rowsFor(words) / 4) +
      (count * rowsFor(words) * words * (2 + Math.log2(1 + spare))) / 6;
    let words = MOST_WORDS;
    while (words > 1 && stepsFor(words) > MOST_STEPS_PER_CAPSULE * capsules) words /= 2;
    if (stepsFor(words) > budget * STEPS.perWork) return false;

    [this.reach, this.halfDiagonal] = [reach, halfDiagonal];
    this.perRow = rowsFor(words) / (2 * halfDiagonal);
    this.perColumn = (32 * words) / (2 * halfDiagonal);
    stencil.steps += STEPS.glance * capsules;
    if (this.markedShare(entries) > MOST_MARKED) return false;

    stencil.reset(rowsFor(words), words, spare);
    // The sparsest tracks cost the least, and close the most.
    for (const { list, start, end } of entries.sort((a, b) => sizeOf(a) - sizeOf(b))) {
      this.draw(list, start, end, 0);
      if (!stencil.endTrack()) break;
    }
    return true;
  }

  /** Whether a box that lies within the screen's own meets an open cell. */
  admits({ point, halfDiagonal }: Box): boolean {
    const { frame } = this;
    const x = frame.offset(point, 0, frame.along);
    return this.stencil.isOpenAt(
      this.spotAt(x, frame.offset(point, 0, frame.across), halfDiagonal),
    );
  }

  /** A guess at the share of the cells that the usual track marks, were the ball a point. */
  private markedShare(entries: readonly Entry[]): number {
    const { halfDiagonal, perColumn } = this;
    let area = 0;
    for (const { list, start, end } of entries) {
      for (let at = start, { data } = list; at < end; at += list.stride) {
        const width = 2 * list.thicknessAt(at) + 4 / Math.PI / perColumn;
        const length = Math.sqrt(data[at + 3] ** 2 + data[at + 4] ** 2 + data[at + 5] ** 2);
        area += width * (width + Math.min(length, (Math.PI / 2) * halfDiagonal));
      }
    }
    return area / (entries.length * Math.PI * halfDiagonal ** 2);
  }

  private draw(list: Capsules, start: number, end: number, depth: number): void {
    const { stencil, frame, halfDiagonal, perRow, perColumn, finest } = this;
    const { data, stride } = list;
    for (let at = start; at < end; at += stride) {
      stencil.steps += STEPS.capsule;
      const thickness = list.thicknessAt(at);
      const spread = this.reach + thickness;
      const x = frame.offset(data, at, frame.along);
      const y = frame.offset(data, at, frame.across);
      const stepX = dot(data, at + 3, frame.along);
      const stepY = dot(data, at + 3, frame.across);
      // A long geodesic bulges by many cells. Runs of segments are left whole, as they may be vast.
      if (thickness * perColumn <= 1 || thickness <= finest || list.sourceAt(at) < 0) {
        stencil.draw(this.spotAt(x, y, spread), stepX * perRow, stepY * perColumn);
        continue;
      }
      const nearest = clampFraction(-(x * stepX + y * stepY) / (stepX ** 2 + stepY ** 2 || 1));
      if (Math.hypot(x + nearest * stepX, y + nearest * stepY) > halfDiagonal + spread + finest)
        continue;
      const halves = (this.halves[depth] ??= new Capsules(list.dimension));
      halves.end = 0;
      this.space.outliner.open(list, at, halves);
      stencil.steps += STEPS.halving;
      this.draw(halves, 0, halves.end, depth + 1);
    }
  }

  private spotAt(x: number, y: number, radius: number): Spot {
    const { spot, halfDiagonal, perRow, perColumn, finest } = this;
    spot.row = (x + halfDiagonal) * perRow;
    spot.column = (y + halfDiagonal) * perColumn;
    spot.rowSpread = (radius + finest) * perRow;
    spot.columnSpread = (radius + finest) * perColumn;
    return spot;
  }
}

function sizeOf({ list, start, end }: Entry): number {
  return (end - start) / list.stride;
}
