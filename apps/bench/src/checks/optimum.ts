import { solve } from 'tmtb';
import type { Packed } from '../inputs/packed.js';
import { ruleOutSmaller } from './rule-out.js';
import { verify } from './verify.js';

/** The default solver's radius, once it has passed the checks, for other methods to be held to. */
export function optimumOf(tracks: Packed): number {
  const ball = solve(tracks);
  verify(tracks, ball);
  ruleOutSmaller(tracks, ball.radius);
  return ball.radius;
}
