import type { Box } from '@tmtb/search/internal';
import { Candidates, Probe, type Timetable } from '@tmtb/visits/internal';

/** Of a box's half-diagonal. Ruling tracks out of the box takes no closer a look at a ball's edge. */
const ROUGH_SHARE = 1 / 8;
/** A track with this many stays near a box is handed on to its halves unread. */
const AMPLE_STAYS = 2;
/** Of the radius. Smaller boxes are too many to remember. */
const LEAST_REMEMBERED = 1 / 16;

/**
 * For walks over boxes: which tracks may stay near some point of a box, and which do near its middle.
 * To find that a track does not stay takes a look at all of it, so that is remembered for later walks.
 */
export class StaySieve {
  private readonly probe: Probe;
  /** For each depth, the stretches in which tracks may still stay, in the box that is visited there. */
  private readonly open: Candidates[] = [];
  private readonly scratch = new Candidates();
  /** By the middle and the radius of a ball, the tracks that do not stay in it. */
  private readonly absent = new Map<string, Set<number>>();

  /** @param error By how much a ball's edge may be misjudged. */
  constructor(
    private readonly timetable: Timetable,
    private readonly error: number,
  ) {
    this.probe = new Probe(timetable.space);
  }

  /** Begins a walk among these tracks. */
  start(tracks: readonly number[]): void {
    this.open[0] = this.timetable.whole(tracks);
  }

  /** The tracks that may stay within `radius` of some point of a box. Its parent must have been asked last at its depth. */
  mayStay(box: Box, radius: number): readonly number[] {
    const { halfDiagonal, depth } = box;
    const error = Math.max(this.error, ROUGH_SHARE * halfDiagonal);
    const into = (this.open[depth + 1] ??= new Candidates());
    return this.find(
      box,
      radius + halfDiagonal + error,
      error,
      this.open[depth],
      into,
      AMPLE_STAYS,
    );
  }

  /** Those of them that surely stay within `radius` of its middle. */
  stay(box: Box, radius: number): readonly number[] {
    const { error, scratch } = this;
    return this.find(box, radius - error, error, this.open[box.depth + 1], scratch, 1);
  }

  private find(
    { middle, halfDiagonal }: Box,
    radius: number,
    error: number,
    from: Candidates,
    into: Candidates,
    ample: number,
  ): readonly number[] {
    const key = `${middle.join()} ${radius}`;
    const absent = this.absent.get(key) ?? new Set<number>();
    const asked = from.without(absent);
    this.timetable.findStays(
      this.probe.moveTo(middle).resize(radius, error),
      0,
      asked,
      into,
      ample,
    );
    // The tracks that failed were moved to the front.
    for (const track of asked.tracks.slice(0, asked.count - into.count)) absent.add(track);
    if (halfDiagonal >= LEAST_REMEMBERED * radius) this.absent.set(key, absent);
    return into.tracks.slice(0, into.count);
  }
}
