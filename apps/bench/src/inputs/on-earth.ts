const EQUATORIAL_RADIUS = 6378137;
const ECCENTRICITY_SQUARED = 0.00669437999014;
const DEGREES = 180 / Math.PI;
/** Away from the equator and the axes, where nothing cancels. */
const [LONGITUDE, LATITUDE] = [8, 47];

/**
 * Turns metres east and north into longitude and latitude, in place. The plane touches the
 * ellipsoid at 8° E, 47° N, and is seen from the Earth's centre, so straight lines stay straight.
 */
export function moveToEarth(xy: Float64Array): void {
  const [sine, cosine] = [Math.sin(LATITUDE / DEGREES), Math.cos(LATITUDE / DEGREES)];
  const normal = EQUATORIAL_RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * sine ** 2);
  for (let i = 0; i < xy.length; i += 2) {
    const east = xy[i];
    const outward = normal * cosine - xy[i + 1] * sine;
    const up = normal * sine + (xy[i + 1] * cosine) / (1 - ECCENTRICITY_SQUARED);
    xy[i] = LONGITUDE + Math.atan(east / outward) * DEGREES;
    xy[i + 1] = Math.atan(up / Math.sqrt(east * east + outward * outward)) * DEGREES;
  }
}
