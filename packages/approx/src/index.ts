export {
  InputError,
  type Ball,
  type PackedTracks,
  type Segment,
  type TrackLists,
} from '@tmtb/geom';
export { feasibleSet } from './decision.js';
export { estimateDiameter } from './diameter.js';
export {
  constantFactorBall,
  estimateRad,
  type ConstantOptions,
  type EstimateRadOptions,
} from './estimate-rad.js';
export { approximateBall, type ApproximateBall, type ApproximateOptions } from './estimate-tmtb.js';
export { ghostsOf } from './ghosts.js';
export { gridBall, type GridOptions } from './grid.js';
export { intervalWithin, type Interval } from './intervals.js';
export { sausageOf } from './sausage.js';
export { segmentsOf } from './indexed-tracks.js';
