import { badTracks, inputError, type InputError } from '@tmtb/core/internal';
import { describeTrack, type TrackSet } from './track-set.js';

/** Tracks as lists of points: `[[[0, 0], [10, 0]], [[3, 2], [14, 2]]]`. */
export type TrackLists = readonly (readonly ArrayLike<number>[])[];

/** The fields of a {@link TrackSet}, in any kind of array. */
export interface PackedTracks {
  readonly coords: ArrayLike<number>;
  readonly dimension: number;
  readonly offsets: ArrayLike<number>;
  readonly breaks?: ArrayLike<number>;
  readonly times?: ArrayLike<number>;
  readonly ids?: readonly (string | number)[];
  readonly attributes?: TrackSet['attributes'];
  readonly geographic?: boolean;
  readonly dateDoubt?: string;
}

/**
 * Checks the layout of `input` and returns it as a track set. A `Float64Array` is shared, not
 * copied, and its values are left for whoever measures them to check.
 */
export function toTrackSet(input: TrackLists | PackedTracks): TrackSet {
  if (Array.isArray(input)) return fromLists(input);
  const packed = input as Partial<PackedTracks> | null;
  if (isList(packed?.coords) && isList(packed.offsets)) return fromPacked(packed as PackedTracks);
  throw badTracks(
    'Expected a list of tracks, each a list of points, or { coords, offsets, dimension }, as in the field "tracks" of what readTracks returns.',
  );
}

function fromLists(lists: TrackLists): TrackSet {
  if (lists.length === 0) throw noTracks();
  const offsets = new Uint32Array(lists.length + 1);
  for (let track = 0; track < lists.length; track++) {
    if (!isList(lists[track])) {
      throw badTracks(`Track ${track} is not a list of points.`, { track });
    }
    if (lists[track].length === 0) throw noFixes(undefined, track);
    offsets[track + 1] = offsets[track] + lists[track].length;
  }

  const dimension = lists[0][0]?.length ?? 0;
  const coords = new Float64Array(offsets[lists.length] * dimension);
  for (let track = 0, at = 0; track < lists.length; track++) {
    for (let fix = 0; fix < lists[track].length; fix++) {
      const point = lists[track][fix];
      const complaint = faultOf(point, dimension);
      if (complaint) throw badTracks(`Track ${track}, fix ${fix}: ${complaint}`, { track, fix });
      for (let axis = 0; axis < dimension; axis++) coords[at++] = point[axis];
    }
  }
  return { coords, dimension, offsets };
}

function faultOf(point: ArrayLike<unknown>, dimension: number): string | undefined {
  if (!isList(point) || point.length === 0) {
    return 'expected a point such as [x, y]. A track is a list of points, even if it has only one.';
  }
  if (point.length !== dimension) {
    return `it has ${point.length} coordinates, but the first fix has ${dimension}. Give every fix the same number.`;
  }
  for (let axis = 0; axis < dimension; axis++) {
    if (typeof point[axis] !== 'number') {
      return `coordinate ${axis} is ${JSON.stringify(String(point[axis]))} (${typeof point[axis]}). Convert it to a number.`;
    }
  }
  return undefined;
}

function fromPacked(packed: PackedTracks): TrackSet {
  const { coords, dimension, offsets, breaks, times, ids, attributes, geographic } = packed;
  if (!Number.isInteger(dimension) || dimension < 1) {
    throw badTracks(`dimension is ${dimension}; expected a whole number, such as 2.`);
  }
  if (offsets.length < 2) throw noTracks();
  const fixes = coords.length / dimension;
  if (!Number.isInteger(fixes)) {
    throw badTracks(
      `coords holds ${coords.length} numbers, not a multiple of dimension ${dimension}.`,
    );
  }
  if (times && times.length !== fixes) {
    throw badTracks(`times has ${times.length} entries; expected one for each of ${fixes} fixes.`);
  }
  if (ids && ids.length !== offsets.length - 1) {
    throw badTracks(
      `ids has ${ids.length} entries; expected one for each of ${offsets.length - 1} tracks.`,
    );
  }
  for (const [name, values] of Object.entries(attributes ?? {})) {
    if (Array.isArray(values) && values.length === offsets.length - 1) continue;
    throw badTracks(
      `The attribute ${JSON.stringify(name)} must be an array with one value for each of ${offsets.length - 1} tracks.`,
    );
  }
  const names = ids?.map(String);
  return {
    coords: toFloats(coords),
    dimension,
    offsets: toOffsets(offsets, fixes, names),
    breaks: breaks && toFixIndexes('breaks', breaks, fixes),
    times: times && toFloats(times),
    ids: names,
    ...(attributes && { attributes }),
    ...(geographic !== undefined && { geographic }),
    ...(packed.dateDoubt && { dateDoubt: packed.dateDoubt }),
  };
}

function toOffsets(given: ArrayLike<number>, fixes: number, ids: TrackSet['ids']): Uint32Array {
  // Whole numbers that rise from 0 to `fixes` need no further check.
  const offsets = given instanceof Uint32Array ? given : toFixIndexes('offsets', given, fixes);
  const last = offsets.length - 1;
  if (offsets[0] !== 0 || offsets[last] !== fixes) {
    throw badTracks(
      `offsets run from ${offsets[0]} to ${offsets[last]}; expected 0 to ${fixes}, the number of fixes.`,
    );
  }
  for (let track = 0; track < last; track++) {
    if (offsets[track + 1] <= offsets[track]) throw noFixes(ids, track);
  }
  return offsets;
}

function toFixIndexes(field: string, given: ArrayLike<number>, fixes: number): Uint32Array {
  for (let i = 0; i < given.length; i++) {
    if (!Number.isInteger(given[i]) || given[i] < 0 || given[i] > fixes) {
      throw badTracks(
        `${field}[${i}] is ${given[i]}; expected a whole number from 0 to ${fixes}. It counts fixes, not coordinates.`,
      );
    }
  }
  return new Uint32Array(given);
}

/** Anything but a number becomes NaN: a plain conversion would read null as 0. */
function toFloats(values: ArrayLike<unknown>): Float64Array {
  if (values instanceof Float64Array) return values;
  return Float64Array.from(values, (value) => (typeof value === 'number' ? value : NaN));
}

function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

function noTracks(): InputError {
  return inputError('NO_TRACKS', 'There are no tracks. Give at least one, with at least one fix.');
}

function noFixes(ids: TrackSet['ids'], track: number): InputError {
  return badTracks(
    `${describeTrack(ids, track)} has no fixes, so nothing can touch it. Leave it out.`,
    { track },
  );
}
