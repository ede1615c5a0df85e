import type { Box } from '@tmtb/search/internal';
import { Candidates, Probe, type Timetable } from '@tmtb/visits/internal';

/** Of a box's half-diagonal. Ruling tracks out of the box takes no closer a look at a ball's edge. */
const ROUGH_SHARE = 1 / 8;
/** A track with this many stays near a box is handed on to its halves unread. */
const AMPLE_STAYS = 2;

/** For a walk over boxes: which tracks may stay near some point of a box, and which do near its middle. */
export class StaySieve {
  private readonly probe: Probe;
  /** For each depth, the stretches in which tracks may still stay, in the box that is visited there. */
  private readonly open: Candidates[] = [];
  private readonly all: Candidates;
  private readonly scratch = new Candidates();

  /** @param error By how much a ball's edge may be misjudged. */
  constructor(
    private readonly timetable: Timetable,
    tracks: readonly number[],
    private readonly error: number,
  ) {
    this.probe = new Probe(timetable.space);
    this.all = timetable.whole(tracks);
  }

  /** The tracks that may stay within `radius` of some point of a box. Its parent must have been asked last at its depth. */
  mayStay({ middle, halfDiagonal, depth }: Box, radius: number): readonly number[] {
    const error = Math.max(this.error, ROUGH_SHARE * halfDiagonal);
    const probe = this.probe.moveTo(middle).resize(radius + halfDiagonal + error, error);
    const into = (this.open[depth] ??= new Candidates());
    this.timetable.findStays(probe, 0, this.open[depth - 1] ?? this.all, into, AMPLE_STAYS);
    return into.tracks.slice(0, into.count);
  }

  /** Those of them that surely stay within `radius` of its middle. */
  stay({ middle, depth }: Box, radius: number): readonly number[] {
    const { error, scratch } = this;
    const probe = this.probe.moveTo(middle).resize(radius - error, error);
    this.timetable.findStays(probe, 0, this.open[depth], scratch, 1);
    return scratch.tracks.slice(0, scratch.count);
  }
}
