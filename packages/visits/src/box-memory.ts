import { isNarrower, type Places } from '@tmtb/search/internal';
import type { CenterBox } from './center-box.js';

/** Boxes that hold every point within `distance` of the first fix. */
export interface Cover {
  readonly boxes: readonly CenterBox[];
  readonly distance: number;
}

/**
 * The boxes of earlier searches among all tracks of one timetable, with their bounds. A bound still
 * holds when fewer places are allowed. So each further site of a list goes straight to the few boxes
 * that may hold it, and the whole list costs about as much as one walk down to its last radius.
 */
export class BoxMemory {
  /** By the number of tracks that must count. */
  private readonly covers = new Map<number, Cover>();
  private places: Places = {};

  /** The boxes for a search, which are new unless the earlier ones serve. */
  coverFor(needed: number, places: Places, distance: number, anew: () => Cover): Cover {
    if (!isNarrower(places, this.places)) this.covers.clear();
    this.places = places;
    const known = this.covers.get(needed);
    const cover = known && known.distance >= distance ? known : anew();
    this.covers.set(needed, cover);
    return cover;
  }
}
