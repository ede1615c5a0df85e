// For the other tmtb packages, which depend on this exact version. It promises nothing.
export * from './index.js';
export { isInDegrees, RADIANS, turnsTowards } from './angle.js';
export { ballOf } from './ball.js';
export { boundsOf, boxOf, overlaps } from './bounds.js';
export { Capsules, gainAtMost } from './capsules.js';
export type { Extent, Gauge, Outliner } from './sketch.js';
export type { LocalMetric } from './fix-scan.js';
export { badOption, badTracks, inputError } from './input-error.js';
export { largestCoordinate, lengthNoise } from './magnitude.js';
export { escapeMarkup } from './text/markup.js';
export { PartEnds } from './part-ends.js';
export type { Column, Fact } from './report.js';
export { roleOf, type Covering, type Role, type ScannedCircle } from './result.js';
export { nestRings } from './rings.js';
export { RUN_LENGTH, type Embedding } from './runs.js';
export { SegmentIndex, type Neighbor } from './segment-index.js';
export {
  clampFraction,
  clipToReach,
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
export * from './text/format.js';
export * from './text/user-text.js';
export * from './text/message.js';
export * from './text/units.js';
export * from './text/visit-columns.js';
export type { Rivalry } from './leader.js';
export { wasmFault } from './wasm-fault.js';
