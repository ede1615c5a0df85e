import { gapBetween } from './geometry.js';
import type { Line, SceneSite } from './scene.js';

/** Later sites are drawn, but get no extra detail. */
const MOST_SITES = 10;
/** Full detail reaches this many radii from a centre. */
const NEAR = 2;
/** Coordinates are rounded to at most this share of their distance from the nearest site. */
const ROUNDING = 1e-5;

/** The places that a reader will zoom in on. An error matters less the farther it is from them. */
export class Focus {
  readonly sites: readonly Pick<SceneSite, 'at' | 'reach'>[];

  constructor(sites: Focus['sites']) {
    this.sites = sites.slice(0, MOST_SITES);
  }

  /** The distance from a segment to the nearest site, but no less than that site's reach. */
  remoteness(line: Line, from: number, to: number): number {
    let least = Infinity;
    for (const { at, reach } of this.sites) {
      least = Math.min(least, Math.max(reach, gapBetween(line, from, to, at[0], at[1])));
    }
    return least;
  }

  isNear(line: Line, from: number, to: number): boolean {
    for (const { at, reach } of this.sites) {
      if (gapBetween(line, from, to, at[0], at[1]) <= NEAR * reach) return true;
    }
    return false;
  }

  /** The line without the digits that nobody could see. */
  round(line: Line): Line {
    const last = line.length / 2 - 1;
    return line.map((value, i) => {
      const decimals = -Math.floor(Math.log10(ROUNDING * this.around(line, i >> 1, last)));
      return decimals >= 0 && decimals <= 20 ? Number(value.toFixed(decimals)) : value;
    });
  }

  /** Moving a point moves both of its segments, so it is as near as the nearer of them. */
  private around(line: Line, point: number, last: number): number {
    return Math.min(
      this.remoteness(line, Math.max(0, point - 1), point),
      this.remoteness(line, point, Math.min(last, point + 1)),
    );
  }
}
