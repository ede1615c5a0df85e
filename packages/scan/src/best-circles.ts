import type { Crew, Steps } from '@tmtb/core/internal';
import type { Point } from '@tmtb/geom';
import type { Districts, Place } from './districts.js';
import { Explorer, type Candidate, type Visit } from './explorer.js';
import type { Scanner } from './scanner.js';

/** Of tied circles the smallest is kept, but only so many boxes are searched for a mere tie. */
const MOST_TIED_BOXES = 2000;
const MOST_TIES = 100;

/**
 * Finds the best circle under the true labels, then the best that does not overlap it, and so on.
 *
 * A thread may explore a district before the earlier ones are known, and so enter boxes that those
 * rule out. Its visits are therefore judged again here, in order, as one thread would have.
 */
export class BestCircles {
  readonly found: Candidate[] = [];
  /** The best so far, in the search for the next. */
  private best?: Candidate;
  /** A lower score than this does not even tie with the best so far. */
  private least = 0;
  private tiedBoxes = 0;
  /** Circles that score as high as the first, no two of which could overlap. */
  private tied: Candidate[] = [];
  /** The visits that are deeper than this lie in a box that was turned down. */
  private turnedDownAt = Infinity;
  private explorer?: Explorer;

  constructor(
    private readonly scanner: Scanner,
    private readonly districts: Districts,
    private readonly crew: Crew,
  ) {}

  /** Those that were found. Until there is one, the best that was seen, even in an unfinished district. */
  get soFar(): Candidate[] {
    if (this.found.length > 0) return this.found;
    const leader = this.explorer?.leader;
    const best = leader && this.beatsBest(leader.score) ? leader : this.best;
    return best ? [best] : [];
  }

  /** Some of the circles elsewhere that score as high as the best. */
  get ties(): Candidate[] {
    const [first] = this.found;
    return first ? this.tied.filter(({ point }) => this.isFarFrom(first, point)) : [];
  }

  /** Adds another to `found`, if there is one. After the first, only an excess of cases counts. */
  *findNext(): Steps {
    const { scanner, districts, found } = this;
    const { tolerance } = scanner.score;
    [this.best, this.turnedDownAt] = [undefined, Infinity];
    this.least = found.length > 0 ? tolerance : 0;
    const explorer = (this.explorer = new Explorer(scanner, { found }));
    const toBeat = (): number =>
      this.best && this.tiedBoxes >= MOST_TIED_BOXES ? this.best.score + tolerance : -Infinity;
    /** For each task that is under way: its district, and the boxes that were entered just before. */
    const underWay: { district: Place; before: Visit[] }[] = [];
    const entered: Visit[] = [];
    const walk = districts.walk(({ tracks, path, isDistrict }) => {
      const bound = explorer.boundFor(tracks);
      if (bound < this.least || bound <= toBeat()) return false;
      if (!isDistrict) entered.push({ depth: path.length - 1, bound });
      return true;
    });
    yield* this.crew.run({
      name: 'scan for a site',
      setup: { plan: scanner.plan, found },
      work: explorer.work,
      next: () => {
        const district = walk.next().value;
        if (!district) return undefined;
        underWay.push({ district, before: entered.splice(0) });
        const { path, ceilings } = district;
        const known = { least: this.least, toBeat: toBeat(), ceilings };
        return { path, ...known, ...districts.keepingFor(district) };
      },
      merge: ({ visits, ceilings, kept }) => {
        const [{ district, before }] = underWay.splice(0, 1);
        district.ceilings = ceilings;
        districts.keep(district, kept);
        for (const visit of [...before, ...visits]) this.judge(visit);
      },
    });
    if (this.best) found.push(this.best);
  }

  private judge({ depth, bound, tile }: Visit): void {
    if (depth > this.turnedDownAt) return;
    const matters =
      bound >= this.least && (this.beatsBest(bound) || this.tiedBoxes++ < MOST_TIED_BOXES);
    this.turnedDownAt = matters ? Infinity : depth;
    if (!matters || !tile) return;
    this.districts.meter.count(tile);
    for (const circle of tile.circles) if (circle.score >= this.least) this.consider(circle);
  }

  private beatsBest(score: number): boolean {
    return !this.best || score > this.best.score + this.scanner.score.tolerance;
  }

  private consider(circle: Candidate): void {
    const { point, chord, score } = circle;
    const [isFirst, beats] = [this.found.length === 0, this.beatsBest(score)];
    if (beats) [this.tiedBoxes, this.tied] = [0, isFirst ? [] : this.tied];
    const isNewTie =
      isFirst &&
      this.tied.length < MOST_TIES &&
      this.tied.every((one) => this.isFarFrom(one, point));
    const isBest = beats || chord < (this.best as Candidate).chord;
    if (!isNewTie && !isBest) return;
    if (isNewTie) this.tied.push(circle);
    if (isBest) this.best = circle;
    this.least = Math.max(this.least, score - this.scanner.score.tolerance);
  }

  private isFarFrom({ point: [x, y, z] }: Candidate, point: Point): boolean {
    const { reach } = this.scanner.plan.request;
    return Math.hypot(point[0] - x, point[1] - y, point[2] - z) > 2 * reach;
  }
}
