import {
  distance,
  distanceToSegment,
  dot,
  interpolate,
  nearestFraction,
  norm,
  roundingError,
  scale,
  type Box,
  type Chart,
  type Point,
  type Segment,
} from '@tmtb/geom';
import { clipToBox, clipToLeft, cornersOf, leftOf } from './clip.js';
import { Outline, type Edge, type Polygon } from './outline.js';
import type { Fence, Rule, Survey } from './rule.js';

/** Radians. An edge that the map turns by more than this across a disc makes no fence. */
const NEARLY_STRAIGHT = 0.01;

/** Keeps the centre out of every polygon of `avoid` and, if there are any, in one of `within`. */
export class PolygonRule implements Rule {
  private readonly outline: Outline;

  constructor(
    private readonly avoid: readonly Polygon[],
    private readonly within: readonly Polygon[],
  ) {
    this.outline = new Outline([...avoid, ...within]);
  }

  allows({ center }: Chart): boolean {
    const around = [...this.outline.around(center)];
    return !around.some(this.isAvoided) && (around.length > 0 || this.within.length === 0);
  }

  escape(chart: Chart, margin: number): Point | undefined {
    const { center } = chart;
    const trap = [...this.outline.around(center)].find(this.isAvoided);
    const leadsOut = (polygon: number): boolean =>
      trap === undefined ? !this.isAvoided(polygon) : polygon === trap;
    const [across, up] = chart.footprint(0).unitLengths;
    const draw = ([x, y]: Point): Point => [(x - center[0]) * across, (y - center[1]) * up];
    const [edge] = this.outline
      .near(center, leadsOut)
      .map(({ from, to }) => ({ from: draw(from), to: draw(to) }))
      .sort((a, b) => distanceToSegment(a, [0, 0]) - distanceToSegment(b, [0, 0]));
    const foot = interpolate(edge.from, edge.to, nearestFraction(edge, [0, 0]));
    const beyond = margin + roundingError(norm(edge.from) + norm(edge.to));
    const [x, y] = scale(foot, 1 + beyond / norm(foot));
    const point = [center[0] + x / across, center[1] + y / up];
    return point.every(Number.isFinite) ? point : undefined;
  }

  survey(chart: Chart, reach: number): Survey {
    const { boxes, bend } = chart.footprint(reach);
    const views = boxes.map((box) => this.view(box));
    const [first] = views;
    if (typeof first === 'string') return views.every((view) => view === first) ? first : [];
    if (boxes.length > 1 || bend * reach > NEARLY_STRAIGHT) return [];
    return first.flatMap((edge) => fenceAlong(edge, chart, boxes[0], reach, bend) ?? []);
  }

  spreadOf(chart: Chart): number {
    return chart.spreadOver(this.outline.box);
  }

  private readonly isAvoided = (polygon: number): boolean => polygon < this.avoid.length;

  /** Where a boundary crosses the box: the edges that have all its allowed points on their left. */
  private view(box: Box): 'forbidden' | 'allowed' | Segment[] {
    const crossing = this.outline.within(box);
    const middle = interpolate(box.slice(0, 2), box.slice(2), 0.5);
    const covering = [...this.outline.around(middle)].filter((polygon) => !crossing.has(polygon));
    if (covering.some(this.isAvoided)) return 'forbidden';

    const borders: Edge[][] = [];
    const shore: Edge[] = [];
    for (const [polygon, edges] of crossing) {
      if (this.isAvoided(polygon)) borders.push(edges);
      else for (const edge of edges) shore.push(edge);
    }
    if (this.within.length > 0 && covering.length === 0) {
      if (shore.length === 0) return 'forbidden';
      borders.push(shore);
    }
    if (borders.length === 0) return 'allowed';

    const lone = borders.filter((edges) => edges.length === 1).map(([edge]) => edge);
    const edges = lone.filter(hasLength).map((edge) => this.allowedOnLeft(edge, box));
    return leavesRoom(edges, box) ? edges : 'forbidden';
  }

  private allowedOnLeft(edge: Edge, box: Box): Segment {
    const depthOf = (corner: Point): number => Math.abs(leftOf(edge, corner));
    const corner = cornersOf(box).reduce((a, b) => (depthOf(a) >= depthOf(b) ? a : b));
    const isAllowed =
      this.outline.around(corner).has(edge.polygon) !== this.isAvoided(edge.polygon);
    return isAllowed === leftOf(edge, corner) > 0 ? edge : { from: edge.to, to: edge.from };
  }
}

function hasLength({ from, to }: Segment): boolean {
  return distance(from, to) > 0;
}

/** The seam between two avoided polygons is no room: it is no wider than rounding. */
function leavesRoom(edges: readonly Segment[], box: Box): boolean {
  if (edges.length < 2) return true;
  let room = cornersOf(box);
  for (const edge of edges) {
    room = clipToLeft(room, edge, roundingError(norm(edge.from) + norm(edge.to)) / 4);
  }
  return room.length > 0;
}

function fenceAlong(
  edge: Segment,
  chart: Chart,
  box: Box,
  reach: number,
  bend: number,
): Fence | undefined {
  const chord = clipToBox(edge, box);
  if (!chord) return undefined;
  const [from, to] = [chart.offsetOf(chord.from), chart.offsetOf(chord.to)];
  const length = distance(from, to);
  // A short chord only cuts a corner of the box, and its direction is poorly known.
  if (length < reach / 2) return undefined;
  const normal = [(from[1] - to[1]) / length, (to[0] - from[0]) / length];
  // A curve leaves its chord by at most bend * length² / 8. The rest covers the box's own sides.
  return { normal, least: dot(normal, from) - bend * reach ** 2 * 2 };
}
