/** Planar tracks, packed as `solve` takes them. */
export interface Packed {
  readonly coords: Float64Array;
  readonly offsets: Uint32Array;
  readonly dimension: number;
}
