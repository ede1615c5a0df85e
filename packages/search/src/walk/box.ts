import { Capsules, type Extent } from '@tmtb/geom/internal';

/** A track that still matters in a box. Its lengths are chords from the box's middle. */
export class Entry {
  track = 0;
  /** Where it is among the goal's tracks. */
  place = 0;
  /** Its capsules, in the list of this box or of an ancestor. The first was the nearest there. */
  list: Capsules;
  start = 0;
  end = 0;
  /** Bounds on its distance. */
  near = 0;
  far = 0;

  constructor(list: Capsules) {
    this.list = list;
  }
}

/** A box of centres, with what is near it of each track. The walk reuses it for later boxes. */
export class Box implements Extent {
  readonly middle: Float64Array;
  readonly half: Float64Array;
  /** The middle, embedded. */
  readonly point: Float64Array;
  readonly capsules: Capsules;
  parent?: Box;
  /** How far a point of the box can be from its middle. */
  halfDiagonal = 0;
  /** The axis along which it is longest. */
  longest = 0;
  /** The first `count` are the undecided tracks. Those beyond are only kept for reuse. */
  readonly entries: Entry[] = [];
  count = 0;
  /** The first `ownMisses` are the tracks that are too far from all of it, but not from its parent. */
  readonly misses: number[] = [];
  ownMisses = 0;
  /** How many tracks are too far from all of it. */
  missed = 0;
  /** How many of the goal's tracks it has taken in. */
  known = 0;
  /** The entry of the track that would set the radius at the middle, and its `near`. */
  decider?: Entry;
  value = 0;
  /** No ball about a point of the box has a chord below this. */
  bound = 0;
  /** Whether a visitor has found all of it allowed, which its halves inherit. */
  allowed = false;
  /** The screen of this box, or else of its nearest ancestor that has one. */
  screen?: { readonly reach: number; admits(box: Box): boolean };

  constructor(
    readonly depth: number,
    axes: number,
    dimension: number,
  ) {
    this.middle = new Float64Array(axes);
    this.half = new Float64Array(axes);
    this.point = new Float64Array(dimension);
    this.capsules = new Capsules(dimension);
  }

  /** Forgets the tracks of its last use. */
  reset(parent?: Box): void {
    this.parent = parent;
    this.count = this.ownMisses = this.known = this.capsules.end = 0;
    this.missed = parent?.missed ?? 0;
    this.bound = parent?.bound ?? 0;
    this.allowed = parent?.allowed ?? false;
    this.screen = parent?.screen;
  }

  /** A new entry for the same track, with the same capsules. */
  add(from: Entry, near: number, far: number): Entry {
    if (this.count === this.entries.length) this.entries.push(new Entry(from.list));
    const entry = this.entries[this.count++];
    entry.track = from.track;
    entry.place = from.place;
    entry.list = from.list;
    entry.start = from.start;
    entry.end = from.end;
    entry.near = near;
    entry.far = far;
    return entry;
  }

  get center(): number[] {
    // `Array.from` takes ten times as long on a typed array.
    const center: number[] = [];
    for (let axis = 0; axis < this.middle.length; axis++) center.push(this.middle[axis]);
    return center;
  }

  /** The undecided tracks, with the farthest from the middle roughly first. */
  get tracks(): number[] {
    const tracks: number[] = [];
    for (let i = 0; i < this.count; i++) tracks.push(this.entries[i].track);
    return tracks;
  }

  /** Middles that touch all their tracks have a value of 0, so there the upper bounds decide. */
  promisesMoreThan(other: Box): boolean {
    // Where every track may be skipped, the box that has more of them near is the better.
    if (!this.decider && !other.decider) return this.count > other.count;
    return this.value === other.value ? this.farthest < other.farthest : this.value < other.value;
  }

  private get farthest(): number {
    let far = 0;
    for (let i = 0; i < this.count; i++) far = Math.max(far, this.entries[i].far);
    return far;
  }

  /** Whether a track is known to be too far from all of the box. */
  isMissed(track: number): boolean {
    const at = this.misses.indexOf(track);
    return (at >= 0 && at < this.ownMisses) || (this.parent?.isMissed(track) ?? false);
  }

  /** Moves the `rank` + 1 farthest entries to the front, and returns the last of them. By quickselect. */
  select(rank: number): Entry | undefined {
    const { entries, count } = this;
    if (rank >= count) return undefined;
    let from = 0;
    let to = count - 1;
    while (from < to) {
      const pivot = entries[rank].near;
      let i = from;
      let j = to;
      while (i <= j) {
        while (entries[i].near > pivot) i++;
        while (entries[j].near < pivot) j--;
        if (i > j) break;
        const entry = entries[i];
        entries[i++] = entries[j];
        entries[j--] = entry;
      }
      if (j < rank) from = i;
      if (rank < i) to = j;
    }
    return entries[rank];
  }
}
