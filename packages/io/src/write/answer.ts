import type { Result } from '@tmtb/geom';
import type { Reading } from '../reading.js';

/** Fields of a result that only the JSON has, and that it copies as they are. */
type Copied = 'method' | 'location' | 'controls' | 'apart' | 'emptied';

/** What `readTracks` and then `explain` returned, and the warnings of both. */
export interface Answer {
  readonly reading: Reading;
  readonly ball: Result & Pick<Reading, 'dropped'> & Partial<Record<Copied, unknown>>;
  readonly warnings: readonly string[];
}

/** What was read, less what the question left out. */
export function inputUsed({ reading, ball }: Answer): Reading {
  const dropped = { ...reading.dropped };
  for (const [why, count] of Object.entries(ball.dropped))
    dropped[why] = (dropped[why] ?? 0) + count;
  return { ...reading, tracks: ball.tracks, dropped };
}
