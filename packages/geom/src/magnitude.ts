import { badTracks, type InputError } from '@tmtb/core/internal';
import { euclideanTolerance } from './tolerance.js';
import { fixError, type TrackSet } from './track-set.js';

/** Solvers multiply up to four lengths together, which must neither overflow nor vanish. */
const LARGEST = 1e50;
const SAMPLED_FIXES = 100;
const SMALLEST = 1e-50;

/** The largest absolute coordinate. Throws on one that is not finite, or too extreme to use. */
export function largestCoordinate(tracks: TrackSet): number {
  const { coords } = tracks;
  const largest = largestOf(coords);
  if (!(largest <= LARGEST)) {
    throw unusable(
      tracks,
      coords.findIndex((value) => !(Math.abs(value) <= LARGEST)),
    );
  }
  if (largest > 0 && largest < SMALLEST) {
    throw badTracks(`The largest coordinate is ${largest}, below ${SMALLEST}. Use a smaller unit.`);
  }
  return largest;
}

/**
 * A length that is only rounding error among planar tracks. It goes by the size of most fixes, since
 * one wild fix, such as a value for "no data", must not make a true answer look like 0.
 */
export function lengthNoise({ unit, tracks }: { unit: 'm' | 'input'; tracks: TrackSet }): number {
  if (unit === 'm') return 0;
  const { coords, dimension } = tracks;
  const sizes = Float64Array.from({ length: SAMPLED_FIXES }, (_, i) => {
    const at = dimension * Math.floor((i * coords.length) / dimension / SAMPLED_FIXES);
    return largestOf(coords.subarray(at, at + dimension));
  });
  return euclideanTolerance(0, sizes.sort()[SAMPLED_FIXES / 4]);
}

/** NaN if any value is. Two at a time, since this pass is a good part of a fast solve. */
function largestOf(values: Float64Array): number {
  let largest = Math.abs(values[0]);
  for (let i = values.length % 2; i < values.length; i += 2) {
    const a = Math.abs(values[i]);
    const b = Math.abs(values[i + 1]);
    if (!(a <= largest && b <= largest)) largest = Math.max(largest, a, b);
  }
  return largest;
}

function unusable(tracks: TrackSet, index: number): InputError {
  const value = tracks.coords[index];
  const remedy = Number.isFinite(value)
    ? `The limit is ${LARGEST}: use a larger unit.`
    : 'Give a finite number, or leave the fix out.';
  return fixError(
    tracks,
    Math.floor(index / tracks.dimension),
    `coordinate ${index % tracks.dimension} is ${value}. ${remedy}`,
  );
}
