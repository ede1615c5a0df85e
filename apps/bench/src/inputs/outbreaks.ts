// Seeded cases and controls, in metres.
import { randomNormal } from 'd3-random';
import type { TrackSet } from 'tmtb';
import type { Random } from './draw.js';

const BLOCK = 250;
const GPS_NOISE = 3;

/** Trips along a grid of streets that are busiest in the middle, with evenly spaced fixes. */
export function streetWalks(
  tracks: number,
  fixes: number,
  spread: number,
  random: Random,
): Float64Array[] {
  const normal = randomNormal.source(random)();
  const street = (): number => BLOCK * Math.round((spread * normal()) / BLOCK);
  return Array.from({ length: tracks }, () => {
    const [from, to] = [0, 1].map(() => [street(), street()]);
    const first = random() < 0.5 ? 0 : 1;
    const legs = [0, 1].map((axis) => Math.abs(to[axis] - from[axis]));
    return new Float64Array(2 * fixes).map((_, i) => {
      const [along, axis] = [((legs[0] + legs[1]) * (i >> 1)) / (fixes - 1), i % 2];
      const gone = Math.min(legs[axis], Math.max(0, axis === first ? along : along - legs[first]));
      return from[axis] + Math.sign(to[axis] - from[axis]) * gone + GPS_NOISE * normal();
    });
  });
}

/** A walk in steps of 150 that turns a little at each, from anywhere in a square of side 2,000. */
export function ramble(fixes: number, random: Random): Float64Array {
  const xy = new Float64Array(2 * fixes);
  xy.set([2000 * random() - 1000, 2000 * random() - 1000]);
  for (let i = 2, heading = 2 * Math.PI * random(); i < xy.length; i += 2) {
    heading += 2 * random() - 1;
    xy[i] = xy[i - 2] + 150 * Math.cos(heading);
    xy[i + 1] = xy[i - 1] + 150 * Math.sin(heading);
  }
  return xy;
}

export function packed(tracks: readonly Float64Array[]): TrackSet {
  const offsets = new Uint32Array(tracks.length + 1);
  tracks.forEach(({ length }, track) => (offsets[track + 1] = offsets[track] + length / 2));
  const coords = new Float64Array(2 * offsets[tracks.length]);
  tracks.forEach((xy, track) => coords.set(xy, 2 * offsets[track]));
  return { coords, offsets, dimension: 2 };
}

/** The cases and the controls. */
export function split(tracks: readonly Float64Array[], isCase: readonly boolean[]): TrackSet[] {
  return [true, false].map((label) => packed(tracks.filter((_, i) => isCase[i] === label)));
}
