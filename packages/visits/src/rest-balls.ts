import { trackCount, type Space } from '@tmtb/geom/internal';
import { encloseFixes } from './enclose.js';
import { embeddedDimension, type Probe, type Side } from './probe.js';
import type { Stretches } from './stretches.js';

/**
 * A ball around each rest. They lie together in memory, so a large ball is tested against thousands
 * of rests in the time that it takes to look up a few hundred among the tracks' own fixes.
 */
export class RestBalls {
  readonly meanRadius: number = 0;
  /** For each rest: its centre, its radius, and its first leg. */
  private readonly balls: Float64Array;
  private readonly stride: number;
  /** Where each track's rests begin and end. */
  private readonly ranges: Uint32Array;

  constructor(space: Space, { count, tracks, starts, ends, stretches }: Rests) {
    const center = new Float64Array(embeddedDimension(space));
    const stride = (this.stride = center.length + 2);
    this.balls = new Float64Array(stretches.count * stride);
    for (let i = 0; i < stretches.count; i++) {
      const first = stretches.firstLeg(i);
      const radius = encloseFixes(space, first, stretches.lastLeg(i) + 1, center);
      this.balls.set([...center, radius, first], i * stride);
      this.meanRadius += radius / stretches.count;
    }
    this.ranges = new Uint32Array(2 * trackCount(space.tracks));
    for (let i = 0; i < count; i++) this.ranges.set([starts[i], ends[i]], 2 * tracks[i]);
  }

  /** Where all of the rest that holds a leg is, if its ball shows that. */
  sideOf(probe: Probe, track: number, leg: number): Side {
    const { balls, stride, ranges } = this;
    let low = ranges[2 * track];
    let high = ranges[2 * track + 1] - 1;
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (balls[(middle + 1) * stride - 1] <= leg) low = middle;
      else high = middle - 1;
    }
    probe.effort++;
    return probe.sideOf(balls, low * stride);
  }
}

/** As `Candidates` lists them. */
interface Rests {
  readonly count: number;
  readonly tracks: readonly number[];
  readonly starts: readonly number[];
  readonly ends: readonly number[];
  readonly stretches: Stretches;
}
