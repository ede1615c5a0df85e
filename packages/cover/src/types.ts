import type { Point } from '@tmtb/geom';

/** What to ask. Give `reach`, `sites` or both. */
export interface PlacementOptions {
  /** A site serves the tracks that come within this distance of it. */
  readonly reach?: number;
  /** The most new sites that there may be. */
  readonly sites?: number;
  /** How many tracks may be left unserved. It has no effect if both `reach` and `sites` are given. */
  readonly skip?: number;
  /** Seconds. A site serves a track only if the track stays within reach for this long, unbroken. */
  readonly stay?: number;
  /** The only points at which a new site may stand. */
  readonly at?: readonly Point[];
  /** Sites that are built already. They serve tracks too, and are not counted among `sites`. */
  readonly existing?: readonly Point[];
  /** Seconds after which to return the best answer so far. The default is 60. */
  readonly timeLimit?: number;
  /** Asked often. Once it returns true, the best answer so far is returned. */
  readonly shouldStop?: () => boolean;
  readonly onProgress?: (progress: PlacementProgress) => void;
}

/** The best value so far, and one that cannot be beaten. */
export interface PlacementProgress {
  readonly of: 'sites' | 'served' | 'radius';
  readonly best: number;
  readonly bound: number;
}

/** A site, and the tracks that it serves. */
export interface PlacedSite<Track = number> {
  readonly center: number[];
  /** The least radius with which it serves all of its tracks. With no `stay`, that is the distance to the farthest. */
  readonly radius: number;
  /** The tracks that it serves. Each is listed at one site only. */
  readonly tracks: Track[];
}

/** Sites, with the one bound that belongs to the question. */
export interface Placement<Track = number> {
  /** The new sites, the busiest first. Each is the centre of its tracks' smallest touching ball. */
  readonly sites: PlacedSite<Track>[];
  /** The sites that were built already, in the order given. */
  readonly existing: PlacedSite<Track>[];
  /** How many tracks have a site. */
  readonly served: number;
  readonly unserved: Track[];
  /** The unserved tracks that no site could serve, since every allowed place is too far from them. */
  readonly unreachable: Track[];
  /** The largest radius of any site. */
  readonly radius: number;
  /** Whether the answer meets its bound. A radius meets it to within 0.1%. */
  readonly proven: boolean;
  /** With `reach` alone: no answer has fewer new sites. */
  readonly fewest?: number;
  /** With `reach` and `sites`: no answer serves more tracks. */
  readonly atMost?: number;
  /** With `sites` alone: no answer has a smaller radius. */
  readonly lowerBound?: number;
}
