import { PartEnds } from './part-ends.js';
import { squaredDistanceToSegment } from './segment.js';
import { roundingError } from './tolerance.js';
import type { Point, TrackSet } from './track-set.js';

/** The most segments that are loaded, bounded or measured at once. */
export const RUN_LENGTH = 16;

/** Cartesian coordinates for fixes, a run at a time, so that they need not all be stored. */
export interface Embedding {
  readonly dimension: number;
  readonly coords: Float64Array;
  /** Makes fixes `first` to `last` available in `coords`, and returns where `first` starts. */
  load(first: number, last: number): number;
  /** Present if segments are curves between their fixes. */
  readonly curve?: {
    /** How far one can stray from its straight chord. */
    bulge(chordSquared: number): number;
    /**
     * A lower bound on the squared distance to the one between positions `a` and `b` of `coords`.
     * As a distance, it is at most two bulges short.
     */
    squaredDistanceAtLeast(a: number, b: number, point: Point): number;
  };
}

/** The hot loops: bounding and measuring a run of consecutive segments, `from` up to `to`. */
export class Runs {
  readonly ends: PartEnds;
  /** What `measure` found for each segment of its run. */
  readonly squaredDistances = new Float64Array(RUN_LENGTH);
  private readonly planar: boolean;

  constructor(
    tracks: TrackSet,
    readonly embedding: Embedding,
  ) {
    this.ends = new PartEnds(tracks);
    this.planar = embedding.dimension === 2 && !embedding.curve;
  }

  /** Writes a box around the run to `boxes[at...]`, as a least and a greatest value per axis. */
  bound(from: number, to: number, boxes: Float64Array, at: number): void {
    const { coords, dimension, curve } = this.embedding;
    const last = this.ends.endOf(to - 1);
    const start = this.embedding.load(from, last);
    const stop = start + (last - from) * dimension;
    const padding = curve?.bulge(this.longestChordSquared(from, last, start)) ?? 0;
    let moves = false;
    for (let axis = 0; axis < dimension; axis++) {
      // Comparisons along a wandering track defeat branch prediction. Taking min and max as
      // (a + b ∓ |a - b|) / 2, two fixes at a time, measured five times as fast.
      const origin = coords[start + axis];
      let twiceLeast = 0;
      let twiceGreatest = 0;
      for (let i = stop + axis; i > start + axis; i -= 2 * dimension) {
        const a = coords[i] - origin;
        const b = coords[i - dimension] - origin;
        const low = a + b - Math.abs(a - b);
        const high = a + b + Math.abs(a - b);
        twiceLeast = (twiceLeast + low - Math.abs(twiceLeast - low)) * 0.5;
        twiceGreatest = (twiceGreatest + high + Math.abs(twiceGreatest - high)) * 0.5;
      }
      const margin = padding + roundingError(twiceGreatest - twiceLeast);
      boxes[at + 2 * axis] = origin + (twiceLeast * 0.5 - margin);
      boxes[at + 2 * axis + 1] = origin + (twiceGreatest * 0.5 + margin);
      moves ||= twiceLeast < twiceGreatest;
    }
    if (moves || this.ends.startsPart(from)) return;
    // The run only repeats the fix where the one before it ended: an empty box keeps queries out.
    for (let axis = 0; axis < dimension; axis++) {
      boxes[at + 2 * axis] = Infinity;
      boxes[at + 2 * axis + 1] = -Infinity;
    }
  }

  /**
   * Fills `squaredDistances`. A curved segment counts as near as it could be, and
   * one that only repeats the end of the segment before it as infinitely far.
   */
  measure(from: number, to: number, point: Point): void {
    const start = this.embedding.load(from, this.ends.endOf(to - 1));
    if (this.planar) this.measureInPlane(from, to, start, point[0], point[1]);
    else this.measureInSpace(from, to, start, point);
  }

  /** The bulge of one segment. */
  bulgeOf(segment: number): number {
    const last = this.ends.endOf(segment);
    const start = this.embedding.load(segment, last);
    return this.embedding.curve?.bulge(this.longestChordSquared(segment, last, start)) ?? 0;
  }

  private measureInPlane(from: number, to: number, start: number, x: number, y: number): void {
    const { ends, squaredDistances } = this;
    const { coords } = this.embedding;
    for (let segment = from, a = start; segment < to; segment++, a += 2) {
      const b = ends.has(segment) ? a : a + 2;
      const stepX = coords[b] - coords[a];
      const stepY = coords[b + 1] - coords[a + 1];
      const offX = x - coords[a];
      const offY = y - coords[a + 1];
      const lengthSquared = stepX * stepX + stepY * stepY;
      const along = offX * stepX + offY * stepY;
      const fraction = along <= 0 ? 0 : along >= lengthSquared ? 1 : along / lengthSquared;
      squaredDistances[segment - from] =
        lengthSquared > 0 || this.ends.startsPart(segment)
          ? (offX - fraction * stepX) ** 2 + (offY - fraction * stepY) ** 2
          : Infinity;
    }
  }

  private measureInSpace(from: number, to: number, start: number, point: Point): void {
    const { coords, dimension, curve } = this.embedding;
    for (let segment = from, a = start; segment < to; segment++, a += dimension) {
      const b = this.ends.has(segment) ? a : a + dimension;
      let squared = Infinity;
      if (this.chordSquared(a, b) > 0 || this.ends.startsPart(segment)) {
        squared = curve
          ? curve.squaredDistanceAtLeast(a, b, point)
          : squaredDistanceToSegment(coords, a, b, point);
      }
      this.squaredDistances[segment - from] = squared;
    }
  }

  private longestChordSquared(first: number, last: number, start: number): number {
    const { dimension } = this.embedding;
    let longest = 0;
    for (let fix = first, a = start; fix < last; fix++, a += dimension) {
      if (!this.ends.has(fix)) longest = Math.max(longest, this.chordSquared(a, a + dimension));
    }
    return longest;
  }

  private chordSquared(a: number, b: number): number {
    const { coords, dimension } = this.embedding;
    let squared = 0;
    for (let axis = 0; axis < dimension; axis++)
      squared += (coords[b + axis] - coords[a + axis]) ** 2;
    return squared;
  }
}
