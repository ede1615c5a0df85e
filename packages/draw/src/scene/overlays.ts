import { boundsOf, distance, type Box, type Point, type Polygon } from '@tmtb/geom/internal';
import { COLORS } from '../look/colors.js';
import { edgesOf, placeOnSheet, unitLengthAt, type Projection } from './projection.js';
import type { Area, Scene, SceneDiagram, SceneTrack } from './scene.js';
import type { Mapped, Picture } from '@tmtb/core/internal';
import { thin } from './thin.js';
import { circleOnSheet, type Tracer } from './tracer.js';

const BUDGET = 20_000;
const MOST_KNOWN = 3000;
/** A close-up leaves room around a site's radius, which a contour does not need. */
const CONTOUR_SHARE = 0.7;

function areasOn(tracer: Tracer, polygons: readonly Polygon[]): Area[] {
  const bundles = polygons.map((rings) => ({ lines: tracer.straight(rings), anchors: [] }));
  const thinned = thin(bundles, tracer.focus, BUDGET).bundles;
  return thinned.flatMap((area) => withCopy(area, tracer.projection));
}

export function reachOf({ sites, reach }: Picture, tracer: Tracer): Scene['near'] {
  if (!reach) return undefined;
  const { distance, area } = reach;
  const outline = sites
    .flatMap(({ center }) => circleOnSheet(tracer.projection, center, distance).outline)
    .map((line) => tracer.focus.round(line));
  return { distance, outline, areas: areasOn(tracer, area?.polygons ?? []) };
}

export function contoursOn({ contours }: Picture, tracer: Tracer): Scene['contours'] {
  return contours?.map(({ level, polygons }) => ({ level, areas: areasOn(tracer, polygons) }));
}

/** How far from the first site a close-up must reach, to show the main patch of the widest contour. */
export function extentOfContours({ contours, sites }: Picture, projection: Projection): number {
  const outline = contours?.at(-1)?.polygons[0][0];
  if (!outline) return 0;
  const at = placeOnSheet(projection, sites[0].center);
  const farthest = outline.reduce(
    (most, point) => Math.max(most, distance(at, placeOnSheet(projection, point))),
    0,
  );
  return CONTOUR_SHARE * farthest * unitLengthAt(projection, at);
}

/** The known places, or those of them that are nearest to the sites. */
export function knownOn({ known = [] }: Mapped, tracer: Tracer): Scene['known'] {
  const remoteness = ({ at }: { at: Point }): number => tracer.focus.remoteness(at, 0, 0);
  return known
    .map(({ center, name }) => ({ at: tracer.spots([center]), ...(name && { name }) }))
    .sort((a, b) => remoteness(a) - remoteness(b))
    .slice(0, MOST_KNOWN);
}

/** The areas that the centre had to stay out of, or inside. */
export function regionsOf({ places }: Mapped, tracer: Tracer): Pick<Scene, 'avoid' | 'within'> {
  if (!places) return { avoid: [], within: [] };
  const { projection, focus } = tracer;
  const circles = places.avoidBalls.map(({ center, radius }) => [
    focus.round(circleOnSheet(projection, center, radius).ring),
  ]);
  return {
    avoid: [...circles, ...areasOn(tracer, places.avoidPolygons)],
    within: areasOn(tracer, places.withinPolygons),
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

/** The farthest-trajectory Voronoi diagram, as `voronoiGeoJson` in the `tmtb` package returns it. */
export interface DiagramFeatures {
  readonly bbox: Box;
  readonly features: readonly {
    readonly properties: { readonly kind: string; readonly track?: string };
    readonly geometry:
      | { readonly type: 'Polygon'; readonly coordinates: readonly (readonly Point[])[] }
      | { readonly type: 'LineString'; readonly coordinates: readonly Point[] }
      | { readonly type: 'Point'; readonly coordinates: Point };
  }[];
}

/** A cell takes the colour of the track that is farthest from it. */
export function diagramOnSheet(
  { features }: DiagramFeatures,
  tracks: readonly SceneTrack[],
  tracer: Tracer,
): SceneDiagram {
  const colors = new Map(tracks.map(({ id, color }) => [id, color]));
  return {
    cells: features.flatMap(({ geometry, properties: { track = '' } }) =>
      geometry.type === 'Polygon'
        ? { area: tracer.straight(geometry.coordinates), color: colors.get(track) ?? COLORS.crowd }
        : [],
    ),
    edges: features.flatMap(({ geometry }) =>
      geometry.type === 'LineString' ? tracer.straight([geometry.coordinates]) : [],
    ),
    vertices: features.flatMap(({ geometry }) =>
      geometry.type === 'Point' ? tracer.straight([[geometry.coordinates]]) : [],
    ),
  };
}
