import type { Onset } from './answer.js';
import type { Visit } from './result.js';

/** x, y, x, y and so on, on the sheet: the plane of the projection, with y upwards. */
export type Line = readonly number[];

/** When each track of a picture was inside. Times are milliseconds since 1970 UTC. */
export interface Timeline {
  readonly title: string;
  /** From the first entry or window to the last exit or onset. */
  readonly from: number;
  readonly to: number;
  readonly meeting?: { readonly from: number; readonly to: number };
  readonly rows: readonly {
    /** A position in the scene's tracks. */
    readonly track: number;
    /** The times of its first fix and its last. */
    readonly tracked: readonly [number, number];
    readonly window?: Onset;
    readonly visits: readonly SceneVisit[];
  }[];
  /** What it leaves out. */
  readonly notes: readonly string[];
}

export interface SceneVisit extends Required<Visit> {
  /** Whether the track stays or meets by this visit. */
  readonly counts?: boolean;
  /** The stretch from the entry to the exit. */
  readonly inside: readonly Line[];
  /** Its fixes, with the one before and the one after. */
  readonly dots: Line;
}
