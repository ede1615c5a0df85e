import { floatArray } from '@tmtb/core/internal';

const FIRST_BLOCK = 256;
const LARGEST_BLOCK = 65_536;
/** Nearly two gigabytes. A guess of more fixes than this is not acted on. */
const MOST_RESERVED = 2 ** 26;
/** Once more than this share of the fixes is stored, moving them would take as much memory as it saves. */
const MOST_MOVED = 1 / 3;

/** Stands in `parts` for a fix that belongs to none any more. */
export const DISCARDED = 2 ** 32 - 1;

export interface Block {
  readonly coords: Float64Array;
  /** What each fix is ordered by: its time or its sequence number, or NaN. */
  readonly keys: Float64Array;
  readonly parts: Uint32Array;
  length: number;
}

/** Fixes in the order they were read. It grows by blocks, so growing copies nothing. */
export class FixStore {
  readonly blocks: Block[] = [];
  length = 0;
  private last: Block;
  private reserved = -1;

  /** @param isShared Whether the arrays that become the tracks are to lie in shared memory. */
  constructor(
    readonly dimension: 2 | 3,
    readonly isShared = false,
  ) {
    this.last = this.addBlock(FIRST_BLOCK);
  }

  get isNextReserved(): boolean {
    return this.reserved === this.length;
  }

  /** The block that `reserve` made, while it holds every fix. */
  get whole(): Block | undefined {
    return this.last.keys.length > LARGEST_BLOCK ? this.last : undefined;
  }

  /** The number of the next fix, whose key may change later. That fix is sure to be stored. */
  reserveNext(): number {
    return (this.reserved = this.length);
  }

  add(part: number, key: number, x: number, y: number, z: number): void {
    const { dimension } = this;
    const last = this.blockWithRoom();
    const at = last.length++;
    last.parts[at] = part;
    last.keys[at] = key;
    last.coords[at * dimension] = x;
    last.coords[at * dimension + 1] = y;
    if (dimension === 3) last.coords[at * 3 + 2] = z;
    this.length++;
  }

  /**
   * Makes one block for about this many fixes in all. If they come track by track, that block
   * becomes the tracks, and they are never copied. Pages that are not written take no memory.
   *
   * @param spareRoom How many times as large to make the block, if one must be made.
   */
  reserve(count: number, spareRoom = 1): void {
    const { dimension } = this;
    if (count <= (this.whole?.keys.length ?? LARGEST_BLOCK) || count > MOST_RESERVED) return;
    if (this.length > Math.max(LARGEST_BLOCK, MOST_MOVED * count)) return;
    try {
      this.last = this.addBlock(Math.ceil(spareRoom * count), this.isShared);
    } catch (error) {
      // The guess may be far too high for the address space, where the fixes themselves would fit.
      if (error instanceof RangeError) return;
      throw error;
    }
    const [whole, earlier] = [this.last, this.blocks.splice(0, this.blocks.length - 1)];
    for (const { coords, keys, parts, length } of earlier) {
      whole.coords.set(coords.subarray(0, length * dimension), whole.length * dimension);
      whole.keys.set(keys.subarray(0, length), whole.length);
      whole.parts.set(parts.subarray(0, length), whole.length);
      whole.length += length;
    }
  }

  private blockWithRoom(): Block {
    if (this.last.length === this.last.keys.length) {
      this.last = this.addBlock(Math.min(this.length, LARGEST_BLOCK));
    }
    return this.last;
  }

  /** Gives new keys to some fixes, which are listed in ascending order. */
  rekey(fixes: readonly number[], keys: readonly number[]): void {
    let next = 0;
    let start = 0;
    for (const block of this.blocks) {
      for (; next < fixes.length && fixes[next] < start + block.length; next++) {
        block.keys[fixes[next] - start] = keys[next];
      }
      start += block.length;
    }
  }

  /** Visits the fixes from `first` on. */
  forEach(
    first: number,
    visit: (x: number, y: number, fix: number, part: number, key: number) => void,
  ): void {
    const { dimension } = this;
    let start = 0;
    for (const { coords, keys, parts, length } of this.blocks) {
      for (let fix = Math.max(0, first - start); fix < length; fix++) {
        const at = fix * dimension;
        visit(coords[at], coords[at + 1], start + fix, parts[fix], keys[fix]);
      }
      start += length;
    }
  }

  /** Gives new positions to the fixes from `first` on. One that gets none is discarded. */
  relocate(
    first: number,
    locate: (x: number, y: number, fix: number, part: number) => readonly number[] | undefined,
  ): void {
    const { dimension } = this;
    let start = 0;
    for (const { coords, parts, length } of this.blocks) {
      for (let fix = Math.max(0, first - start); fix < length; fix++) {
        const at = fix * dimension;
        const place = locate(coords[at], coords[at + 1], start + fix, parts[fix]);
        if (place) coords.set(place, at);
        else parts[fix] = DISCARDED;
      }
      start += length;
    }
  }

  private addBlock(capacity: number, shared = false): Block {
    const block = {
      coords: floatArray(capacity * this.dimension, shared),
      keys: floatArray(capacity, shared),
      parts: new Uint32Array(capacity),
      length: 0,
    };
    this.blocks.push(block);
    return block;
  }
}
