import type { Frame } from '../frame.js';
import { DOUBT, type Gauge } from './gauge.js';

/**
 * The convex hull of two discs, which holds all the discs of a window up to some level. It is kept
 * in the tracks' coordinates, so that most segments of a tangle are passed over without being moved
 * into the frame.
 */
export class Hull {
  /** The x, y and radius of each disc. */
  private readonly discs = new Float64Array(6);

  /** Fits it to the discs below a line, which is given by its levels at the window's ends. */
  fit({ origin, stepX, stepY, facing }: Frame, gauge: Gauge, first: number, second: number): void {
    const { discs } = this;
    gauge.discsAt(first, second, discs);
    const squared = stepX * stepX + stepY * stepY;
    for (let at = 0; at < 6; at += 3) {
      const along = discs[at] / squared;
      const across = (facing * discs[at + 1]) / squared;
      const radius = discs[at + 2] / Math.sqrt(squared);
      discs[at] = origin.x + along * stepX - across * stepY;
      discs[at + 1] = origin.y + along * stepY + across * stepX;
      discs[at + 2] = radius + DOUBT * (1 + radius + Math.abs(origin.x) + Math.abs(origin.y));
    }
  }

  /** The first segment from `start` whose line may meet it, or else `end`. */
  nextMet(lines: Float64Array, start: number, end: number): number {
    const { discs } = this;
    const x = discs[0];
    const y = discs[1];
    const radius = discs[2];
    const otherX = discs[3];
    const otherY = discs[4];
    const otherRadius = discs[5];
    for (let segment = start; segment < end; segment++) {
      const at = 3 * segment;
      const first = lines[at] * x + lines[at + 1] * y - lines[at + 2];
      const second = lines[at] * otherX + lines[at + 1] * otherY - lines[at + 2];
      if (!(Math.abs(first) > radius && Math.abs(second) > otherRadius && first * second > 0)) {
        return segment;
      }
    }
    return end;
  }
}
