import type { Point } from '@tmtb/geom';
import type { Box } from '@tmtb/search/internal';
import type { Circles } from './circles.js';
import type { KeptCircles } from './kept-circles.js';
import { keyOf, type Lattice } from './lattice.js';
import type { Score } from './score.js';

/** Of tied circles the smallest is kept, but only so many boxes are searched for a mere tie. */
const MOST_TIED_BOXES = 2000;
const MOST_TIES = 100;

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
  /** Circles that score as high as the first, no two of which could overlap. */
  private tied: Candidate[] = [];
  private readonly cases: Int32Array;
  /** For each tile that was measured, a score that no later circle there exceeds. */
  private readonly ceilings = new Map<string, number>();

  constructor(
    private readonly lattice: Lattice,
    private readonly circles: Circles,
    private readonly kept: KeptCircles,
    private readonly score: Score,
    private readonly isCase: Uint8Array,
  ) {
    this.cases = new Int32Array(isCase.length + 1);
  }

  /** Some of the circles elsewhere that score as high as the best. */
  get ties(): Candidate[] {
    const [first] = this.found;
    return first ? this.tied.filter(({ point }) => this.isFarFrom(first, point)) : [];
  }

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
    for (let i = 0; i < count; i++) cases += this.isCase[(this.cases[cases] = entries[i].track)];
    const bound = this.score.atMost(this.cases, cases);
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
    for (const track of circles.tracksNear(center)) cases += isCase[(this.cases[cases] = track)];
    const bound = this.score.atMost(this.cases, cases);
    const isHopeless = cases === 0 || bound < this.least;
    if (keeps || !isHopeless) circles.sortAbout(center);
    if (keeps) this.kept.add(circles);
    if (isHopeless) return bound;

    const { tracks, chords } = circles;
    const room = this.roomAt(center);
    const { weights, expected: chances } = this.score;
    let [highest, ofCases, ofAll, expected] = [(cases = 0), 0, 0, 0];
    for (let count = 1; count <= circles.count && chords[count - 1] < room; count++) {
      const track = tracks[count - 1];
      cases += isCase[track];
      ofCases += isCase[track] * weights[track];
      ofAll += weights[track];
      expected += chances[track];
      if (cases === 0 || !circles.endsAfter(count)) continue;
      const score = this.score.of(ofCases, ofAll, expected);
      if (score > highest) highest = score;
      if (score >= this.least) this.consider(center, count, score);
    }
    return highest;
  }

  private consider(center: number, count: number, score: number): void {
    const { centers, points, chords, tracks } = this.circles;
    const chord = chords[count - 1];
    const point = points.subarray(3 * center, 3 * center + 3);
    const [isFirst, beats] = [this.found.length === 0, this.beatsBest(score)];
    if (beats) [this.tiedBoxes, this.tied] = [0, isFirst ? [] : this.tied];
    const isNewTie =
      isFirst &&
      this.tied.length < MOST_TIES &&
      this.tied.every((one) => this.isFarFrom(one, point));
    const isBest = beats || chord < (this.best as Candidate).chord;
    if (!isNewTie && !isBest) return;
    const circle = {
      center: centers[center],
      point: point.slice(),
      chord,
      score,
      tracks: tracks.slice(0, count),
    };
    if (isNewTie) this.tied.push(circle);
    if (isBest) this.best = circle;
    this.least = Math.max(this.least, score - this.score.tolerance);
  }

  private isFarFrom({ point: [x, y, z] }: Candidate, point: Float64Array): boolean {
    return Math.hypot(point[0] - x, point[1] - y, point[2] - z) > 2 * this.lattice.request.reach;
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
