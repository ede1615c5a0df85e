import { dot, norm, subtract, type Point } from '@tmtb/geom';
import { toEarthCentered } from './earth-centered.js';
import { RADIANS, shortestArc } from './ellipsoid.js';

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

  /** Metres east and north of a `[longitude, latitude]`. NaN where there is no direction. */
  draw(point: Point): Point {
    const chord = subtract(toEarthCentered(point), this.origin);
    const east = dot(chord, this.east);
    const north = dot(chord, this.north);
    const stretch = shortestArc(norm(chord)) / Math.sqrt(east * east + north * north);
    return [east * stretch, north * stretch];
  }
}
