import { dot, leastOfConvex } from './ellipsoid.js';
import { leastValue } from './golden-section.js';

export type Point = readonly number[];
export type Track = readonly Point[];

function nearestShare(point: Point, a: Point, b: Point): number {
  let along = 0;
  let length = 0;
  for (let k = 0; k < a.length; k++) {
    along += (point[k] - a[k]) * (b[k] - a[k]);
    length += (b[k] - a[k]) ** 2;
  }
  return length && Math.min(1, Math.max(0, along / length));
}

export function distanceToTrack(point: Point, track: Track): number {
  let least = Infinity;
  for (let i = 0; i === 0 || i < track.length - 1; i++) {
    const a = track[i];
    const b = track[Math.min(i + 1, track.length - 1)];
    const t = nearestShare(point, a, b);
    let squared = 0;
    for (let k = 0; k < a.length; k++) squared += (a[k] - point[k] + t * (b[k] - a[k])) ** 2;
    least = Math.min(least, squared);
  }
  return Math.sqrt(least);
}

export function radiusAt(center: Point, tracks: readonly Track[]): number {
  let radius = 0;
  for (const track of tracks) radius = Math.max(radius, distanceToTrack(center, track));
  return radius;
}

/** How far an exact answer's radius may be from the optimum. */
export function toleranceFor(radius: number, tracks: readonly Track[]): number {
  const largest = tracks.flat(2).reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return 1e-9 * radius + 1e-12 * largest;
}

/**
 * The smallest radius, by trying every choice of one segment from each track. A choice that is
 * already no better than the best, before all tracks have chosen, is not completed.
 */
export function bruteForceRadius(tracks: readonly Track[]): number {
  const options = tracks.map((track) =>
    track.length === 1 ? [track] : track.slice(1).map((end, i) => [track[i], end]),
  );
  let best = Infinity;
  const choose = (chosen: Track[]): void => {
    // The newest segment with each earlier one gives a lower bound for a hundredth of the work.
    const pairs = chosen
      .slice(0, -1)
      .map((other) => gapBetween(other, chosen[chosen.length - 1]) / 2);
    const bound = Math.max(0, ...pairs);
    const radius = chosen.length < 3 || bound >= best ? bound : convexRadius(chosen);
    if (radius >= best) return;
    if (chosen.length === tracks.length) best = radius;
    else for (const segment of options[chosen.length]) choose([...chosen, segment]);
  };
  choose([]);
  return best;
}

/** The distance between two points or segments. */
export function gapBetween([from, to = from]: Track, other: Track): number {
  const along = (share: number): Point => from.map((x, axis) => x + share * (to[axis] - x));
  return leastValue((share) => distanceToTrack(along(share), other), 0, 1);
}

/** For points and segments the radius is convex in the centre, and rises away from the farthest. */
export function convexRadius(segments: readonly Track[]): number {
  const fixes = segments.flat();
  const farthestFrom = (center: Point, slope: number[]): number => {
    let [farthest, radius] = [segments[0], -1];
    for (const segment of segments) {
      const distance = distanceToTrack(center, segment);
      if (distance > radius) [farthest, radius] = [segment, distance];
    }
    const [a, b = a] = farthest;
    const t = nearestShare(center, a, b);
    for (let k = 0; k < a.length; k++) slope[k] = center[k] - a[k] - t * (b[k] - a[k]);
    if (t > 0 && t < 1) {
      // Beside a segment, rounding tilts a short slope. It must be at a right angle.
      const way = a.map((x, k) => b[k] - x);
      const tilt = dot(slope, way) / dot(way, way);
      for (let k = 0; k < a.length; k++) slope[k] -= tilt * way[k];
    }
    return radius;
  };
  // A best centre lies in the hull of the fixes.
  const reach = Math.max(...fixes.map((fix) => distanceToTrack(fix, [fixes[0]])));
  return leastOfConvex(farthestFrom, fixes[0], reach);
}
