import { blurAbove, DOUBT, isSurelyOver, type Gauge } from './gauge.js';

/**
 * For the discs through the origin with centres in the direction u, which runs straight from one end
 * of the window to the other. A point p has the level -u·p / |p|², which is linear in u. A segment's
 * is the least over its points, so it lies above its chord and below that of any one point.
 */
export class FixGauge implements Gauge {
  readonly horizon = 0;
  readonly line = new Float64Array(2);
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

  belowSegment(ends: Float64Array, at: number): void {
    const { line, directions } = this;
    const px = ends[at];
    const py = ends[at + 1];
    const qx = ends[at + 2];
    const qy = ends[at + 3];
    const dx = qx - px;
    const dy = qy - py;
    const pp = px * px + py * py;
    const qq = qx * qx + qy * qy;
    const height = Math.abs(py) + Math.abs(qy);
    const size = Math.abs(px) + Math.abs(qx) + height;
    for (let i = 0; i < 2; i++) {
      const ux = directions[3 * i];
      const uy = directions[3 * i + 1];
      const doubt = 4 * DOUBT * (Math.abs(ux) * size + height);
      const toP = ux * px + uy * py + doubt;
      const toQ = ux * qx + uy * qy + doubt;
      if (toP < 0 && toQ < 0) {
        line[i] = -Math.max(toP, toQ) / Math.max(pp, qq);
        continue;
      }
      // A disc that reaches one end misses the rest, if the segment leads out of it from there.
      const isP = toP * qq > toQ * pp;
      const most = isP ? toP / pp : toQ / qq;
      const outward = 2 * most * (isP ? px * dx + py * dy : qx * dx + qy * dy) - ux * dx - uy * dy;
      const isPoint = dx === 0 && dy === 0 && most < (size > 0 ? Infinity : 0);
      if (isPoint || (isP ? outward : -outward) > doubt + 8 * DOUBT * most * size * size) {
        line[i] = -most;
        continue;
      }
      // Otherwise it is met no sooner than its whole line.
      const turn = px * qy - py * qx;
      const area = Math.abs(turn) - 2 * DOUBT * size * height;
      const toLine = Math.sign(turn) * (ux * dy - uy * dx) + 8 * DOUBT * size;
      const length = Math.sqrt(dx * dx + dy * dy);
      line[i] = area > 0 ? -(directions[3 * i + 2] * length + toLine) / (2 * area) : -Infinity;
    }
  }

  aboveSegment(ends: Float64Array, at: number): void {
    const { directions } = this;
    const px = ends[at];
    const py = ends[at + 1];
    const qx = ends[at + 2];
    const qy = ends[at + 3];
    const dx = qx - px;
    const dy = qy - py;
    const blurY = DOUBT * (Math.abs(py) + Math.abs(qy));
    const blurX = DOUBT * (Math.abs(px) + Math.abs(qx)) + blurY;
    // The middle disc touches the line halfway between u and the direction to the line. An error in
    // that point only loosens the bound.
    const turn = px * qy - py * qx;
    const weight = Math.sign(turn) * directions[8];
    const length = Math.sqrt(dx * dx + dy * dy);
    const towardX = directions[6] * length + weight * dy;
    const towardY = directions[7] * length - weight * dx;
    const across = dx * towardY - dy * towardX;
    const share = (py * towardX - px * towardY) / across;
    if (turn !== 0 && share > 0 && share < 1) {
      const x = (-turn * towardX) / across;
      if (isSurelyOver(x - px, dx, dy, blurX)) {
        return this.abovePoint(x, py + ((x - px) / dx) * dy, 0, blurAbove(dx, dy, blurX, blurY));
      }
      return this.abovePoint(px + share * dx, py + share * dy, blurX, blurY);
    }
    const qq = qx * qx + qy * qy;
    const toP = (directions[6] * px + directions[7] * py) * qq;
    const isP = qq === 0 || toP > (directions[6] * qx + directions[7] * qy) * (px * px + py * py);
    this.abovePoint(isP ? px : qx, isP ? py : qy, blurX, blurY);
  }

  /** Inversion in the origin takes the disc to another. */
  belowDisc(x: number, y: number, radius: number): void {
    const { line, directions } = this;
    const power = x * x + y * y - radius * radius;
    for (let i = 0; i < 2; i++) {
      const most =
        directions[3 * i] * x + directions[3 * i + 1] * y + directions[3 * i + 2] * radius;
      line[i] = power > 0 ? -most / power : -Infinity;
    }
  }

  /** A point that is above the line at both ends is so between them, since its level is linear. */
  discsAt(first: number, second: number, discs: Float64Array): void {
    for (let i = 0; i < 6; i++) {
      const level = i < 3 ? first : second;
      discs[i] = level < 0 ? this.directions[i] / (-2 * level) : Infinity;
    }
  }

  private abovePoint(x: number, y: number, blurX: number, blurY: number): void {
    const { line, directions } = this;
    const squared = x * x + y * y;
    const wider = blurX + blurY + DOUBT * Math.abs(x);
    const blur = 4 * wider * (Math.abs(x) + Math.abs(y) + wider);
    for (let i = 0; i < 2; i++) {
      const ux = directions[3 * i];
      const least = ux * x + directions[3 * i + 1] * y - 2 * (Math.abs(ux) * wider + blurY);
      line[i] = squared > blur ? -least / (least > 0 ? squared + blur : squared - blur) : Infinity;
    }
  }
}
