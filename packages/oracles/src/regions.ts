import { distanceToTrack, type Point, type Track } from './brute-force.js';
import { range } from './inputs.js';
import { isInsideRing, leastAlong } from './questions.js';

type Rings = readonly Track[];

export interface Places {
  readonly avoidBalls?: readonly { readonly center: Point; readonly radius: number }[];
  readonly avoidPolygons?: readonly Rings[];
  readonly withinPolygons?: readonly Rings[];
}

const closed = (ring: Track): Track => [...ring, ring[0]];

/** Whether a point is allowed, if forbidden areas are `slack` smaller than they are. */
export function isAllowed(places: Places, point: Point, slack: number): boolean {
  const { avoidBalls = [], avoidPolygons = [], withinPolygons = [] } = places;
  const isInside = (rings: Rings): boolean =>
    rings.filter((ring) => isInsideRing(point, ring)).length % 2 === 1;
  const isOnEdge = (rings: Rings): boolean =>
    rings.some((ring) => distanceToTrack(point, closed(ring)) <= Math.abs(slack));
  const holds = (rings: Rings, onEdge: boolean): boolean =>
    isInside(rings) === onEdge || isOnEdge(rings) ? onEdge : !onEdge;
  return (
    avoidBalls.every(({ center, radius }) => distanceToTrack(point, [center]) >= radius - slack) &&
    !avoidPolygons.some((rings) => holds(rings, slack < 0)) &&
    (withinPolygons.length === 0 || withinPolygons.some((rings) => holds(rings, slack > 0)))
  );
}

/** The least radius on a grid of allowed centres, and along either side of every boundary. */
export function sampledRadius(
  radiusAt: (center: Point) => number,
  places: Places,
  size: number,
): number {
  const { avoidBalls = [], avoidPolygons = [], withinPolygons = [] } = places;
  const gap = 1e-9 * size;
  const at = (point: Point): number =>
    isAllowed(places, point, -gap / 2) ? radiusAt(point) : Infinity;
  const grid = range(900, (i) =>
    at([((i % 30) / 10 - 1.5) * size, (Math.floor(i / 30) / 10 - 1.5) * size]),
  );
  const arcs = avoidBalls.map(({ center: [x, y], radius }) =>
    leastAlong(
      (t) => at([x + (radius + gap) * Math.cos(7 * t), y + (radius + gap) * Math.sin(7 * t)]),
      200,
    ),
  );
  const edges = [...avoidPolygons, ...withinPolygons].flat().flatMap((ring) =>
    ring.flatMap(([x, y], i) => {
      const [dx, dy] = [closed(ring)[i + 1][0] - x, closed(ring)[i + 1][1] - y];
      const side = gap / Math.hypot(dx, dy);
      return dx || dy
        ? [side, -side].map((s) =>
            leastAlong((t) => at([x + t * dx - s * dy, y + t * dy + s * dx]), 30),
          )
        : [];
    }),
  );
  return Math.min(...grid, ...arcs, ...edges);
}
