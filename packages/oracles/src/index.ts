export {
  bruteForceRadius,
  convexRadius,
  distanceToTrack,
  radiusAt,
  toleranceFor,
} from './brute-force.js';
export { forAll, gridTracks, range, scatteredTracks, timedWalks, uniform } from './inputs.js';
export { metresBetween, metresToTrack, pointFrom } from './on-earth.js';
export { isInsideRing, leastAlong } from './questions.js';
export { bruteForceCenter, bruteForceCount, bruteForceVisits, packTimed } from './in-time.js';
export { bruteForceParts } from './parts.js';
export { isAllowed, sampledRadius } from './regions.js';
export { Random } from './random.js';
export { bestScore, scoreOf, setsAmong } from './scores.js';
export { pack } from './pack.js';
export { crowd, placedAt } from './crowds.js';
