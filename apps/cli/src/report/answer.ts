import type { Reading } from '@tmtb/io';
import type { Answer as Written } from '@tmtb/io/internal';
import type { Explanation, SolveOptions } from 'tmtb';

/** Everything that a report draws on. */
export interface Answer extends Written {
  readonly question: SolveOptions;
  readonly ball: Explanation;
}

export function inputCounts({ tracks }: Reading): { tracks: number; fixes: number } {
  return { tracks: tracks.offsets.length - 1, fixes: tracks.coords.length / tracks.dimension };
}
