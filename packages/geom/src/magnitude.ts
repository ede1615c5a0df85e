import type { Resolution } from '@tmtb/core/internal';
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

/** With fewer fixes, round numbers may have been typed, and be exact. */
const MANY_FIXES = 100;
/** Six decimals of a degree are 10 cm, which is finer than a tracking device can tell. */
const MOST_DECIMALS = { m: 6, input: 9 };

export function resolutionOf({
  unit,
  tracks,
}: {
  unit: 'm' | 'input';
  tracks: TrackSet;
}): Resolution {
  return { noise: unit === 'm' ? 0 : noiseOf(tracks), grain: grainOf(tracks, unit) };
}

/** The last decimal place that nearly all fixes keep to. A window cuts a few legs anywhere. */
function grainOf({ coords, dimension }: TrackSet, unit: 'm' | 'input'): number {
  const fixes = coords.length / dimension;
  if (fixes < MANY_FIXES) return 0;
  const decimals = Float64Array.from({ length: MANY_FIXES }, (_, i) => {
    const value = coords[dimension * Math.floor(((i + 0.5) * fixes) / MANY_FIXES) + (i % 2)];
    let places = 0;
    while (places < MOST_DECIMALS[unit] && Number(value.toFixed(places)) !== value) places++;
    return places;
  }).sort()[MANY_FIXES * (3 / 4)];
  if (unit === 'm') return 10 ** (5 - decimals);
  return decimals < MOST_DECIMALS.input ? 10 ** -decimals : 0;
}

/**
 * A length that is only rounding error among planar tracks. It goes by the size of most fixes, since
 * one wild fix, such as a value for "no data", must not make a true answer look like 0.
 */
function noiseOf(tracks: TrackSet): number {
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
