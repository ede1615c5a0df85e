import type { Track } from './brute-force.js';

export interface Packed {
  readonly coords: Float64Array;
  readonly dimension: number;
  readonly offsets: Uint32Array;
  readonly breaks: Uint32Array;
}

/** The track set of tracks that are each a list of parts. */
export function pack(tracks: readonly (readonly Track[])[]): Packed {
  const [offsets, breaks] = [[0], [] as number[]];
  let fixes = 0;
  for (const parts of tracks) {
    parts.forEach((part, i) => {
      if (i > 0) breaks.push(fixes);
      fixes += part.length;
    });
    offsets.push(fixes);
  }
  return {
    coords: Float64Array.from(tracks.flat(3)),
    dimension: tracks[0][0][0].length,
    offsets: Uint32Array.from(offsets),
    breaks: Uint32Array.from(breaks),
  };
}
