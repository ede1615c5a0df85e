import type { Steps } from '@tmtb/core/internal';
import type { Point } from '@tmtb/geom';
import type { Box } from '@tmtb/search/internal';
import { Keeper, type Keeping, type KeptTiles } from './kept-circles.js';
import { keyOf, type Path } from './lattice.js';
import type { Scanner } from './scanner.js';
import { sizeOf, type Size } from './size.js';

export interface Candidate {
  readonly center: Point;
  /** The centre embedded, and the radius as a chord. */
  readonly point: Point;
  readonly chord: number;
  readonly score: number;
  readonly tracks: Int32Array;
}

export interface Exploring {
  /** The earlier sites, which no circle may overlap. */
  readonly found: readonly Candidate[];
}

/** A district, with what was known when its turn came. */
export interface Errand extends Keeping {
  readonly path: Path;
  /** No lower score matters, and nor does a box that cannot score more than `toBeat`. */
  readonly least: number;
  readonly toBeat: number;
  readonly ceilings?: ReadonlyMap<string, number>;
}

/** A box that was entered, with a score that none of its circles exceeds. */
export interface Visit {
  readonly depth: number;
  readonly bound: number;
  /** If it is a tile that was measured: the best circle about each centre, where that may matter. */
  tile?: Size & { readonly circles: readonly Candidate[] };
}

export interface Explored {
  readonly visits: readonly Visit[];
  readonly ceilings: Map<string, number>;
  readonly kept: KeptTiles;
}

/** Searches one district at a time for good circles under the true labels. */
export class Explorer {
  /** The best that it has seen in any district. */
  leader?: Candidate;
  private least = 0;
  private readonly cases: Int32Array;
  private readonly keeper = new Keeper();

  constructor(
    private readonly scanner: Scanner,
    private readonly exploring: Exploring,
  ) {
    this.cases = new Int32Array(scanner.plan.isCase.length + 1);
  }

  readonly work = (errand: Errand): Steps<Explored> => this.explore(errand);

  /** No circle that holds only some of these tracks scores more. With no case, there is none to score. */
  boundFor(tracks: ArrayLike<number>): number {
    const { plan, score } = this.scanner;
    const { isCase } = plan;
    let cases = 0;
    for (let i = 0; i < tracks.length; i++) cases += isCase[(this.cases[cases] = tracks[i])];
    return cases > 0 ? score.atMost(this.cases, cases) : -Infinity;
  }

  private *explore(errand: Errand): Steps<Explored> {
    const { keeper } = this;
    const { lattice, circles } = this.scanner;
    const visits: Visit[] = [];
    const ceilings = new Map(errand.ceilings);
    this.least = errand.least;
    keeper.begin(errand);
    const matters = ({ tracks, depth }: Box): boolean => {
      const bound = this.boundFor(tracks);
      const enters = bound >= this.least && bound > errand.toBeat;
      if (enters) visits.push({ depth, bound });
      else keeper.pass();
      return enters;
    };
    for (const tile of lattice.tilesAt(errand.path, matters)) {
      const key = keyOf(tile);
      if ((ceilings.get(key) ?? Infinity) < this.least) {
        keeper.pass();
        continue;
      }
      const size = sizeOf(lattice, tile);
      const good: Candidate[] = [];
      visits[visits.length - 1].tile = { ...size, circles: good };
      circles.measure(tile);
      const keeps = keeper.open(key, size, tile.tracks);
      let ceiling = 0;
      for (let center = 0; center < circles.centers.length; center++)
        ceiling = Math.max(ceiling, this.tryCenter(center, keeps, good));
      ceilings.set(key, ceiling);
      yield;
    }
    return { visits, ceilings, kept: keeper.finish() };
  }

  /** Returns a score that no circle there exceeds, among those that overlap no earlier one. */
  private tryCenter(center: number, keeps: boolean, good: Candidate[]): number {
    const { circles, plan, score } = this.scanner;
    const { isCase } = plan;
    const bound = this.boundFor(circles.tracksNear(center));
    const isHopeless = bound < this.least;
    if (keeps || !isHopeless) circles.sortAbout(center);
    if (keeps) this.keeper.add(circles);
    if (isHopeless) return bound;

    const { tracks, chords } = circles;
    const room = this.roomAt(center);
    const { weights, expected: chances, tolerance } = score;
    let [highest, best, bestCount] = [0, -Infinity, 0];
    let [cases, ofCases, ofAll, expected] = [0, 0, 0, 0];
    for (let count = 1; count <= circles.count && chords[count - 1] < room; count++) {
      const track = tracks[count - 1];
      cases += isCase[track];
      ofCases += isCase[track] * weights[track];
      ofAll += weights[track];
      expected += chances[track];
      if (cases === 0 || !circles.endsAfter(count)) continue;
      const here = score.of(ofCases, ofAll, expected);
      if (here > highest) highest = here;
      if (here > best + tolerance) [best, bestCount] = [here, count];
    }
    if (best >= this.least) good.push(this.circleAt(center, bestCount, best));
    return highest;
  }

  private circleAt(center: number, count: number, score: number): Candidate {
    const { centers, points, chords, tracks } = this.scanner.circles;
    const circle = {
      center: centers[center],
      point: [points[3 * center], points[3 * center + 1], points[3 * center + 2]],
      chord: chords[count - 1],
      score,
      tracks: tracks.slice(0, count),
    };
    // This one may itself only tie with the best, so a tie with that may be lower by two margins.
    this.least = Math.max(this.least, score - 2 * this.scanner.score.tolerance);
    if (score > (this.leader?.score ?? -Infinity)) this.leader = circle;
    return circle;
  }

  /** The chord of the largest circle about a centre that overlaps no earlier one. */
  private roomAt(center: number): number {
    const { space, blur } = this.scanner.lattice;
    const { gauge } = space;
    const { points } = this.scanner.circles;
    let room = Infinity;
    for (const { point, chord } of this.exploring.found) {
      let squared = 0;
      for (let axis = 0; axis < 3; axis++)
        squared += (points[3 * center + axis] - point[axis]) ** 2;
      const apart = gauge.shortestDistance(Math.sqrt(squared));
      room = Math.min(room, apart - gauge.longestDistance(chord) - 2 * blur);
    }
    return room > 0 ? gauge.longestChord(room) : 0;
  }
}
