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

export function inputCounts({ tracks }: Reading): { tracks: number; fixes: number } {
  return { tracks: tracks.offsets.length - 1, fixes: tracks.coords.length / tracks.dimension };
}
