// All that another thread can be asked to do.
import { Server, type JobTable } from '@tmtb/core/internal';
import type { Space } from '@tmtb/geom';
import { spaceOf } from '../prepare/prepared.js';

const JOBS: JobTable<Space> = {};

/** For a thread of a `Crew` that was given the tracks of a `Space`. */
export function newServer(): Server<Space> {
  return new Server((tracks) => spaceOf(tracks, tracks.geographic ?? false), JOBS);
}
