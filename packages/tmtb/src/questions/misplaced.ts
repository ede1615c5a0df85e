import { norm, type Point } from '@tmtb/geom/internal';
import type { Problem } from '../problem.js';

const FAR_FROM_DEGREES = 10_000;

/** Places in the wrong coordinates still give an answer, so the two usual slips are pointed out. */
export function misplacedAreas(problem: Problem, center: Point): string[] {
  return problem.geographic ? swappedCircles(problem, center) : polygonsInDegrees(problem);
}

function swappedCircles({ places, onEllipsoid, space }: Problem, center: Point): string[] {
  if (!onEllipsoid) return [];
  return places.avoidBalls.flatMap(({ center: [lon, lat], radius }) => {
    const chart = space.chartAt(center);
    const holdsCenter = (point: Point, size: number): boolean => norm(chart.offsetOf(point)) < size;
    if (Math.abs(lon) > 90 || !holdsCenter([lat, lon], radius)) return [];
    if (holdsCenter([lon, lat], 2 * radius)) return [];
    return [
      `--avoid ${lon},${lat} is not near the centre, but ${lat},${lon} would be. Longitude comes first.`,
    ];
  });
}

function polygonsInDegrees({ places, given }: Problem): string[] {
  const fitsDegrees = ([x, y]: Point): boolean => Math.abs(x) <= 180 && Math.abs(y) <= 90;
  const asked = { '--avoid': places.avoidPolygons, '--within': places.withinPolygons };
  return Object.entries(asked).flatMap(([flag, polygons]) => {
    if (polygons.length === 0 || !polygons.every(([ring]) => ring.every(fitsDegrees))) return [];
    for (let at = 0; at < given.coords.length; at += 2) {
      if (Math.hypot(given.coords[at], given.coords[at + 1]) < FAR_FROM_DEGREES) return [];
    }
    return [
      `The polygons of ${flag} look like longitude and latitude, but were taken to be in the tracks' planar coordinates. Give the tracks' system with --crs.`,
    ];
  });
}
