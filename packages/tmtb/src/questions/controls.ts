import { InputError, trackCount, type Ball, type Space, type TrackSet } from '@tmtb/geom';
import { readInput, spaceOf, type Tracks } from '../input.js';
import type { Problem } from '../problem.js';
import { trim, type TrimOptions } from '../trim/trim.js';
import { listIds } from '../wording.js';

export interface ControlOptions {
  /** Unaffected tracks, in the same coordinates. They are counted, and never move a ball. */
  readonly controls?: Tracks;
}

/** How many unaffected tracks pass through a ball. */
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
  private readonly counted: number[];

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

    const twins = casesAmong(tracks, cases.given);
    const { ids } = trimmed.tracks;
    const all = Array.from({ length: trackCount(trimmed.tracks) }, (_, track) => track);
    this.counted = ids ? all.filter((track) => !twins.has(ids[track])) : all;
    if (twins.size > 0) {
      this.warnings.push(`Not counted as controls, being cases: ${listIds([...twins])}.`);
    }
  }

  /** The ball's centre is in the problem's own coordinates. */
  count({ center, radius }: Ball): ControlCount {
    if (!this.space) return { passing: 0, tracks: 0 };
    const chart = this.space.chartAt(center);
    const reach = radius + this.cases.space.tolerance(radius);
    const passing = this.counted.filter((track) => chart.distanceTo(track, reach) <= reach);
    return { passing: passing.length, tracks: this.counted.length };
  }
}

/** One file may hold both. Ids alone can agree by chance, so the case's first fix must too. */
function casesAmong(controls: TrackSet, cases: TrackSet): Set<string> {
  const { coords, dimension, offsets, ids = [] } = controls;
  const caseOf = new Map(cases.ids?.map((id, track) => [id, track]));
  const isCase = (id: string, track: number): boolean => {
    const twin = caseOf.get(id);
    if (twin === undefined) return false;
    const start = cases.offsets[twin] * dimension;
    const first = cases.coords.subarray(start, start + dimension);
    for (let fix = offsets[track]; fix < offsets[track + 1]; fix++) {
      if (first.every((value, axis) => value === coords[fix * dimension + axis])) return true;
    }
    return false;
  };
  return new Set(ids.filter(isCase));
}
