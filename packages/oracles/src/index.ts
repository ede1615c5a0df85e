export {
  bruteForceRadius,
  convexRadius,
  distanceToTrack,
  radiusAt,
  toleranceFor,
} from './brute-force.js';
export { forAll, gridTracks, scatteredTracks, tracksOf, uniform } from './inputs.js';
export { metresBetween, metresToTrack, pointFrom } from './on-earth.js';
