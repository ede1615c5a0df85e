import type { Point } from './data.js';

/** A value for each cell of a regular lattice. It is 0 wherever no sheet lies. */
export interface Surface {
  /** The width and the height of a cell, in the tracks' coordinates. */
  readonly cell: readonly [number, number];
  /** Parts of the lattice, so that the ground between distant places costs nothing. Where they overlap, they add. */
  readonly sheets: readonly SurfaceSheet[];
}

/** A rectangle of a surface's cells. */
export interface SurfaceSheet {
  /** Its outer corner. Longitudes run on past 180. */
  readonly west: number;
  readonly south: number;
  readonly columns: number;
  readonly rows: number;
  /** Row by row, from the south-west. */
  readonly values: Float64Array;
}

/** The smallest region that holds a share of a surface. */
export interface Contour {
  /** That share, between 0 and 1. */
  readonly level: number;
  /** In square metres, or in the square of the input's unit. */
  readonly size: number;
  /** Closed rings as in GeoJSON, the patch with the greatest share first. Longitudes run on past 180. */
  readonly polygons: readonly (readonly (readonly Point[])[])[];
}
