import { distance, type Box, type Point, type Polygon } from '@tmtb/geom/internal';
import Flatbush from 'flatbush';
import { clipToBox } from './clip.js';
import { edgesOf, type Edge } from './edges.js';

/** The boxes of long edges overlap, so the nearest edge may have any of the nearest few boxes. */
const NEIGHBORS = 8;

/** The edges of some polygons, indexed. */
export class Outline {
  readonly box: Box;
  private readonly edges: Edge[];
  private readonly index: Flatbush;

  constructor(polygons: readonly Polygon[]) {
    this.edges = edgesOf(polygons);
    const index = (this.index = new Flatbush(this.edges.length));
    for (const { from, to } of this.edges) {
      const [x0, y0, x1, y1] = [from[0], from[1], to[0], to[1]];
      index.add(Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1));
    }
    index.finish();
    this.box = [index.minX, index.minY, index.maxX, index.maxY];
  }

  /** The polygons that hold a point: those whose edges a ray from it crosses an odd number of times. */
  around([x, y]: Point): Set<number> {
    const inside = new Set<number>();
    for (const found of this.index.search(x, y, Infinity, y)) {
      const { from, to, polygon } = this.edges[found];
      if (from[1] > y === to[1] > y) continue;
      // From the lower end, so that polygons which share an edge agree on it to the last digit.
      const [low, high] = from[1] < to[1] ? [from, to] : [to, from];
      const isAhead = (high[0] - low[0]) * (y - low[1]) > (x - low[0]) * (high[1] - low[1]);
      if (isAhead && !inside.delete(polygon)) inside.add(polygon);
    }
    return inside;
  }

  /** The edges that meet a box. */
  within(box: Box): Edge[] {
    const holds = ([x, y]: Point): boolean =>
      x >= box[0] && y >= box[1] && x <= box[2] && y <= box[3];
    const near = this.index.search(...box).map((found) => this.edges[found]);
    return near.filter((edge) => holds(edge.from) || clipToBox(edge, box));
  }

  /** A few edges near a point, of the polygons that are wanted. */
  near([x, y]: Point, wanted: (polygon: number) => boolean): Edge[] {
    const { edges, index } = this;
    const isWanted = (found: number): boolean => wanted(edges[found].polygon);
    const [first] = index.neighbors(x, y, 1, Infinity, isWanted);
    // Without a limit, asking for more edges than a small polygon has would read the whole index.
    const limit = 2 * distance(edges[first].from, [x, y]);
    return index.neighbors(x, y, NEIGHBORS, limit, isWanted).map((found) => edges[found]);
  }
}
