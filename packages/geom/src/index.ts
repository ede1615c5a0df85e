export { ballOf, type Ball } from './ball.js';
export { boundsOf, boxOf } from './bounds.js';
export { euclideanSpace } from './euclidean-space.js';
export type { Lookout } from './fix-scan.js';
export { InputError, type InputPlace } from './input-error.js';
export { largestCoordinate } from './magnitude.js';
export { escapeMarkup } from './markup.js';
export { toTrackSet, type PackedTracks, type TrackLists } from './pack.js';
export { PartEnds } from './part-ends.js';
export { roleOf, type Result, type Role, type SausageDrawing, type Touch } from './result.js';
export { RUN_LENGTH, type Embedding } from './runs.js';
export { SegmentIndex, type Neighbor } from './segment-index.js';
export {
  clampFraction,
  clipToReach,
  distanceToSegment,
  nearestFraction,
  squaredDistanceToSegment,
  type Segment,
} from './segment.js';
export {
  radiusAt,
  type Approach,
  type Box,
  type Chart,
  type Disc,
  type Footprint,
  type Piece,
  type Space,
} from './space.js';
export { earthTolerance, euclideanTolerance, roundingError } from './tolerance.js';
export {
  describeTrack,
  fixAt,
  fixError,
  trackCount,
  type Point,
  type TrackSet,
} from './track-set.js';
export { add, distance, dot, interpolate, norm, scale, subtract } from './vector.js';
