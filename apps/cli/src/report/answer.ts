import type { Reading } from '@tmtb/io';
import type { Explanation, SolveOptions } from 'tmtb';

/** Everything that a report draws on. */
export interface Answer {
  readonly reading: Reading;
  readonly question: SolveOptions;
  readonly ball: Explanation;
  readonly warnings: readonly string[];
}

export type Touch = Explanation['touches'][number];

/** What was read, less what the question left out. */
export function inputUsed({ reading, ball }: Answer): Reading {
  const dropped = { ...reading.dropped };
  for (const [why, count] of Object.entries(ball.dropped))
    dropped[why] = (dropped[why] ?? 0) + count;
  return { ...reading, tracks: ball.tracks, dropped };
}

export function inputCounts({ tracks }: Reading): { tracks: number; fixes: number } {
  return { tracks: tracks.offsets.length - 1, fixes: tracks.coords.length / tracks.dimension };
}
