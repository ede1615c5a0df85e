import { Capsules, type Extent, type Space } from '@tmtb/geom/internal';
import { Box, Entry } from './box.js';
import { Screen } from './screen.js';
import { Sieve } from './sieve.js';

/** What a walk looks for: centres within `cutoff` of all its tracks but `skip`. */
export interface Goal {
  /** The list may grow while the walk goes on. */
  readonly tracks: readonly number[];
  readonly skip: number;
  /** It may fall while the walk goes on, and so may `radius`. */
  readonly cutoff: number;
  /** At least the cutoff. A box keeps no part of a track that is farther than this from all of it. */
  readonly radius: number;
  /** A track that is within this of all of a box needs no further look there. */
  readonly floor: number;
  /** Whether a box keeps all parts of a track within the radius, and not only its nearest. */
  readonly keepsAll?: boolean;
}

/** A bound gains nothing from capsules thinner than this share of the space's least tolerance. */
const FINEST_SHARE = 1 / 64;

/**
 * A depth-first walk over boxes of centres, in which each box inherits from its parent.
 *
 * A box hands its halves only the tracks that are still undecided, and of each only the capsules
 * that can still matter. A track that is too far from the whole box is counted as missed, and a box
 * that misses too many is pruned. A track that is surely nearer than the box's bound is left out.
 * So the work in a box follows what is near it, and not the size of the input.
 *
 * The walk measures chords, which bound the true distances. A visitor decides the rest.
 */
export class Walk {
  private readonly sieve: Sieve;
  /** Two for each depth: the halves of the box that is being split there. */
  private readonly boxes: Box[] = [];
  /** One for each depth at which a box has been screened. */
  private readonly screens: Screen[] = [];
  private readonly finest: number;
  private readonly whole: Capsules;
  /** The bound of each half that waits for its turn. */
  private readonly waiting: number[] = [];
  /** As a chord, the least bound of anything that was ruled out. */
  private leastChord = Infinity;
  private visited = 0;
  private screened = 0;
  private stopped = false;
  /** The goal's lengths as chords, and the cutoff and radius that they were made from. */
  private chords = { cutoff: NaN, radius: NaN, for: [NaN, NaN] };

  constructor(
    private readonly space: Space,
    private readonly goal: Goal,
  ) {
    const dimension = Math.max(3, space.tracks.dimension);
    this.finest = FINEST_SHARE * space.tolerance(0);
    this.sieve = new Sieve(space.outliner, this.finest);
    this.whole = new Capsules(dimension);
  }

  /** The effort so far, alike on every machine. A unit takes very roughly a microsecond. */
  get work(): number {
    return this.visited / 4 + this.sieve.measured / 32 + this.screened;
  }

  /** A radius that no ball beats in the boxes that were pruned, are waiting, or are `current`. */
  lowerBound(current?: Box): number {
    const chord = Math.min(this.leastChord, current?.bound ?? Infinity, ...this.waiting);
    return chord < Infinity ? this.space.gauge.shortestDistance(chord) : Infinity;
  }

  /** Visits each of these boxes, unless it is pruned. The visitor may `split` it. */
  start(extents: readonly Extent[], visit: (box: Box) => void): void {
    this.leastChord = Infinity;
    this.stopped = false;
    const root = this.boxAt(0, 0);
    extents.forEach(({ middle, half }, i) => {
      this.waiting.push(i + 1 < extents.length ? 0 : Infinity);
      root.reset();
      root.middle.set(middle);
      root.half.set(half);
      this.measure(root);
      if (!this.stopped && this.update(root)) visit(root);
      this.waiting.pop();
    });
  }

  /** Visits the halves of a box that are not pruned, the more promising first. */
  split(box: Box, visit: (box: Box) => void): void {
    const settled = this.settledIn(box);
    let first = this.halfOf(box, 0, settled);
    let second = this.halfOf(box, 1, settled);
    if (!first || (second && second.promisesMoreThan(first))) [first, second] = [second, first];
    if (!first) return;
    this.waiting.push(second?.bound ?? Infinity);
    visit(first);
    this.waiting.pop();
    if (second && !this.stopped && this.update(second)) visit(second);
  }

  /** Before a box is split, tries to rule out most of it within this much work. Returns whether it did try. */
  screen(box: Box, budget: number): boolean {
    if (box.middle.length !== 2 || !box.decider) return false;
    const screen = (this.screens[box.depth] ??= new Screen(this.space, this.finest));
    const before = screen.work;
    const made = screen.make(box, this.chords.cutoff, this.goal.skip - box.missed, budget);
    this.screened += screen.work - before;
    box.screen = made ? screen : box.parent?.screen;
    return made;
  }

  /** Visits nothing more. Read `lowerBound` first, since it forgets the boxes that were waiting. */
  stop(): void {
    this.stopped = true;
  }

  /** Brings a box up to date with the goal. Returns false if that prunes it. */
  update(box: Box): boolean {
    const { goal } = this;
    if (goal.cutoff !== this.chords.for[0] || goal.radius !== this.chords.for[1]) this.convert();
    if (box.known < goal.tracks.length && !this.takeIn(box)) return false;
    if (box.missed > goal.skip) return false;
    const decider = (box.decider = box.select(goal.skip - box.missed));
    box.value = decider?.near ?? -Infinity;
    box.bound = Math.max(box.bound, Math.min(box.value - box.halfDiagonal, this.chords.radius));
    if (box.bound < this.chords.cutoff) return true;
    this.leastChord = Math.min(this.leastChord, box.bound);
    return false;
  }

