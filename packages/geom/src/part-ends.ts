import type { TrackSet } from './track-set.js';

/** The fixes that end a part, one bit each. */
export class PartEnds {
  private readonly bits: Uint8Array;

  constructor({ offsets, breaks = new Uint32Array() }: TrackSet) {
    this.bits = new Uint8Array(Math.ceil(offsets[offsets.length - 1] / 8));
    for (const starts of [offsets, breaks]) {
      for (let i = 0; i < starts.length; i++) {
        const fix = starts[i] - 1;
        if (fix >= 0) this.bits[fix >>> 3] |= 1 << (fix & 7);
      }
    }
  }

  has(fix: number): boolean {
    return (this.bits[fix >>> 3] & (1 << (fix & 7))) !== 0;
  }

  /** Whether any fix from `first` up to `end` ends a part. */
  anyIn(first: number, end: number): boolean {
    for (let fix = first; fix < end; fix++) {
      if (this.bits[fix >>> 3] === 0) fix |= 7;
      else if (this.has(fix)) return true;
    }
    return false;
  }

  startsPart(fix: number): boolean {
    return fix === 0 || this.has(fix - 1);
  }

  /** The fix at which a segment ends. */
  endOf(segment: number): number {
    return this.has(segment) ? segment : segment + 1;
  }
}
