import type { Point } from '@tmtb/geom';
import type { Box } from '@tmtb/search/internal';
import type { Circles } from './circles.js';
import type { KeptCircles } from './kept-circles.js';
import { keyOf, type Lattice } from './lattice.js';
import type { Score } from './score.js';

/** Of tied circles the smallest is kept, but only so many boxes are searched for a mere tie. */
const MOST_TIED_BOXES = 2000;

export interface Candidate {
  readonly center: Point;
  /** The centre embedded, and the radius as a chord. */
  readonly point: Float64Array;
  readonly chord: number;
  readonly score: number;
  readonly tracks: Int32Array;
}

/** Finds the best circle under the true labels, then the best that does not overlap it, and so on. */
export class BestCircles {
  readonly found: Candidate[] = [];
  /** The best so far, in the search for the next. */
  best?: Candidate;
  /** A lower score than this does not even tie with the best so far. */
  private least = 0;
  private tiedBoxes = 0;
  /** For each tile that was measured, a score that no later circle there exceeds. */
  private readonly ceilings = new Map<string, number>();

  constructor(
    private readonly lattice: Lattice,
    private readonly circles: Circles,
    private readonly kept: KeptCircles,
    private readonly score: Score,
    private readonly isCase: Uint8Array,
  ) {}

  /** Returns whether there is another. After the first, only an excess of cases counts. */
  findNext(onTile: (tile: Box) => void): boolean {
    this.best = undefined;
    this.least = this.found.length > 0 ? this.score.tolerance : 0;
    this.lattice.forEachTile(this.mayMatter, (tile) => {
      const key = keyOf(tile);
      if ((this.ceilings.get(key) ?? Infinity) < this.least) return;
      onTile(tile);
      this.circles.measure(tile);
      const keeps = this.kept.wants(key);
      let ceiling = 0;
      for (let center = 0; center < this.circles.centers.length; center++)
        ceiling = Math.max(ceiling, this.tryCenter(center, keeps));
      if (keeps) this.kept.finish(key);
      this.ceilings.set(key, ceiling);
    });
    if (this.best) this.found.push(this.best);
    return this.best !== undefined;
  }

  private readonly mayMatter = ({ entries, count }: Box): boolean => {
    let cases = 0;
    for (let i = 0; i < count; i++) cases += this.isCase[entries[i].track];
    const bound = this.score.atMost(cases);
    if (cases === 0 || bound < this.least) return false;
    return this.beatsBest(bound) || this.tiedBoxes++ < MOST_TIED_BOXES;
  };

  private beatsBest(score: number): boolean {
    return !this.best || score > this.best.score + this.score.tolerance;
  }

  /** Returns a score that no circle there exceeds, among those that overlap no earlier one. */
  private tryCenter(center: number, keeps: boolean): number {
    const { circles, isCase } = this;
    let cases = 0;
    for (const track of circles.tracksNear(center)) cases += isCase[track];
    const isHopeless = cases === 0 || this.score.atMost(cases) < this.least;
    if (keeps || !isHopeless) circles.sortAbout(center);
    if (keeps) this.kept.add(circles);
    if (isHopeless) return this.score.atMost(cases);

    const { tracks, chords } = circles;
    const room = this.roomAt(center);
    let highest = (cases = 0);
    for (let count = 1; count <= circles.count && chords[count - 1] < room; count++) {
      cases += isCase[tracks[count - 1]];
      if (cases === 0 || !circles.endsAfter(count)) continue;
      const score = this.score.of(cases, count);
      if (score > highest) highest = score;
      if (score >= this.least) this.consider(center, count, score);
    }
    return highest;
  }

  private consider(center: number, count: number, score: number): void {
    const { centers, points, chords, tracks } = this.circles;
    const chord = chords[count - 1];
    if (this.beatsBest(score)) this.tiedBoxes = 0;
    else if (this.best && chord >= this.best.chord) return;
    const point = points.slice(3 * center, 3 * center + 3);
    this.best = { center: centers[center], point, chord, score, tracks: tracks.slice(0, count) };
    this.least = Math.max(this.least, score - this.score.tolerance);
  }

  /** The chord of the largest circle about a centre that overlaps no earlier one. */
  private roomAt(center: number): number {
    const { space, blur } = this.lattice;
    const { gauge } = space;
    const { points } = this.circles;
    let room = Infinity;
    for (const { point, chord } of this.found) {
      let squared = 0;
      for (let axis = 0; axis < 3; axis++)
        squared += (points[3 * center + axis] - point[axis]) ** 2;
      const apart = gauge.shortestDistance(Math.sqrt(squared));
      room = Math.min(room, apart - gauge.longestDistance(chord) - 2 * blur);
    }
    return room > 0 ? gauge.longestChord(room) : 0;
  }
}
