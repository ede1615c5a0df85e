import { trackCount, type Space } from '@tmtb/geom';

/** Numbers of four bytes, so 256 MB. Tiles beyond that are measured again. */
const MOST_KEPT = 2 ** 26;

/** The circles about one centre. Each holds the first so many of the tracks. */
export interface Nest {
  readonly tracks: Int32Array;
  readonly count: number;
  /** Whether a circle can hold the first so many tracks, and clearly not the next. */
  endsAfter(count: number): boolean;
}

/**
 * The circles of the tiles that one walk measured, so that the later walks need not.
 * A nest is kept as its count and its tracks, with the bits flipped of those that end no circle.
 */
export class KeptCircles implements Nest {
  readonly tracks: Int32Array;
  count = 0;
  private readonly tiles = new Map<string, Int32Array>();
  private kept = 0;
  /** The nests of the tile that is being measured. */
  private pending = new Int32Array(0);
  private pendingEnd = 0;
  /** The nest that is being replayed. */
  private current: Int32Array = new Int32Array(0);
  private start = 0;

  constructor(space: Space) {
    this.tracks = new Int32Array(trackCount(space.tracks));
  }

  wants(tile: string): boolean {
    return this.kept < MOST_KEPT && !this.tiles.has(tile);
  }

  add(nest: Nest): void {
    const { count, tracks } = nest;
    if (this.pendingEnd + count >= this.pending.length) {
      const larger = new Int32Array(2 * (this.pendingEnd + count + 1));
      larger.set(this.pending);
      this.pending = larger;
    }
    const { pending, pendingEnd: at } = this;
    pending[at] = count;
    for (let i = 1; i <= count; i++)
      pending[at + i] = nest.endsAfter(i) ? tracks[i - 1] : ~tracks[i - 1];
    this.pendingEnd += count + 1;
  }

  /** Keeps the nests that were added since the last tile. */
  finish(tile: string): void {
    this.tiles.set(tile, this.pending.slice(0, this.pendingEnd));
    this.kept += this.pendingEnd;
    this.pendingEnd = 0;
  }

  /** Shows each nest of a tile in turn. Returns false if the tile was not kept. */
  replay(tile: string, visit: (nest: Nest) => void): boolean {
    const all = this.tiles.get(tile);
    if (!all) return false;
    this.current = all;
    for (let at = 0; at < all.length; at += this.count + 1) {
      this.start = at;
      this.count = all[at];
      for (let i = 0; i < this.count; i++)
        this.tracks[i] = Math.max(all[at + 1 + i], ~all[at + 1 + i]);
      visit(this);
    }
    return true;
  }

  endsAfter(count: number): boolean {
    return this.current[this.start + count] >= 0;
  }
}