  /** A track that is within this chord of a box's middle decides nothing anywhere in the box. */
  private settledIn({ bound, halfDiagonal }: Box): number {
    if (this.goal.keepsAll) return -Infinity;
    // On the Earth, a shorter chord can belong to a longer true distance. So the bound is turned
    // into a true distance, and then into a chord that is surely within that.
    const { gauge } = this.space;
    return (
      gauge.shortestChord(Math.max(gauge.shortestDistance(bound), this.goal.floor)) - halfDiagonal
    );
  }

  private halfOf(parent: Box, side: number, settled: number): Box | undefined {
    const box = this.boxAt(parent.depth + 1, side);
    const { middle, half } = box;
    box.reset(parent);
    for (let axis = 0; axis < middle.length; axis++) {
      middle[axis] = parent.middle[axis];
      half[axis] = parent.half[axis];
    }
    half[parent.longest] /= 2;
    middle[parent.longest] += (2 * side - 1) * half[parent.longest];
    this.measure(box);
    if (box.screen && !box.screen.admits(box)) {
      this.leastChord = Math.min(this.leastChord, box.screen.reach);
      return undefined;
    }

    const { entries, count } = parent;
    this.aim(box);
    for (let i = 0; i < count; i++) {
      const entry = entries[i];
      if (entry.far <= settled) continue;
      if (!this.inherit(box, entry)) return undefined;
    }
    box.known = parent.known;
    return this.update(box) ? box : undefined;
  }

  /** Adds the tracks that joined the goal after the box was made. Its ancestors take them first. */
  private takeIn(box: Box): boolean {
    const { tracks } = this.goal;
    const { parent } = box;
    if (box.missed > this.goal.skip) return false;
    if (parent && parent.known < tracks.length && !this.takeIn(parent)) return false;
    if (parent) box.missed = parent.missed + box.ownMisses;
    this.aim(box);
    if (parent) {
      for (let i = 0; i < parent.count; i++) {
        const entry = parent.entries[i];
        if (entry.place >= box.known && !this.inherit(box, entry)) return false;
      }
    } else {
      const { whole } = this;
      for (let place = box.known; place < tracks.length; place++) {
        whole.end = 0;
        this.space.outliner.outline(tracks[place], whole);
        const all = Object.assign(new Entry(whole), {
          track: tracks[place],
          place,
          end: whole.end,
        });
        if (!this.sift(box, all)) return false;
      }
    }
    box.known = tracks.length;
    return true;
  }

  /** Gives a box its share of a track. Returns false if the box then misses too many. */
  private inherit(box: Box, entry: Entry): boolean {
    // A track that the middle touches decides nothing here, so its capsules can wait.
    const far = this.goal.keepsAll ? Infinity : this.sieve.farBy(entry.list, entry.start);
    if (far >= this.chords.cutoff) return this.sift(box, entry);
    box.add(entry, 0, far);
    return true;
  }

  private sift(box: Box, inherited: Entry): boolean {
    const { sieve, chords } = this;
    const { capsules } = box;
    const first = capsules.end;
    sieve.sift(inherited.list, inherited.start, inherited.end, capsules);
    const bound = sieve.near - box.halfDiagonal;
    if (bound < chords.cutoff) {
      const entry = box.add(inherited, sieve.near, sieve.far);
      entry.list = capsules;
      entry.start = first;
      entry.end = capsules.end;
      return true;
    }
    capsules.end = first;
    box.misses[box.ownMisses++] = inherited.track;
    // The capsules that ancestors dropped are known only to be beyond the radius.
    const known = bound < chords.radius ? bound : chords.radius;
    if (known < this.leastChord) this.leastChord = known;
    return ++box.missed <= this.goal.skip;
  }

  private aim({ point, halfDiagonal }: Box): void {
    this.sieve.aim(point, halfDiagonal, this.chords, !this.goal.keepsAll);
  }

  private measure(box: Box): void {
    const { gauge } = this.space;
    let squared = 0;
    let longest = -1;
    for (let axis = 0; axis < box.half.length; axis++) {
      const length = box.half[axis] * gauge.unitLength(axis, box);
      squared += length * length;
      if (length <= longest) continue;
      longest = length;
      box.longest = axis;
    }
    box.halfDiagonal = Math.sqrt(squared);
    gauge.embed(box.middle, box.point);
    this.visited++;
  }

  private convert(): void {
    const { gauge } = this.space;
    const { cutoff, radius } = this.goal;
    this.chords = {
      cutoff: gauge.longestChord(cutoff),
      radius: gauge.longestChord(radius),
      for: [cutoff, radius],
    };
  }

  private boxAt(depth: number, side: number): Box {
    const { boxes } = this;
    while (boxes.length <= 2 * depth + side)
      boxes.push(new Box(boxes.length >> 1, this.space.tracks.dimension, this.whole.dimension));
    return boxes[2 * depth + side];
  }
}
