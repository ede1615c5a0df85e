// All that another thread can be asked to do.
import { Server } from '@tmtb/core/internal';
import type { Space, TrackSet } from '@tmtb/geom';
import { locateJobs } from '@tmtb/locate/internal';
import { scanJobs } from '@tmtb/scan/internal';
import { spaceOf } from '../prepare/prepared.js';
import { stayingIn } from './scan/stay.js';

/** For a thread of a `Crew` that was given the tracks of a `Space`. */
export function newServer(): Server<Space> {
  // With three coordinates, a space's tracks are Earth-centred already.
  const prepare = (tracks: TrackSet): Space =>
    spaceOf(tracks, tracks.geographic === true && tracks.dimension === 2);
  return new Server(prepare, { ...scanJobs(stayingIn), ...locateJobs() });
}
