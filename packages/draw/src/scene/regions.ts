import { boundsOf, type Result } from '@tmtb/geom/internal';
import { circleOnSheet } from './circle.js';
import type { Focus } from './focus.js';
import { edgesOf, type Projection } from './projection.js';
import type { Area, Scene } from './scene.js';
import { thin } from './thin.js';
import type { Tracer } from './tracer.js';

const BUDGET = 20_000;

/** The areas that the centre had to stay out of, or inside. */
export function regionsOf(
  { places }: Result,
  projection: Projection,
  tracer: Tracer,
  focus: Focus,
): Pick<Scene, 'avoid' | 'within'> {
  if (!places) return { avoid: [], within: [] };
  const areas = (polygons: typeof places.avoidPolygons): Area[] => {
    const bundles = polygons.map((rings) => ({ lines: tracer.straight(rings), anchors: [] }));
    return thin(bundles, focus, BUDGET).bundles.flatMap((area) => withCopy(area, projection));
  };
  const circles = places.avoidBalls.map(({ center, radius }) => [
    focus.round(circleOnSheet(projection, center, radius).ring),
  ]);
  return {
    avoid: [...circles, ...areas(places.avoidPolygons)],
    within: areas(places.withinPolygons),
  };
}

/** An area that runs off one edge of the world comes back in at the other. */
function withCopy(area: Area, projection: Projection): Area[] {
  const [west, , east] = boundsOf(area[0] ?? []);
  const edges = edgesOf(projection);
  const turn = west < edges[0] ? 360 : east > edges[2] ? -360 : 0;
  if (turn === 0) return [area];
  return [area, area.map((ring) => ring.map((value, i) => (i % 2 ? value : value + turn)))];
}
