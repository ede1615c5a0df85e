import { DOUBT, Gauge } from './gauge.js';

/**
 * For the discs that touch the x-axis at t, with the radius for a level. A segment's level is convex
 * in t, so its chord lies above it. A point's parabola has the tangent m(t - x) + y(1 - m²)/2 of any
 * slope m. That is linear in the point, so the lower of its ends' tangents lies below a segment's.
 */
export class SideGauge extends Gauge {
  readonly horizon = Infinity;
  private from = 0.5;
  private to = 0.5;

  aim(from: number, to: number): void {
    this.from = from;
    this.to = to;
  }

  readSegment(ends: Float64Array, at: number): void {
    const { bounds, from, to } = this;
    const flip = ends[at + 1] > ends[at + 3] ? 2 : 0;
    const x = ends[at + flip];
    const y = ends[at + flip + 1];
    const topX = ends[at + 2 - flip];
    const topY = ends[at + 3 - flip];
    const blurX = DOUBT * (Math.abs(x) + Math.abs(topX) + Math.abs(y) + Math.abs(topY) + to);
    if (topY <= 0) {
      const overlaps =
        y === 0 && Math.min(x, topX) <= to + blurX && Math.max(x, topX) >= from - blurX;
      bounds[0] = bounds[1] = overlaps ? -Infinity : Infinity;
      bounds[2] = bounds[3] = Infinity;
      return;
    }

    const dx = topX - x;
    const dy = topY - y;
    const run = Math.sqrt(dx * dx + dy * dy) + Math.abs(dx);
    const rightSlope = dx > 0 ? dy / run : run / dy;
    const blurY = DOUBT * (Math.abs(y) + topY);
    let m = 0;
    for (let i = 0; i < 3; i++) {
      // About where the disc at t touches the segment. Any other point would only loosen the bounds.
      const t = i === 0 ? from : i === 1 ? to : (from + to) / 2;
      const slope = (t - x) * dy + y * dx > 0 ? rightSlope : -1 / rightSlope;
      const along = (t - x - y * slope) / (dx + dy * slope);
      const share = along > 0 ? (along < 1 ? along : 1) : y > 0 ? 0 : 1;
      const offset = t - (x + share * dx);
      const height = y + share * dy;
      if (i === 2) m = share > 0 && share < 1 ? slope : offset / height;
      else {
        const squared = (Math.abs(offset) + blurX) ** 2 + (height + blurY) ** 2;
        bounds[2 + i] = height > blurY ? squared / (2 * (height - blurY)) : Infinity;
      }
    }
    const lift = (1 - m * m) / 2;
    const doubt = Math.abs(m) * blurX + (1 + m * m) * blurY;
    const base = Math.min(y * lift - m * x, topY * lift - m * topX) - doubt;
    this.setLow(base, m);
  }

  readDisc(x: number, y: number, radius: number): void {
    if (y + radius < 0) return void this.bounds.fill(Infinity);
    const m = ((this.from + this.to) / 2 - x) / (y + radius);
    const doubt = DOUBT * Math.abs(m) * this.to;
    this.setLow((y * (1 - m * m) - radius * (1 + m * m)) / 2 - m * x - doubt, m);
  }

  private setLow(base: number, slope: number): void {
    const isKnown = Number.isFinite(base);
    this.bounds[0] = isKnown ? base + slope * this.from : -Infinity;
    this.bounds[1] = isKnown ? base + slope * this.to : -Infinity;
  }
}
