import { DOUBT, Gauge } from './gauge.js';

/**
 * For the discs through the origin with centres in the direction u, which runs straight from one end
 * of the window to the other. A point p has the level -u·p / |p|², which is linear in u. A segment's
 * is the least over its points, so it lies above its chord and below that of any one point.
 */
export class FixGauge extends Gauge {
  readonly horizon = 0;
  /** For the two ends and for the middle: x, y and the length of u. */
  private readonly directions = new Float64Array(9);

  aim(from: number, to: number): void {
    for (let i = 0; i < 3; i++) {
      const t = i === 0 ? from : i === 1 ? to : (from + to) / 2;
      this.directions[3 * i] = -2 * t;
      this.directions[3 * i + 1] = 1 - t * t;
      this.directions[3 * i + 2] = 1 + t * t;
    }
  }

  readSegment(ends: Float64Array, at: number): void {
    const { bounds, directions } = this;
    const px = ends[at];
    const py = ends[at + 1];
    const qx = ends[at + 2];
    const qy = ends[at + 3];
    const pp = px * px + py * py;
    const pq = px * qx + py * qy;
    const qq = qx * qx + qy * qy;
    const blurY = DOUBT * (Math.abs(py) + Math.abs(qy));
    const blurX = DOUBT * (Math.abs(px) + Math.abs(qx)) + blurY;
    const turn = px * qy - py * qx;
    const area = Math.abs(turn) - (2 * blurX * blurY) / DOUBT;
    // The normal that points to the origin, as long as the segment.
    const nx = turn > 0 ? py - qy : qy - py;
    const ny = turn > 0 ? qx - px : px - qx;
    const length = Math.sqrt(nx * nx + ny * ny);

    // About where the middle disc touches the segment. Any other point would only loosen the bound.
    const ex = directions[6] * length - nx * directions[8];
    const ey = directions[7] * length - ny * directions[8];
    let share = (px * ey - py * ex) / ((px - qx) * ey - (py - qy) * ex);
    if (!(area > 0 && share > 0 && share < 1)) {
      const toP = (directions[6] * px + directions[7] * py) * qq;
      share = qq === 0 || toP > (directions[6] * qx + directions[7] * qy) * pp ? 0 : 1;
    }
    const x = px + share * (qx - px);
    const y = py + share * (qy - py);
    const squared = x * x + y * y;
    const blur = 4 * blurX * (Math.abs(x) + Math.abs(y) + blurX);

    const isNarrow = pq > (pp + qq) / 1024;
    for (let i = 0; i < 2; i++) {
      const ux = directions[3 * i];
      const uy = directions[3 * i + 1];
      const doubt = 2 * (Math.abs(ux) * blurX + blurY);
      // No point of the segment is met before its whole line.
      let most =
        area > 0
          ? (directions[3 * i + 2] * length - ux * nx - uy * ny + 8 * blurX) / (2 * area)
          : Infinity;
      if (isNarrow) {
        // A quotient of two quadratics lies within the quotients of their Bernstein coefficients.
        const toP = ux * px + uy * py + doubt;
        const toQ = ux * qx + uy * qy + doubt;
        const bound = Math.max(toP / pp, (toP + toQ) / (2 * pq), toQ / qq);
        most = Math.min(most, bound + 4096 * DOUBT * Math.abs(bound));
      }
      bounds[i] = -most;
      const least = ux * x + uy * y - doubt;
      bounds[2 + i] =
        squared > blur ? -least / (least > 0 ? squared + blur : squared - blur) : Infinity;
    }
  }

  /** Inversion in the origin takes the disc to another. */
  readDisc(x: number, y: number, radius: number): void {
    const { bounds, directions } = this;
    const power = x * x + y * y - radius * radius;
    for (let i = 0; i < 2; i++) {
      const most =
        directions[3 * i] * x + directions[3 * i + 1] * y + directions[3 * i + 2] * radius;
      bounds[i] = power > 0 ? -most / power : -Infinity;
    }
  }
}
