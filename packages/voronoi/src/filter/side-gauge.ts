import { blurAbove, DOUBT, isSurelyOver, type Gauge } from './gauge.js';

/**
 * For the discs that touch the x-axis at t, with the radius for a level. A segment's level is convex
 * in t, so its chord lies above it. A point's parabola has the tangent m(t - x) + y(1 - m²)/2 of any
 * slope m. That is linear in the point, so the lower of its ends' tangents lies below a segment's.
 *
 * The bounds hold for any slope and any point of the segment. Good ones only make them tight.
 */
export class SideGauge implements Gauge {
  readonly horizon = Infinity;
  readonly line = new Float64Array(2);
  private readonly window = new Float64Array(2);

  aim(from: number, to: number): void {
    this.window[0] = from;
    this.window[1] = to;
  }

  /** The first end must not be the higher, here and below. */
  belowSegment(ends: Float64Array, at: number): void {
    const { line, window } = this;
    const x = ends[at];
    const y = ends[at + 1];
    const topX = ends[at + 2];
    const topY = ends[at + 3];
    const blurY = DOUBT * (Math.abs(y) + Math.abs(topY));
    const blurX = DOUBT * (Math.abs(x) + Math.abs(topX) + window[1]) + blurY;
    if (topY <= 0) {
      const otherX = y === 0 ? x : topX;
      const touches =
        topY === 0 &&
        Math.min(otherX, topX) <= window[1] + blurX &&
        Math.max(otherX, topX) >= window[0] - blurX;
      line[0] = line[1] = touches ? -Infinity : Infinity;
      return;
    }

    const offset = (window[0] + window[1]) / 2 - x;
    const slope = slopeOf(offset, y, topX - x, topY - y);
    const share = shareOf(offset, y, topX - x, topY - y, slope);
    const m = share === 0 ? offset / y : share === 1 ? (offset + x - topX) / topY : slope;
    const lift = (1 - m * m) / 2;
    const doubt = Math.abs(m) * blurX + (1 + m * m) * blurY;
    this.setLine(Math.min(y * lift - m * x, topY * lift - m * topX) - doubt, m);
  }

  aboveSegment(ends: Float64Array, at: number): void {
    const { line, window } = this;
    const x = ends[at];
    const y = ends[at + 1];
    const dx = ends[at + 2] - x;
    const dy = ends[at + 3] - y;
    const blurY = 2 * DOUBT * (Math.abs(y) + dy);
    const blurX = 2 * DOUBT * (Math.abs(x) + Math.abs(dx) + window[1]) + blurY;
    for (let i = 0; i < 2; i++) {
      const offset = window[i] - x;
      if (isSurelyOver(offset, dx, dy, blurX)) {
        const height = y + (offset / dx) * dy;
        const blur = blurAbove(dx, dy, blurX, blurY);
        if (height > blur) {
          line[i] = (height + blur) / 2;
          continue;
        }
      }
      const share = shareOf(offset, y, dx, dy, slopeOf(offset, y, dx, dy));
      const gap = Math.abs(offset - share * dx) + blurX;
      const height = y + share * dy;
      const squared = gap * gap + (height + blurY) * (height + blurY);
      line[i] = height > blurY ? squared / (2 * (height - blurY)) : Infinity;
    }
  }

  belowDisc(x: number, y: number, radius: number): void {
    const { line, window } = this;
    if (y + radius < 0) {
      line[0] = line[1] = Infinity;
      return;
    }
    const m = ((window[0] + window[1]) / 2 - x) / (y + radius);
    const doubt = DOUBT * Math.abs(m) * window[1];
    this.setLine((y * (1 - m * m) - radius * (1 + m * m)) / 2 - m * x - doubt, m);
  }

  /** Along a line, both the centre and the radius are linear in t. */
  discsAt(first: number, second: number, discs: Float64Array): void {
    discs[0] = this.window[0];
    discs[1] = discs[2] = first;
    discs[3] = this.window[1];
    discs[4] = discs[5] = second;
  }

  private setLine(base: number, slope: number): void {
    const { line, window } = this;
    const isKnown = Number.isFinite(base);
    line[0] = isKnown ? base + slope * window[0] : -Infinity;
    line[1] = isKnown ? base + slope * window[1] : -Infinity;
  }
}

/** Of the level of a segment's whole line, for a t that is `offset` past its lower end, at height y. */
function slopeOf(offset: number, y: number, dx: number, dy: number): number {
  const run = Math.sqrt(dx * dx + dy * dy) + Math.abs(dx);
  const sense = offset * dy + y * dx > 0 ? 1 : -1;
  return sense * (sense * dx > 0 ? dy / run : run / dy);
}

/** How far along the segment that disc touches it, from 0 to 1. */
function shareOf(offset: number, y: number, dx: number, dy: number, slope: number): number {
  const along = (offset - y * slope) / (dx + dy * slope);
  return along > 0 ? (along < 1 ? along : 1) : y > 0 ? 0 : 1;
}
