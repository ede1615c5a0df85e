import type { Point, Polygon, Segment } from '@tmtb/geom/internal';

export interface Edge extends Segment {
  readonly polygon: number;
  /** The polygon that has this edge's twin: the very same edge. No edge has two. */
  neighbor?: number;
}

/** Corners that agree in so many digits differ only by rounding, and are made one. */
const DIGITS = 14;

export function edgesOf(polygons: readonly Polygon[]): Edge[] {
  const corners = new Map<string, { point: Point; id: number }>();
  const cornerAt = (point: Point): { point: Point; id: number } => {
    const key = `${point[0].toPrecision(DIGITS)} ${point[1].toPrecision(DIGITS)}`;
    const corner = corners.get(key) ?? { point, id: corners.size };
    corners.set(key, corner);
    return corner;
  };

  const unpaired = new Map<string, Edge>();
  const ringEdges = (ring: readonly Point[], polygon: number): Edge[] =>
    ring.map(cornerAt).flatMap((from, i, all) => {
      const to = all[(i + 1) % all.length];
      // A ring that is one point keeps an edge, so that the index is never empty.
      if (from === to && i > 0) return [];
      const edge: Edge = { from: from.point, to: to.point, polygon };
      const key = `${Math.min(from.id, to.id)} ${Math.max(from.id, to.id)}`;
      const twin = unpaired.get(key);
      if (twin) [edge.neighbor, twin.neighbor] = [twin.polygon, polygon];
      if (!unpaired.delete(key)) unpaired.set(key, edge);
      return [edge];
    });
  return polygons.flatMap((rings, polygon) => rings.flatMap((ring) => ringEdges(ring, polygon)));
}
