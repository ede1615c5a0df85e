import type { TrackSet } from '@tmtb/geom';

/** Columns are given by name or by 1-based number. In GeoJSON they are properties. */
export interface ReadOptions {
  readonly id?: string;
  /** One column, or a date column and a time-of-day column with a comma between them. */
  readonly time?: string;
  readonly lon?: string;
  readonly lat?: string;
  readonly x?: string;
  readonly y?: string;
  /** A third coordinate. In GeoJSON, `3` is the third number of each position. */
  readonly z?: string;
  /** Read only the tracks with these ids. */
  readonly only?: readonly string[];
  /** Whether 01/02/2024 is in February or in January. */
  readonly dateOrder?: 'dmy' | 'mdy';
  /** The zone of times that name none, as `Europe/Lisbon` or `+02:00`. UTC by default. */
  readonly timeZone?: string;
  /** The coordinate system of x and y, as `EPSG:27700`. The tracks come out in WGS84. */
  readonly crs?: string;
  /** Whether 1,234 is a little over one or over a thousand. */
  readonly decimalMark?: 'comma' | 'point';
  /** Keep the rows that are marked as outliers or as not visible. */
  readonly keepOutliers?: boolean;
  /** Keep the fixes at longitude 0, latitude 0. */
  readonly keepZeros?: boolean;
}

/** The name of the column that served each role. */
export type ColumnsUsed = Partial<
  Record<'id' | 'time' | 'sequence' | 'lon' | 'lat' | 'x' | 'y' | 'z', string>
>;

export interface Reading {
  readonly tracks: TrackSet;
  /** Whether the fixes are WGS84 longitude and latitude rather than planar. */
  readonly geographic: boolean;
  /** One entry for each source, in order. */
  readonly columns: ColumnsUsed[];
  /** How many rows or fixes were left out, by reason. */
  readonly dropped: Record<string, number>;
  readonly warnings: string[];
}
