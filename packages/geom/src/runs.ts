import type { Capsules } from './capsules.js';
import { PartEnds } from './part-ends.js';
import { boundPoints } from './run-box.js';
import { strayOf } from './run-stray.js';
import { clampFraction, squaredDistanceToSegment, type Segment } from './segment.js';
import type { Point, TrackSet } from './track-set.js';

/** The most segments that are loaded or measured at once. */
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
    /**
     * Given a box in the tracks' own coordinates, writes one around every curve between its points
     * to `boxes[at...]`. Returns false instead if that would be a poor fit.
     */
    enclose(given: Float64Array, boxes: Float64Array, at: number): boolean;
    /**
     * For a run between positions `a` and `b` of the tracks' own coordinates, in a ball of this radius:
     * writes the most that one unit of each measures there. Returns how much farther the run can be
     * from its chord than its fixes are from the line that is straight in those coordinates.
     */
    straighten(a: number, b: number, radius: number, units: Float64Array): number;
    /**
     * Of two points `apart`, of which one is `chord` from a centre, the other is truly the farther
     * from it if its chord is longer by more than this.
     */
    misranking(chord: number): (apart: number) => number;
    /** Adds the two halves of the curve that a capsule stands for. */
    halve(list: Capsules, at: number, into: Capsules): void;
  };
}

/** The hot loops: bounding and measuring a run of consecutive segments, `from` up to `to`. */
export class Runs {
  readonly ends: PartEnds;
  /** What `measure` found for each segment of its run. */
  readonly squaredDistances = new Float64Array(RUN_LENGTH);
  /** How many segments have been measured. */
  measured = 0;
  private readonly planar: boolean;
  private readonly scratchBox: Float64Array;
  private readonly units = Float64Array.of(1, 1);

  constructor(
    private readonly tracks: TrackSet,
    readonly embedding: Embedding,
  ) {
    this.ends = new PartEnds(tracks);
    this.planar = embedding.dimension === 2 && !embedding.curve;
    this.scratchBox = new Float64Array(2 * embedding.dimension);
  }

  /**
   * Writes a box around any number of segments to `boxes[at...]`, as a least and a greatest value
   * per axis. It is made in the tracks' own coordinates, so that no fix need be converted.
   */
  bound(from: number, to: number, boxes: Float64Array, at: number): void {
    const { coords, dimension } = this.tracks;
    const { curve } = this.embedding;
    const fixes = this.ends.endOf(to - 1) - from + 1;
    const given = curve ? this.scratchBox : boxes;
    const moves = boundPoints(coords, dimension, from * dimension, fixes, given, curve ? 0 : at);
    // A run that only repeats the fix where the one before it ended keeps queries out.
    if (!moves && !this.ends.startsPart(from)) this.empty(boxes, at);
    else if (curve && !curve.enclose(given, boxes, at)) this.boundChords(from, to, boxes, at);
  }

  /**
   * Fills `squaredDistances`. A curved segment counts as near as it could be, and
   * one that only repeats the end of the segment before it as infinitely far.
   */
  measure(from: number, to: number, point: Point): void {
    const start = this.embedding.load(from, this.ends.endOf(to - 1));
    this.measured += to - from;
    if (this.planar) this.measureInPlane(from, to, start, point[0], point[1]);
    else this.measureInSpace(from, to, start, point);
  }

  /** Adds a capsule for each segment, but for those that only repeat the end of the one before. */
  outline(from: number, to: number, into: Capsules): void {
    const { ends, embedding } = this;
    const { coords, dimension, curve } = embedding;
    let a = embedding.load(from, ends.endOf(to - 1));
    for (let segment = from; segment < to; segment++, a += dimension) {
      const b = ends.has(segment) ? a : a + dimension;
      const squared = this.chordSquared(a, b);
      if (squared === 0 && !ends.startsPart(segment)) continue;
      into.push(coords, dimension, a, b, curve ? curve.bulge(squared) : 0, segment);
    }
  }

