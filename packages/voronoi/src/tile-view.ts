import { add, roundingError, scale } from '@tmtb/geom/internal';
import { footOn, type Feature } from './feature.js';
import { pointOn, type Homogeneous, type Tile } from './tile.js';

/** How far a feature is from a tile. */
export interface Reading {
  readonly feature: Feature;
  readonly track: number;
  /** The power at the middle, for choosing what to compare with. */
  readonly middle: number;
  /** At each corner, at most the feature's power. */
  readonly low: readonly number[];
  /** At each corner, at least the power of the feature's point that is nearest to the middle. */
  readonly high: readonly number[];
}

/**
 * Compares distances throughout a tile by looking at its corners.
 *
 * Call |q - p|² - |q|² the power of p at q. It is linear in q, even out to infinity. A feature's
 * power is the least over its points, so it is concave. A feature whose power exceeds that of one
 * point at every corner is therefore farther than that point everywhere in the tile.
 */
export class TileView {
  private readonly corners: Homogeneous[];
  private readonly middleX: number;
  private readonly middleY: number;
  /** Powers are taken about this point, which keeps their digits in small tiles. */
  private readonly originX: number;
  private readonly originY: number;

  constructor(tile: Tile) {
    const { face, corners } = tile;
    const [u, v] = scale(corners.reduce(add), 1 / corners.length);
    const { x, y, w } = pointOn(face, u, v);
    this.middleX = x / w;
    this.middleY = y / w;
    this.originX = tile.face === 0 ? x : 0;
    this.originY = tile.face === 0 ? y : 0;
    this.corners = corners
      .map(([u, v]) => pointOn(face, u, v))
      .map(({ x, y, w }) => ({
        x: x - this.originX,
        y: y - this.originY,
        w,
      }));
  }

  /** Whether any of the tile lies in a fix's wedge, or in the half strip before a side. */
  faces(feature: Feature): boolean {
    const { x, y, dx, dy } = feature;
    if (feature.kind === 'fix')
      return feature.spokes.every((spoke) => this.reaches(x, y, -spoke[0], -spoke[1]));
    const { facing } = feature;
    return (
      this.reaches(x, y, dx, dy) &&
      this.reaches(x + dx, y + dy, -dx, -dy) &&
      this.reaches(x, y, -dy * facing, dx * facing)
    );
  }

  read(feature: Feature): Reading {
    const { dx, dy, track } = feature;
    const x = feature.x - this.originX;
    const y = feature.y - this.originY;
    const foot = footOn(feature, this.middleX, this.middleY);
    const footX = x + foot * dx;
    const footY = y + foot * dy;
    const low: number[] = [];
    const high: number[] = [];
    for (const corner of this.corners) {
      const along = (corner.x - corner.w * x) * dx + (corner.y - corner.w * y) * dy;
      const whole = corner.w * (dx * dx + dy * dy);
      const t = along <= 0 ? 0 : along >= whole ? 1 : along / whole;
      low.push(powerBound(x + t * dx, y + t * dy, corner, -1));
      high.push(powerBound(footX, footY, corner, 1));
    }
    const middle =
      footX * (footX - 2 * (this.middleX - this.originX)) +
      footY * (footY - 2 * (this.middleY - this.originY));
    return { feature, track, middle, low, high };
  }

  /** Whether any of the tile is on or beyond the line through (x, y) that faces (dx, dy). */
  reaches(x: number, y: number, dx: number, dy: number): boolean {
    const doubt = DOUBT * (Math.abs(dx) + Math.abs(dy));
    const offset = (x - this.originX) * dx + (y - this.originY) * dy;
    for (const corner of this.corners) {
      if (corner.x * dx + corner.y * dy - corner.w * offset >= -doubt) return true;
    }
    return false;
  }
}

/** Whether `a` is farther than `b` throughout the tile. False where that is not certain. */
export function isBeyond({ low }: Reading, { high }: Reading): boolean {
  for (let i = 0; i < low.length; i++) if (!(low[i] > high[i])) return false;
  return true;
}

/** How far rounding can have moved a point in working coordinates. */
const DOUBT = roundingError(1);

function powerBound(x: number, y: number, corner: Homogeneous, sign: number): number {
  const size = Math.abs(x) + Math.abs(y) + Math.abs(corner.x) + Math.abs(corner.y) + DOUBT;
  return corner.w * (x * x + y * y) - 2 * (corner.x * x + corner.y * y) + sign * DOUBT * size;
}
