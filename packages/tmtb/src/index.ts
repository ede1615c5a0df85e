export {
  InputError,
  type Area,
  type Ball,
  type InputErrorCode,
  type InputPlace,
  type Mention,
  type Message,
  type PackedTracks,
  type SausageDrawing,
  type Touch,
  type TrackLists,
  type TrackSet,
  type Visit,
} from '@tmtb/geom';
export type { GeoJson } from '@tmtb/io/geojson';
export { arches, type ArchesOptions } from '@tmtb/lptype';
export { sausageDrawing } from './drawings/sausage-drawing.js';
export {
  voronoiGeoJson,
  type VoronoiFeature,
  type VoronoiGeoJson,
  type VoronoiOptions,
} from './drawings/voronoi-geojson.js';
export {
  METHODS,
  type Circle,
  type KnownPlace,
  type Method,
  type SolveOptions,
  type Tracks,
} from './options/types.js';
export type { ControlCount } from './questions/controls.js';
export type { ReachCount } from './questions/reach/reach.js';
export type { Meeting } from './questions/time/time.js';
export type { Explanation, Site, Solution } from './solution.js';
export { explain, prepare, solve, type PreparedTracks } from './commands/solve/solve.js';
// Brings in the keys that the questions and the line list declare.
export type {} from './questions/table.js';
export type {} from './prepare/line-list/options.js';
