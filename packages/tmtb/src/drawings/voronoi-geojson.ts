import { badOption } from '@tmtb/core/internal';
import { boundsOf, norm, trackId, turnsTowards, type Point } from '@tmtb/geom/internal';
import { LocalPlane } from '@tmtb/earth/internal';
import { checkTracks, farthestDiagram, type BoundingBox } from '@tmtb/voronoi/internal';
import type { SolveOptions, Tracks } from '../options/types.js';
import { Prepared } from '../prepare/prepared.js';

/** On each side, as a share of the tracks' longer extent. */
const MARGIN = 0.1;
/** Metres from the middle of the map. Beyond, it shows little of the truth. */
const WIDEST_BOX = 3000e3;

/** How the tracks are understood, and which part of their diagram is wanted. */
export interface VoronoiOptions extends Pick<SolveOptions, 'geographic'> {
  /** The least x and y, then the greatest. By default, the tracks' own box with a margin. */
  readonly bbox?: BoundingBox;
}

interface Feature<Type extends string, Coordinates, Properties> {
  readonly type: 'Feature';
  readonly properties: Properties;
  readonly geometry: { readonly type: Type; readonly coordinates: Coordinates };
}

/** `index` is the position of the cell, edge or vertex in the diagram. The box may cut one in pieces. */
export type VoronoiFeature =
  | Feature<'Polygon', Point[][], { kind: 'cell'; index: number; track: string }>
  | Feature<
      'LineString',
      readonly Point[],
      { kind: 'edge'; index: number; tracks: string[]; shape: 'line' | 'parabola' }
    >
  | Feature<'Point', Point, { kind: 'vertex'; index: number; tracks: string[]; radius: number }>;

/** The diagram within a box. */
export interface VoronoiGeoJson {
  readonly type: 'FeatureCollection';
  readonly bbox: BoundingBox;
  readonly features: VoronoiFeature[];
}

/**
 * The farthest-trajectory Voronoi diagram within a box, as GeoJSON. Geographic tracks are drawn on
 * a local plane, and written back as longitude and latitude.
 *
 * @example
 * voronoiGeoJson([[[0, 0], [10, 0]], [[5, 4]]], { bbox: [-5, -5, 15, 10] }).features.length; // 7
 */
export function voronoiGeoJson(input: Tracks, options: VoronoiOptions = {}): VoronoiGeoJson {
  const { tracks, geographic } = new Prepared(input, options);
  checkTracks(tracks);
  const plane = geographic ? new LocalPlane(tracks) : undefined;
  const box = plane ? boxOnEarth(plane, options.bbox) : (options.bbox ?? boxAround(tracks.coords));
  const diagram = farthestDiagram(plane?.tracks ?? tracks);
  const { cells, edges, vertices } = diagram.draw({ box, projection: plane });

  const idOf = ({ track }: { track: number }): string => trackId(tracks, track);
  const features = [
    ...cells.map(({ cell: index, polygon }): VoronoiFeature => ({
      type: 'Feature',
      properties: { kind: 'cell', index, track: idOf(diagram.cells[index]) },
      geometry: { type: 'Polygon', coordinates: polygon },
    })),
    ...edges.map(({ edge: index, points }): VoronoiFeature => {
      const { generators, shape } = diagram.edges[index];
      const properties = { kind: 'edge', index, tracks: generators.map(idOf), shape } as const;
      return { type: 'Feature', properties, geometry: { type: 'LineString', coordinates: points } };
    }),
    ...vertices.map(({ vertex: index, point }): VoronoiFeature => {
      const { generators, radius } = diagram.vertices[index];
      const tracks = [...new Set(generators.map(idOf))];
      const properties = { kind: 'vertex', index, tracks, radius } as const;
      return { type: 'Feature', properties, geometry: { type: 'Point', coordinates: point } };
    }),
  ];
  return { type: 'FeatureCollection', bbox: box, features };
}

/** The box around planar coordinates, with a margin. */
function boxAround(coords: ArrayLike<number>): BoundingBox {
  const [left, bottom, right, top] = boundsOf(coords);
  const extent = Math.max(right - left, top - bottom) || Math.max(1, Math.abs(left), Math.abs(top));
  const margin = MARGIN * extent;
  return [left - margin, bottom - margin, right + margin, top + margin];
}

/** A box of longitudes and latitudes that the plane can show, with longitudes as it writes them. */
function boxOnEarth(plane: LocalPlane, given?: BoundingBox): BoundingBox {
  const [west, south, end, north] = given ?? degreesAround(plane);
  // As in GeoJSON, a box across the 180th meridian may begin east of where it ends.
  const east = end < west ? end + 360 : end;
  const shift = turnsTowards((west + east) / 2, plane.center[0]);
  const isShown = (latitude: number): boolean =>
    [west, east].every((longitude) => norm(plane.toPlane([longitude, latitude])) <= WIDEST_BOX);
  const isOnMap = east - west < 180 && -90 < south && south < north && north < 90;
  if (!(isOnMap && isShown(south) && isShown(north))) {
    throw badOption(
      `One flat map cannot show ${given ? `the box ${given.join(',')}` : 'a box around these tracks'}. Give a bbox as west,south,east,north in degrees, under 180 wide, clear of the poles and within ${WIDEST_BOX / 1000} km of the tracks.`,
    );
  }
  return [west - shift, south, east - shift, north];
}

function degreesAround(plane: LocalPlane): BoundingBox {
  const [left, bottom, right, top] = boxAround(plane.tracks.coords);
  const outline = [left, 0, right].flatMap((x) =>
    [bottom, 0, top].flatMap((y) => plane.fromPlane([x, y])),
  );
  return boundsOf(outline);
}
