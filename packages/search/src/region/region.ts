import {
  norm,
  roundingError,
  type Chart,
  type Point,
  type Polygon,
  type Space,
} from '@tmtb/geom/internal';
import { GRAIN_SHARE } from '../shares.js';
import { clipToLeft, cornersOf } from './clip.js';
import { OutsideBalls } from './outside-balls.js';
import { PolygonRule } from './polygon-rule.js';
import type { Fence, Rule, Survey } from './rule.js';

/** Where the centre may lie. Polygons need a space of two coordinates. */
export interface Places {
  /** The centre is at least `radius` from each of these. */
  readonly avoidBalls?: readonly { readonly center: Point; readonly radius: number }[];
  /** The centre is inside none of these. */
  readonly avoidPolygons?: readonly Polygon[];
  /** The centre is inside one of these, if there are any. */
  readonly withinPolygons?: readonly Polygon[];
}

/** Whether some places have all the rules of earlier ones, and perhaps more balls after those. */
export function isNarrower(places: Places, earlier: Places): boolean {
  const [balls, before] = [places.avoidBalls ?? [], earlier.avoidBalls ?? []];
  return (
    places.avoidPolygons === earlier.avoidPolygons &&
    places.withinPolygons === earlier.withinPolygons &&
    before.every((one, i) => one.center === balls.at(i)?.center && one.radius === balls[i].radius)
  );
}

/** Escaping one rule can break another. Where that goes on, boxes find the corner between them. */
const MOST_ESCAPES = 4;

/** The points that every rule allows. With no rules, that is the whole space. */
export class Region {
  private readonly balls: OutsideBalls;
  private readonly polygons?: PolygonRule;

  constructor(
    private readonly space: Space,
    { avoidBalls = [], avoidPolygons = [], withinPolygons = [] }: Places = {},
  ) {
    this.balls = new OutsideBalls(space, avoidBalls);
    if (avoidPolygons.length + withinPolygons.length > 0) {
      this.polygons = new PolygonRule(avoidPolygons, withinPolygons);
    }
  }

  allows(point: Chart): boolean {
    return this.rulesNear(point, 0).every((rule) => rule.allows(point));
  }

  /** The point itself if it is allowed, or else an allowed one nearby, if one is easily found. */
  admit(start: Chart): Chart | undefined {
    let point = start;
    for (let escapes = 0; ; escapes++) {
      const broken = this.rulesNear(point, 0).find((rule) => !rule.allows(point));
      if (!broken) return point;
      const way = escapes < MOST_ESCAPES && broken.escape(point, this.grainAt(point) / 4);
      if (!way) return undefined;
      point = this.space.chartAt(way);
    }
  }

  survey(chart: Chart, range: number): Survey {
    let fences: Fence[] | undefined;
    for (const rule of this.rulesNear(chart, range)) {
      const survey = rule.survey(chart, range);
      if (survey === 'forbidden') return survey;
      if (survey !== 'allowed') (fences ??= []).push(...survey);
    }
    if (!fences) return 'allowed';
    if (chart.center.length === 2 && !leaveRoom(fences, range)) return 'forbidden';
    // Without this, boxes would close in for ever on a point where forbidden areas meet.
    return range <= this.grainAt(chart) && !this.allows(chart) ? 'forbidden' : fences;
  }

  spreadOf(chart: Chart): number {
    return Math.max(this.balls.spreadOf(chart), this.polygons?.spreadOf(chart) ?? 0);
  }

  /** The rules that may forbid something within `range` of a point. */
  private rulesNear(point: Chart, range: number): Rule[] {
    const rules: Rule[] = this.balls.near(point, range);
    if (this.polygons) rules.push(this.polygons);
    return rules;
  }

  /** A gap narrower than this is lost in rounding. */
  private grainAt({ center }: Chart): number {
    return GRAIN_SHARE * this.space.tolerance(0) + 4 * roundingError(norm(center));
  }
}

/** Where a circle only touches another boundary, neither alone forbids the boxes along the way. */
function leaveRoom(fences: readonly Fence[], range: number): boolean {
  if (fences.length < 2) return true;
  let room = cornersOf([-range, -range, range, range]);
  for (const { normal, least } of fences) {
    room = clipToLeft(room, { from: [0, 0], to: [normal[1], -normal[0]] }, least);
  }
  return room.length > 0;
}
