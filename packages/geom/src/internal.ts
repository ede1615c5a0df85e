// For the other tmtb packages, which depend on this exact version. It promises nothing.
export * from './index.js';
export { isInDegrees, RADIANS, turnsTowards } from './angle.js';
export { ballOf } from './ball.js';
export { boundsOf, boxOf, overlaps } from './bounds.js';
export { Capsules, gainAtMost } from './capsules.js';
export type { Extent, Gauge, Outliner } from './sketch.js';
export type { LocalMetric } from './fix-scan.js';
export { largestCoordinate, resolutionOf } from './magnitude.js';
export { PartEnds } from './part-ends.js';
export { nestRings } from './rings.js';
export { RUN_LENGTH, type Embedding } from './runs.js';
export { SegmentIndex, type Neighbor } from './segment-index.js';
export {
  clampFraction,
  clipToRange,
  distanceToSegment,
  lengthOf,
  nearestFraction,
  sideOf,
  squaredDistanceToSegment,
} from './segment.js';
export type { Approach, Box, Chart, Footprint, Piece, Polygon } from './space.js';
export { earthTolerance, euclideanTolerance, roundingError } from './tolerance.js';
export { describeTrack, fixAt, fixError, positionsIn, sizeOf, trackId } from './track-set.js';
export { add, distance, dot, interpolate, norm, scale, subtract } from './vector.js';
export type { Rivalry } from './leader.js';
