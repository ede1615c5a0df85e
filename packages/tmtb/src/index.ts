export {
  InputError,
  type Ball,
  type InputPlace,
  type PackedTracks,
  type SausageDrawing,
  type TrackLists,
  type TrackSet,
} from '@tmtb/geom';
export type { GeoJson } from '@tmtb/io/geojson';
export { arches, type ArchesOptions } from '@tmtb/lptype';
export type { Site, Solution } from './answer.js';
export { explain, type Explanation } from './explain.js';
export type { Tracks } from './input.js';
export { METHODS, type Method, type SolveOptions } from './options.js';
export type { ControlCount } from './questions/controls.js';
export type { Circle } from './questions/places.js';
export { sausageDrawing } from './sausage-drawing.js';
export { solve } from './solve.js';
export type { Touch } from './touches.js';
export {
  voronoiGeoJson,
  type VoronoiFeature,
  type VoronoiGeoJson,
  type VoronoiOptions,
} from './voronoi-geojson.js';
