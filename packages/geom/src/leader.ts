import { gainAtMost } from './capsules.js';
import type { Runs } from './runs.js';
import { nearestFraction } from './segment.js';
import { roundingError } from './tolerance.js';
import type { Point } from './track-set.js';
import { distance, interpolate, norm } from './vector.js';

/** Asks for only what can be nearer than the segment `leader` to some point within `range`. */
export interface Rivalry {
  readonly leader: number;
  readonly range: number;
}

/** The nearest point of one segment, which rules out whatever stays behind it. */
export class Leader {
  private readonly foot: Point;
  private readonly toFoot: number;
  /** How far the true segment can be from `foot`. */
  private readonly slack: number;
  private readonly range: number;
  private readonly misranking?: (apart: number) => number;

  constructor(
    private readonly runs: Runs,
    point: Point,
    { leader, range }: Rivalry,
  ) {
    const chord = runs.chordOf(leader);
    this.foot = interpolate(chord.from, chord.to, nearestFraction(chord, point));
    this.toFoot = distance(this.foot, point);
    this.slack =
      runs.bulgeOf(leader) + roundingError(norm(point) + norm(chord.from) + norm(chord.to));
    this.range = range;
    this.misranking = runs.embedding.curve?.misranking(this.toFoot + this.slack + range);
  }

  beatsBox(boxes: Float64Array, at: number, toBox: number): boolean {
    if (toBox <= this.toFoot) return false;
    const { foot } = this;
    let squared = 0;
    for (let axis = 0, i = at; axis < foot.length; axis++, i += 2)
      squared += Math.max(foot[axis] - boxes[i], boxes[i + 1] - foot[axis]) ** 2;
    return this.beats(toBox, Math.sqrt(squared));
  }

  beatsSegment(segment: number, toSegment: number): boolean {
    if (toSegment <= this.toFoot) return false;
    if (this.beats(toSegment, Infinity)) return true;
    const { from, to } = this.runs.chordOf(segment);
    const apart = Math.max(distance(from, this.foot), distance(to, this.foot));
    return this.beats(toSegment, apart + this.runs.bulgeOf(segment));
  }

  private beats(toRival: number, apart: number): boolean {
    const { toFoot, slack, range } = this;
    const doubt = slack + (this.misranking?.(apart + slack) ?? 0);
    return toRival - toFoot > doubt + gainAtMost(range, apart, toRival + toFoot);
  }
}
