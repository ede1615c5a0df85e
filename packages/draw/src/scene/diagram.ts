import type { Box, Point } from '@tmtb/geom/internal';
import { COLORS } from '../look/colors.js';
import type { SceneDiagram, SceneTrack } from './scene.js';
import type { Tracer } from './tracer.js';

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
