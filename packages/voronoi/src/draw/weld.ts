import { boundsOf, distanceToSegment, nearestFraction, type Point } from '@tmtb/geom/internal';
import Flatbush from 'flatbush';
import { DisjointSets } from '../disjoint-sets.js';

/**
 * Closes the gaps that are too thin for doubles, as between tracks that overlap but for rounding.
 * Points within `grain` of each other become one, and a line that passes that near a point goes
 * through it. The two sides of such a sliver are then the same, and cannot cross.
 */
export function weld(lines: readonly (readonly Point[])[], grain: number): Point[][] {
  const points = lines.flat();
  if (points.length === 0) return [];
  const index = new Flatbush(points.length);
  for (const [x, y] of points) index.add(x - grain, y - grain, x + grain, y + grain);
  index.finish();

  const clusters = new DisjointSets(points.length);
  points.forEach(([x, y], i) => index.search(x, y, x, y).forEach((j) => clusters.unite(i, j)));

  const stopsBetween = (from: Point, to: Point): Point[] => {
    const chord = { from, to };
    const near = index.search(
      ...boundsOf([...from, ...to]),
      (i) => distanceToSegment(chord, points[i]) <= grain,
    );
    return [...new Set(near.map((i) => points[clusters.find(i)]))]
      .filter((point) => point !== from && point !== to)
      .sort((a, b) => nearestFraction(chord, a) - nearestFraction(chord, b));
  };

  let position = 0;
  return lines.map((line) => {
    const snapped = line.map(() => points[clusters.find(position++)]);
    return snapped.flatMap((point, i) => {
      if (i === 0) return [point];
      return point === snapped[i - 1] ? [] : [...stopsBetween(snapped[i - 1], point), point];
    });
  });
}
