import type { Point } from '@tmtb/geom/internal';
import { Candidates } from './candidates.js';
import { Bisector } from './least-radius.js';
import type { Timetable } from './timetable.js';

/** Of a ball's radius. Ruling out the legs beyond it takes no closer a look at its edge. */
const ROUGH_SHARE = 1 / 64;

/** The radii at which one track after another stays long enough, about many nearby centres. */
export class StayRadii {
  private readonly bisector: Bisector;
  private readonly stays = new Candidates();

  constructor(private readonly timetable: Timetable) {
    this.bisector = new Bisector(timetable);
  }

  /** Selects a track and finds its stays in a ball. Returns whether it has any. */
  focus(track: number, center: Point, radius: number): boolean {
    const { timetable, bisector, stays } = this;
    const error = ROUGH_SHARE * radius;
    const probe = bisector.probe.moveTo(center).resize(radius + error, error);
    return timetable.holds(probe, 1, timetable.whole([track]), stays);
  }

  /**
   * The least radius at which that track stays about a centre, or Infinity if there is none up to
   * `tooFar`. A ball of that size must lie in the one that `focus` was given.
   *
   * @param error By how much the result may be too large. By default, it is as exact as a distance.
   */
  radiusAbout(center: Point, tooFar: number, error?: number): number {
    const widthAt = error === undefined ? undefined : (): number => error / 2;
    return this.bisector.leastRadius(center, 1, this.stays, tooFar, widthAt);
  }
}
