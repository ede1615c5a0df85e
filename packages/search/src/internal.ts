// For the other tmtb packages, which depend on this exact version. It promises nothing.
export * from './index.js';
export { checkSkip, searchFor } from './branch-and-bound.js';
export { Clock } from './clock.js';
export {
  drive,
  noPlaceYet,
  type Found,
  type Outcome,
  type Searcher,
  type SearchRequest,
} from './drive.js';
export { isNarrower, Region, type Places } from './region/region.js';
export type { Box, Entry } from './walk/box.js';
export { Walk, type Goal } from './walk/walk.js';
export { farthestOf } from './objective.js';
export type { Condition } from './area/limits.js';
export { areaWithin } from './area/area-within.js';
