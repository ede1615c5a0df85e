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
  type Polygon,
  type Segment,
} from '@tmtb/geom/internal';
import { clipToBox, cornersOf, leftOf } from './clip.js';
import type { Edge } from './edges.js';
import { blurOf, FEW_EDGES, hasRoom, reversed, sharedLine } from './lines.js';
import { Outline } from './outline.js';
import type { Fence, Rule, Survey } from './rule.js';

/** The share of a box's width that `widened` adds on each side. */
const WIDENING = 1 / 64;
/** Radians. An edge that the map turns by more than this across a disc makes no fence. */
const NEARLY_STRAIGHT = 0.01;

/** Edges in a box, and what they decide about a point, given the polygons that hold it. */
interface Border {
  readonly edges: readonly Edge[];
  readonly allows: (held: ReadonlySet<number>) => boolean;
}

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
    return this.allowsPoint(center);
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

  survey(chart: Chart, range: number): Survey {
    const { boxes, bend } = chart.footprint(range);
    const views = boxes.map((box) => this.view(widened(box)));
    const [first] = views;
    if (typeof first === 'string') return views.every((view) => view === first) ? first : [];
    if (boxes.length > 1 || bend * range > NEARLY_STRAIGHT) return [];
    return first.flatMap((edge) => fenceAlong(edge, chart, boxes[0], range, bend) ?? []);
  }

  spreadOf(chart: Chart): number {
    return chart.spreadOver(this.outline.box);
  }

  private readonly isAvoided = (polygon: number): boolean => polygon < this.avoid.length;

  private readonly allowsPoint = (point: Point): boolean => {
    const around = [...this.outline.around(point)];
    return !around.some(this.isAvoided) && (around.length > 0 || this.within.length === 0);
  };

  /** Where a boundary crosses the box: the lines that have all its allowed points on their left. */
  private view(box: Box): 'forbidden' | 'allowed' | Segment[] {
    const edges = this.outline.within(box);
    const held = [...this.outline.around(interpolate(box.slice(0, 2), box.slice(2), 0.5))];
    // Twin edges are crossed together, so among them an odd count of polygons stays odd.
    const isCoveredBy = (kind: (polygon: number) => boolean): boolean =>
      held.some((polygon) => kind(polygon) && edges.every((edge) => edge.polygon !== polygon)) ||
      (held.filter(kind).length % 2 === 1 &&
        edges.every(
          ({ polygon, neighbor }) => !kind(polygon) || (neighbor !== undefined && kind(neighbor)),
        ));
    if (isCoveredBy(this.isAvoided)) return 'forbidden';

    const avoided = new Set(edges.map(({ polygon }) => polygon).filter(this.isAvoided));
    // Smaller boxes will tell more, for less.
    if (avoided.size > FEW_EDGES) return [];
    const borders: Border[] = [...avoided].map((polygon) => ({
      edges: edges.filter((edge) => edge.polygon === polygon),
      allows: (around) => !around.has(polygon),
    }));
    if (this.within.length > 0 && !isCoveredBy((polygon) => !this.isAvoided(polygon))) {
      const shore = edges.filter(({ polygon }) => !this.isAvoided(polygon));
      if (shore.length === 0) return 'forbidden';
      borders.push({ edges: shore, allows: (around) => ![...around].every(this.isAvoided) });
    }
    if (borders.length === 0) return 'allowed';
    if (edges.length > 1 && edges.length <= FEW_EDGES && !hasRoom(box, edges, this.allowsPoint)) {
      return 'forbidden';
    }

    const lines: Segment[] = [];
    for (const border of borders) {
      const line = sharedLine(border.edges, box);
      if (!line) continue;
      // Edges may lie on top of each other, so both sides of their line can be alike.
      const open = [line, reversed(line)].filter((side) => this.isOpenOnLeft(border, side, box));
      if (open.length === 0) return 'forbidden';
      if (open.length === 1) lines.push(open[0]);
    }
    return lines;
  }

  /** A side that lies outside the box cannot be ruled out. */
  private isOpenOnLeft({ allows }: Border, line: Segment, box: Box): boolean {
    const corner = cornersOf(box).reduce((a, b) => (leftOf(line, a) >= leftOf(line, b) ? a : b));
    return leftOf(line, corner) <= 2 * blurOf(line) || allows(this.outline.around(corner));
  }
}

/** A footprint ends exactly at the 180th meridian, and an edge along it must show both its sides. */
function widened([west, south, east, north]: Box): Box {
  const margin = (east - west) * WIDENING;
  return [west - margin, south, east + margin, north];
}

function fenceAlong(
  edge: Segment,
  chart: Chart,
  box: Box,
  range: number,
  bend: number,
): Fence | undefined {
  const chord = clipToBox(edge, box, -Infinity, Infinity);
  if (!chord) return undefined;
  const [from, to] = [chart.offsetOf(chord.from), chart.offsetOf(chord.to)];
  const length = distance(from, to);
  // A short chord only cuts a corner of the box, and its direction is poorly known.
  if (length < range / 2) return undefined;
  const normal = [(from[1] - to[1]) / length, (to[0] - from[0]) / length];
  // A curve leaves its chord by at most bend * length² / 8. The rest covers the box's own sides.
  return { normal, least: dot(normal, from) - bend * range ** 2 * 2 };
}
