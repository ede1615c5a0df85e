import { mention, type Message, type Projection } from '@tmtb/core/internal';
import type { TrackSet } from '@tmtb/geom/internal';

/** Columns are given by name or by 1-based number. In GeoJSON they are properties. */
export interface ReadOptions {
  /** One column, `file`, `folder` or `sheet`; or, for rows of fixes, several with commas between them. */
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
  /** Keep only the rows or features that have, in each of these columns, one of these values. */
  readonly where?: Readonly<Record<string, string | readonly string[]>>;
  /**
   * Columns or properties to keep as the tracks' `attributes`, such as a status or a household.
   * Each track takes the values of its first usable row. The reading's `varying` lists the tracks
   * whose other rows differ.
   */
  readonly keepColumns?: readonly string[];
  /** Whether 01/02/2024 is in February or in January, and how 240301 or 24/03/01 is read. */
  readonly dateOrder?: 'dmy' | 'mdy' | 'ymd';
  /** The zone of times that name none, as `Europe/Lisbon` or `+02:00`. UTC by default. */
  readonly timeZone?: string;
  /** The coordinate system of x and y, as `EPSG:27700`. The tracks come out in WGS84. */
  readonly crs?: string;
  /** Whether 1,234 is a little over one or over a thousand. */
  readonly decimalMark?: 'comma' | 'point';
  /** The encoding of text that does not declare its own, as `windows-1251` or `cp850`. */
  readonly encoding?: string;
  /** Join the fixes of a line, as in GPX, in the order of their times and not of the file. */
  readonly sortByTime?: boolean;
  /** Keep the rows that are marked as outliers, as not visible or as having no fix. */
  readonly keepOutliers?: boolean;
  /** Keep the fixes at longitude 0, latitude 0. */
  readonly keepZeros?: boolean;
  /**
   * Called with each table's header, or each source's property names, before any is refused, so
   * that a form can offer the columns. A table without a header gives its first row.
   */
  readonly onHeader?: (names: readonly string[]) => void;
}

/** What only tmtb's own front ends give. */
export interface ListedOptions extends ReadOptions {
  /** The epoch milliseconds that the tracks will be trimmed to. Most other fixes are not kept. */
  readonly window?: { readonly first: number; readonly last: number };
  /** Is told how many fixes of a track were not kept for that reason. */
  readonly onOmitted?: (id: string, fixes: number) => void;
  /** Lets the tracks' arrays be views of larger buffers, which can spare a copy of every fix. */
  readonly mayPad?: boolean;
  /**
   * Puts the tracks' coordinates and times in `SharedArrayBuffer`s, where the platform has them, so
   * that threads need no copy. They may be views of larger buffers.
   */
  readonly inSharedMemory?: boolean;
  /**
   * For an `only` that holds every cell of some lists. It is told which of those are ids, and the
   * headings of the tracks' ids. It says which ids were meant, and which file gave each. A list's
   * first entry may be a mere heading.
   */
  readonly settle?: (
    found: readonly string[],
    headings: readonly string[],
  ) => {
    readonly only: readonly string[];
    readonly lists: readonly { readonly file: string; readonly ids: readonly string[] }[];
  };
  /**
   * What chooses the cases of a scan. These options give their usual errors and warnings, but leave
   * nothing out. The columns of `where` must be in `keepColumns`.
   */
  readonly cases?: Pick<ListedOptions, 'only' | 'settle' | 'where'>;
}

/** Names an option in a message. */
export const option = mention<keyof ReadOptions>;

/** The name of the column that served each role. */
export type ColumnsUsed = Partial<
  Record<'id' | 'time' | 'sequence' | 'lon' | 'lat' | 'x' | 'y' | 'z' | 'geometry', string>
>;

/** What was understood of one file, one member of an archive or one sheet. */
export interface FileRead {
  readonly name: string;
  readonly format: string;
  /** Of a text format: as declared or given, or else as its first 128 kB show it. */
  readonly encoding?: string;
  readonly columns: ColumnsUsed;
}

/** The tracks that were read, and an account of how. */
export interface Reading {
  readonly tracks: TrackSet;
  /** Whether the fixes are WGS84 longitude and latitude rather than planar. */
  readonly geographic: boolean;
  /** The system of `crs`, or else the one that the files name, unless that is WGS84. */
  readonly projection?: Projection;
  /**
   * With `keepColumns`: the tracks along which a kept column changes, by their position in `tracks`,
   * each with the distinct combinations of values that its rows have. It is empty if none changes.
   */
  readonly varying?: readonly {
    readonly track: number;
    readonly values: readonly Readonly<Record<string, string>>[];
  }[];
  /** One entry for each file that was read, in order. */
  readonly files: FileRead[];
  /** How many rows or fixes were left out, by reason. */
  readonly dropped: Record<string, number>;
  readonly warnings: string[];
  /** The warnings with the options that they name as data, for a front end to spell its own way. */
  readonly messages: Message[];
}
