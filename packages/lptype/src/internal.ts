// For the other tmtb packages, which depend on this exact version. It promises nothing.
export * from './index.js';
export { basisOf, type Basis } from './segments/basis.js';
export { extendBasis } from './segments/extend.js';
export { findBasis } from './segments/find-basis.js';
export { ballOfShortTracks, firstLongTrack } from './touching-ball.js';
