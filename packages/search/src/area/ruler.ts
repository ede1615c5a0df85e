import { Capsules, type Point, type Space } from '@tmtb/geom/internal';
import type { Entry } from '../walk/box.js';
import { Sieve } from '../walk/sieve.js';

/** The part of a track that is near some box or line. */
export type Nearby = Pick<Entry, 'track' | 'list' | 'start' | 'end'>;

/**
 * Compares distances with one `level`, to within `error`. It reads only the capsules that the walk
 * has left near a box, so the cost does not grow with the tracks.
 */
export class Ruler {
  private readonly sieve: Sieve;
  private readonly point = new Float64Array(3);
  /** One list for each depth of narrowing, and one for a single point. */
  private readonly lists: Capsules[] = [];
  private readonly scratch = new Capsules(3);
  /** A chord up to the first is within the level, and one above the second is beyond it. */
  private readonly inner: number;
  private readonly outer: number;
  private readonly effortBefore: number;
  private points = 0;

  constructor(
    private readonly space: Space,
    private readonly level: number,
    private readonly error: number,
  ) {
    this.sieve = new Sieve(space.outliner, error / 2);
    this.inner = space.gauge.shortestChord(level);
    this.outer = space.gauge.longestChord(level);
    this.effortBefore = space.effort();
  }

  /** In the walk's units. */
  get work(): number {
    return this.points + (this.sieve.measured + this.space.effort() - this.effortBefore) / 32;
  }

  /**
   * The tracks whose reach may end within `range` of a point; or nothing, if one is surely out of
   * reach of all that. They stay valid until the next call at this `depth`.
   */
  narrow(
    point: Point,
    range: number,
    tracks: readonly Nearby[],
    depth: number,
  ): Nearby[] | undefined {
    const { sieve, inner, outer } = this;
    const list = (this.lists[depth] ??= new Capsules(3));
    const left: Nearby[] = [];
    list.end = 0;
    this.aim(point, range, inner - range, outer);
    for (const { track, list: from, start, end } of tracks) {
      if (sieve.farBy(from, start) + range <= inner) continue;
      const first = list.end;
      sieve.sift(from, start, end, list);
      if (sieve.near - range > outer) return undefined;
      if (sieve.far + range > inner) left.push({ track, list, start: first, end: list.end });
    }
    return left;
  }

  /** How far a point is beyond the level of a track. */
  excessAt(point: Point, { track, list, start, end }: Nearby): number {
    const { sieve, scratch, inner, outer, error } = this;
    // Over hundreds of kilometres, chords are too rough.
    if (outer - inner > error) return this.space.chartAt(point).distanceTo(track) - this.level;
    scratch.end = 0;
    this.aim(point, 0, 0, Infinity);
    sieve.sift(list, start, end, scratch);
    return (sieve.near + sieve.far - inner - outer) / 2;
  }

  private aim(point: Point, range: number, cutoff: number, radius: number): void {
    this.points++;
    this.space.gauge.embed(point, this.point);
    this.sieve.aim(this.point, range, { cutoff, radius }, true);
  }
}
