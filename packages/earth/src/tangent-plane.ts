import { RADIANS, type Point } from '@tmtb/geom/internal';
import { toEarthCentered } from './earth-centered.js';
import { shortestArc } from './ellipsoid.js';

/**
 * The azimuthal equidistant map about a point, as a sphere would have it. Only flattening makes it
 * differ from the true map: at a distance D, by less than e² D³ / R².
 */
export class TangentPlane {
  private readonly origin: Point;
  private readonly east: Point;
  private readonly north: Point;

  constructor(center: Point) {
    const [longitude, latitude] = [center[0] * RADIANS, center[1] * RADIANS];
    const [cosine, sine] = [Math.cos(longitude), Math.sin(longitude)];
    this.origin = toEarthCentered(center);
    this.east = [-sine, cosine, 0];
    this.north = [-Math.sin(latitude) * cosine, -Math.sin(latitude) * sine, Math.cos(latitude)];
  }

  /** Metres east and north of the point at position `at` of `xyz`. NaN where there is no direction. */
  draw(xyz: Float64Array, at: number): Point {
    const x = xyz[at] - this.origin[0];
    const y = xyz[at + 1] - this.origin[1];
    const z = xyz[at + 2] - this.origin[2];
    const east = x * this.east[0] + y * this.east[1];
    const north = x * this.north[0] + y * this.north[1] + z * this.north[2];
    const chord = Math.sqrt(x * x + y * y + z * z);
    const stretch = shortestArc(chord) / Math.sqrt(east * east + north * north);
    return [east * stretch, north * stretch];
  }
}
