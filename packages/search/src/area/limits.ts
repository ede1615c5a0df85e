import type { Point, Space } from '@tmtb/geom/internal';
import type { Region } from '../region/region.js';

/** What else a ball must meet, such as a stay. If a ball meets it, so does any ball that holds that one. */
export interface Condition {
  /** Nothing, if this ball fails it. Otherwise the same test, made quicker for balls inside this one. */
  within(center: Point, radius: number): Condition | undefined;
  /** The work of all such tests so far, in the walk's units. */
  work(): number;
}

/** What bounds an area beside the tracks' reach. These say only whether a point is in, not by how much. */
export class Limits {
  /** @param level The radius of the ball that must meet the condition. */
  constructor(
    private readonly space: Space,
    private readonly level: number,
    private readonly region?: Region,
    private readonly condition?: Condition,
  ) {}

  /** Whether any of them may still rule out a point. */
  get areOpen(): boolean {
    return this.region !== undefined || this.condition !== undefined;
  }

  /** Those that are undecided within `range` of a point; or nothing, if they rule out all of that. */
  within(point: Point, range: number): Limits | undefined {
    if (!this.areOpen) return this;
    const { space, level, region, condition } = this;
    const survey = region?.survey(space.chartAt(point), range) ?? 'allowed';
    if (survey === 'forbidden') return undefined;
    const possible = condition?.within(point, level + range);
    if (condition && !possible) return undefined;
    const isSure = level > range && possible?.within(point, level - range) !== undefined;
    const unsure = survey === 'allowed' ? undefined : region;
    return new Limits(space, level, unsure, isSure ? undefined : possible);
  }

  admit(point: Point): boolean {
    const { space, level, region, condition } = this;
    if (region && !region.allows(space.chartAt(point))) return false;
    return !condition || condition.within(point, level) !== undefined;
  }
}
