import { InputError, trackCount, type Ball, type Space } from '@tmtb/geom';
import { readInput, spaceOf, type Tracks } from '../input.js';
import type { Problem } from '../problem.js';
import { trim, type TrimOptions } from '../trim/trim.js';

export interface ControlOptions {
  /** Unaffected tracks, in the same coordinates. They are counted, and never move a ball. */
  readonly controls?: Tracks;
}

export interface ControlCount {
  /** How many control tracks touch the ball. */
  readonly passing: number;
  /** How many there are, once the time window has been applied. */
  readonly tracks: number;
}

/** The control tracks, trimmed as the cases are. */
export class Controls {
  readonly warnings: string[];
  private readonly space?: Space;

  constructor(
    private readonly cases: Problem,
    input: Tracks,
    options: TrimOptions,
  ) {
    // `where` picks the cases, and would leave no controls.
    const { tracks, warnings, geographic } = readInput(input, { ...options, where: undefined });
    if (tracks.dimension !== cases.given.dimension || (geographic && !cases.geographic)) {
      throw new InputError(
        'The controls are not in the coordinates of the other tracks. Give both in the same.',
      );
    }
    const trimmed = trim(tracks, cases.geographic, options, 'controls');
    if (trackCount(trimmed.tracks) > 0) this.space = spaceOf(trimmed.tracks, cases.geographic);
    this.warnings = [...warnings.map((warning) => `Controls: ${warning}`), ...trimmed.warnings];
  }

  /** The ball's centre is in the problem's own coordinates. */
  count({ center, radius }: Ball): ControlCount {
    if (!this.space) return { passing: 0, tracks: 0 };
    const chart = this.space.chartAt(center);
    const reach = radius + this.cases.space.tolerance(radius);
    const tracks = trackCount(this.space.tracks);
    let passing = 0;
    for (let track = 0; track < tracks; track++)
      if (chart.distanceTo(track, reach) <= reach) passing++;
    return { passing, tracks };
  }
}
