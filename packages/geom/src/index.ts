export type { Ball } from './ball.js';
export { euclideanSpace } from './euclidean-space.js';
export { toTrackSet, type PackedTracks, type TrackLists } from './pack.js';
export type { Segment } from './segment.js';
export { radiusAt, type Space } from './space.js';
export { trackCount, type Point, type TrackSet } from './track-set.js';
// Programs may import these from here too.
export {
  InputError,
  type Area,
  type InputErrorCode,
  type InputPlace,
  type Mention,
  type Message,
  type Report,
  type Result,
  type SausageDrawing,
  type Touch,
  type Visit,
} from '@tmtb/core';
