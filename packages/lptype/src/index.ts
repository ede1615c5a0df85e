export { basisOf, type Basis } from './basis.js';
export { extendBasis, findBasis } from './segment-ball.js';
