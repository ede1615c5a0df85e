import { InputError } from './input-error.js';
import { fixError, type TrackSet } from './track-set.js';

/** Solvers multiply up to four lengths together, which must neither overflow nor vanish. */
const LARGEST = 1e50;
const SMALLEST = 1e-50;

/** The largest absolute coordinate. Throws on one that is not finite, or too extreme to use. */
export function largestCoordinate(tracks: TrackSet): number {
  const { coords } = tracks;
  let largest = 0;
  for (let i = 0; i < coords.length; i++) {
    const magnitude = Math.abs(coords[i]);
    if (magnitude <= largest) continue;
    if (!(magnitude <= LARGEST)) throw unusable(tracks, i);
    largest = magnitude;
  }
  if (largest > 0 && largest < SMALLEST) {
    throw new InputError(
      `The largest coordinate is ${largest}, below ${SMALLEST}. Use a smaller unit.`,
    );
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
