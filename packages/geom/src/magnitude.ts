import { badTracks, type InputError } from './input-error.js';
import { euclideanTolerance } from './tolerance.js';
import { fixError, type TrackSet } from './track-set.js';

/** Solvers multiply up to four lengths together, which must neither overflow nor vanish. */
const LARGEST = 1e50;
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

/** The length that no solver can tell from 0 among planar tracks. It takes a pass over the fixes. */
export function lengthNoise({ unit, tracks }: { unit: 'm' | 'input'; tracks: TrackSet }): number {
  return unit === 'm' ? 0 : euclideanTolerance(0, largestOf(tracks.coords));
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
