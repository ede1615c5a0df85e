import type { Space } from '@tmtb/geom/internal';
import type { Region } from './region/region.js';

/** Where the search takes place: the tracks, and the centres that are allowed. */
export interface Problem {
  readonly space: Space;
  readonly region: Region;
  /** Whether to cut a step short. In many dimensions, one convex problem takes seconds. */
  readonly isOver: () => boolean;
}
