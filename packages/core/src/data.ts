/** One number per axis. On the Earth: longitude, then latitude, in degrees. */
export type Point = readonly number[];

/**
 * Every track in one buffer, with no object per fix.
 *
 * Segment `s` runs from fix `s` to the next fix of its part. The last fix of a part begins a
 * segment of zero length, so a lone fix needs no special case.
 */
export interface TrackSet {
  /** Fix `i` is `coords[i * dimension]` to `coords[(i + 1) * dimension - 1]`. */
  readonly coords: Float64Array;
  readonly dimension: number;
  /** Track `t` is the fixes from `offsets[t]` up to, but not including, `offsets[t + 1]`. */
  readonly offsets: Uint32Array;
  /** The fixes that start a new part. No segment leads to them. */
  readonly breaks?: Uint32Array;
  /** Milliseconds since 1970 UTC for each fix, or NaN where unknown. */
  readonly times?: Float64Array;
  readonly ids?: readonly string[];
  /** Columns of text with one value for each track, such as a status, an onset or a household. */
  readonly attributes?: Readonly<Record<string, readonly string[]>>;
  /** Whether the fixes are longitude and latitude, where that is known. The readers set it. */
  readonly geographic?: boolean;
  /** Set by the readers if `times` took 01/02/24 as day first on a guess. It says where. */
  readonly dateDoubt?: string;
}

/** A ball that touches every track, and how far from the smallest it can be. */
export interface Ball {
  readonly center: number[];
  /** The measured distance from `center` to the farthest track. */
  readonly radius: number;
  /** No ball that touches the tracks has a smaller radius than this. */
  readonly lowerBound: number;
  /** Whether `lowerBound` meets `radius`, so that no ball is smaller. */
  readonly proven: boolean;
}

/** Converts positions between a coordinate system and WGS84. */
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
