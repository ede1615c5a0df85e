export { InputError, type Ball, type PackedTracks, type TrackLists } from '@tmtb/geom';
export { arches, type ArchesOptions } from './arches.js';
export {
  solveLpType,
  type LpTypeOptions,
  type LpTypeProblem,
  type LpTypeResult,
} from './lp-type.js';
export { enclosingBall, touchingBall, type BallWithBasis } from './touching-ball.js';
