import { nudged } from './crossings.js';
import type { Real } from './exact/real.js';
import { cross, difference, dot, NOWHERE, type Vector } from './exact/vector.js';
import { stepBetween, type Segment, type Track } from './feature.js';

/** The track that owns a diagram with no edges: the earliest of the farthest, from any one point. */
export function soleOwnerOf(tracks: readonly Track[]): number {
  if (tracks.length === 1) return 0;
  const point = nudged(NOWHERE, 0);
  const distances = tracks.map(({ segments }) =>
    segments
      .map((segment) => squaredDistance(point, segment))
      .reduce((a, b) => (b.compare(a) < 0 ? b : a)),
  );
  return distances.reduce((best, own, i) => (own.compare(distances[best]) > 0 ? i : best), 0);
}

function squaredDistance(point: Vector, { first, last }: Segment): Real {
  const step = stepBetween(first.place, last.place);
  const [fromFirst, fromLast] = [first, last].map(({ place }) => difference(point, place.at));
  if (dot(fromFirst, step).sign() <= 0) return dot(fromFirst, fromFirst);
  if (dot(fromLast, step).sign() >= 0) return dot(fromLast, fromLast);
  const height = cross(step, fromFirst);
  return height.times(height).over(dot(step, step));
}
