/** The way from a coordinate system to WGS84, and back. */
export interface Projection {
  /** Its code, as `EPSG:27700`, if it has one. */
  readonly name: string;
  /** As WKT or a PROJ string, if it is known in either form. */
  readonly definition?: string;
  /** What the user should be told, if the result is less exact than they would assume. */
  readonly warning?: string;
  /**
   * `x` is the easting or longitude, whichever order the system's authority lists its axes in.
   * A missing coordinate, NaN, stays missing.
   *
   * @throws InputError for a position that the system cannot hold.
   */
  toLonLat(x: number, y: number): [number, number];
  /** The easting and the northing. Both are NaN for a place that the system cannot hold. */
  fromLonLat(longitude: number, latitude: number): [number, number];
}