  /**
   * Adds the capsule about the line from a run's first fix to its last, and returns true; unless the
   * run has a break, or a ball of this radius around it is about as good. Only those two fixes are converted.
   */
  spine(from: number, to: number, radius: number, source: number, into: Capsules): boolean {
    const { ends, embedding, units } = this;
    const { coords, dimension } = this.tracks;
    const last = ends.endOf(to - 1);
    if (dimension < 2 || dimension > 3 || ends.anyIn(from, last)) return false;
    // A long run that is far from straight is given up early.
    const thickest = to - from > RUN_LENGTH ? radius / 2 : radius;
    const [a, b] = [from * dimension, last * dimension];
    const margin = embedding.curve?.straighten(a, b, radius, units) ?? 0;
    if (margin >= thickest) return false;
    const thickness = margin + strayOf(coords, dimension, a, b, units, thickest - margin);
    // Rounding must not pass a measurement that was cut short.
    if (thickness >= 0.99 * thickest) return false;
    const [start, end] = [embedding.load(from, from), embedding.load(last, last)];
    into.push(embedding.coords, embedding.dimension, start, end, thickness, source);
    return true;
  }

  /** A segment's straight chord. */
  chordOf(segment: number): Segment {
    const { embedding } = this;
    const last = this.ends.endOf(segment);
    const a = embedding.load(segment, last);
    const b = a + (last - segment) * embedding.dimension;
    const [from, to]: number[][] = [[], []];
    for (let axis = 0; axis < embedding.dimension; axis++) {
      from.push(embedding.coords[a + axis]);
      to.push(embedding.coords[b + axis]);
    }
    return { from, to };
  }

  /** The bulge of one segment. */
  bulgeOf(segment: number): number {
    const last = this.ends.endOf(segment);
    const start = this.embedding.load(segment, last);
    return this.embedding.curve?.bulge(this.longestChordSquared(segment, last, start)) ?? 0;
  }

  private empty(boxes: Float64Array, at: number): void {
    for (let i = 0; i < this.scratchBox.length; i += 2) {
      boxes[at + i] = Infinity;
      boxes[at + i + 1] = -Infinity;
    }
  }

  /** The box around the converted fixes, padded by the largest bulge. */
  private boundChords(from: number, to: number, boxes: Float64Array, at: number): void {
    const { embedding, scratchBox: box } = this;
    const { coords, dimension, curve } = embedding;
    this.empty(boxes, at);
    for (let first = from; first < to; first += RUN_LENGTH) {
      const last = this.ends.endOf(Math.min(to, first + RUN_LENGTH) - 1);
      const start = embedding.load(first, last);
      const padding = curve?.bulge(this.longestChordSquared(first, last, start)) ?? 0;
      boundPoints(coords, dimension, start, last - first + 1, box, 0);
      for (let i = 0; i < box.length; i += 2) {
        boxes[at + i] = Math.min(boxes[at + i], box[i] - padding);
        boxes[at + i + 1] = Math.max(boxes[at + i + 1], box[i + 1] + padding);
      }
    }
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
      const fraction =
        lengthSquared > 0 ? clampFraction((offX * stepX + offY * stepY) / lengthSquared) : 0;
      squaredDistances[segment - from] =
        lengthSquared > 0 || ends.startsPart(segment)
          ? (offX - fraction * stepX) ** 2 + (offY - fraction * stepY) ** 2
          : Infinity;
    }
  }

  private measureInSpace(from: number, to: number, start: number, point: Point): void {
    const { coords, dimension, curve } = this.embedding;
    for (let segment = from, a = start; segment < to; segment++, a += dimension) {
      const b = this.ends.has(segment) ? a : a + dimension;
      let squared = Infinity;
      if (coords[a] !== coords[b] || this.chordSquared(a, b) > 0 || this.ends.startsPart(segment)) {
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
