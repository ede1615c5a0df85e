export { arches, type ArchesOptions } from './arches.js';
export {
  solveLpType,
  type LpTypeOptions,
  type LpTypeProblem,
  type LpTypeResult,
} from './lp-type.js';
export { basisOf, type Basis } from './segments/basis.js';
export { extendBasis } from './segments/extend.js';
export { findBasis } from './segments/find-basis.js';
export {
  enclosingBall,
  firstLongTrack,
  touchingBall,
  type BallWithBasis,
} from './touching-ball.js';
