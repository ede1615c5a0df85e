// The circles that one walk measured, so that the later walks need not.
import { sharedMemory } from '@tmtb/core/internal';
import type { Size } from './size.js';

/** The circles about one centre. Each holds the first so many of the tracks. */
export interface Nest {
  readonly tracks: Int32Array;
  readonly count: number;
  /** Whether a circle can hold the first so many tracks, and clearly not the next. */
  endsAfter(count: number): boolean;
}

export interface KeptTile extends Size {
  /**
   * The tile's tracks, and then each nest as its count and its tracks, with the bits flipped of
   * those that end no circle. They are in shared memory, since any thread may need them.
   */
  readonly numbers: Int32Array;
}

/** Some tiles of a district, by their keys. */
export interface KeptTiles {
  readonly tiles: ReadonlyMap<string, KeptTile>;
  /** Whether the district has no tile that is not kept. It then needs no walk. */
  readonly isWhole: boolean;
}

export interface Keeping {
  readonly kept?: KeptTiles;
  readonly hasRoom: boolean;
}

/** Collects the tiles that one task measures. */
export class Keeper {
  private numbers = new Int32Array(0);
  private end = 0;
  private tiles: { key: string; size: Size; start: number }[] = [];
  private keeping: Keeping = { hasRoom: false };
  private isWhole = false;

  begin(keeping: Keeping): void {
    [this.keeping, this.tiles, this.end, this.isWhole] = [keeping, [], 0, true];
  }

  /** Is told that the walk passes over some of the district. */
  pass(): void {
    this.isWhole = false;
  }

  /** Returns whether it wants the nests of this tile. */
  open(key: string, size: Size, tracks: ArrayLike<number>): boolean {
    const { kept, hasRoom } = this.keeping;
    if (kept?.tiles.has(key)) return false;
    if (!hasRoom) return (this.isWhole = false);
    const start = this.reserve(tracks.length);
    this.numbers.set(tracks, start);
    this.tiles.push({ key, size, start });
    return true;
  }

  add(nest: Nest): void {
    const { count, tracks } = nest;
    const at = this.reserve(count + 1);
    const { numbers } = this;
    numbers[at] = count;
    for (let i = 1; i <= count; i++) numbers[at + i] = tracks[i - 1] ^ (+nest.endsAfter(i) - 1);
  }

  /** The tiles that were not kept before. */
  finish(): KeptTiles {
    const all = new Int32Array(sharedMemory(4 * this.end));
    all.set(this.numbers.subarray(0, this.end));
    const tiles = new Map<string, KeptTile>();
    this.tiles.forEach(({ key, size, start }, i) =>
      tiles.set(key, { ...size, numbers: all.subarray(start, this.tiles[i + 1]?.start) }),
    );
    return { tiles, isWhole: this.isWhole || Boolean(this.keeping.kept?.isWhole) };
  }

  private reserve(count: number): number {
    if ((this.end += count) > this.numbers.length) {
      const larger = new Int32Array(2 * this.end);
      larger.set(this.numbers);
      this.numbers = larger;
    }
    return this.end - count;
  }
}

/** Shows each nest of a kept tile in turn. */
export class Replay implements Nest {
  readonly tracks: Int32Array;
  count = 0;
  private numbers: Int32Array = new Int32Array(0);
  private start = 0;

  constructor(mostTracks: number) {
    this.tracks = new Int32Array(mostTracks);
  }

  show({ numbers, tracks: first }: KeptTile, visit: (nest: Nest) => void): void {
    const { tracks } = this;
    this.numbers = numbers;
    for (let at = first; at < numbers.length; at += this.count + 1) {
      this.start = at;
      const count = (this.count = numbers[at]);
      for (let i = 0; i < count; i++) {
        const marked = numbers[at + 1 + i];
        tracks[i] = marked ^ (marked >> 31);
      }
      visit(this);
    }
  }

  endsAfter(count: number): boolean {
    return this.numbers[this.start + count] >= 0;
  }
}
