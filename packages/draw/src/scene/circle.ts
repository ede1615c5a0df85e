import { circleRing, eastOfCircle } from '@tmtb/earth/internal';
import type { Point } from '@tmtb/geom';
import { nearMeridian, toSheet, type Projection } from './projection.js';
import type { Line } from './scene.js';

const STEPS_PER_HALF = 180;

/** A circle on the sheet. Its ring differs from its outline where it goes round a pole. */
export function circleOnSheet(
  projection: Projection,
  center: Point,
  radius: number,
): { outline: Line[]; ring: Line } {
  const [x, y = 0] = nearMeridian(projection, center);
  const east = Array.from({ length: STEPS_PER_HALF + 1 }, (_, step) => {
    const azimuth = Math.PI * (step / STEPS_PER_HALF);
    return projection.kind === 'plane'
      ? [radius * Math.sin(azimuth), y + radius * Math.cos(azimuth)]
      : eastOfCircle(y, radius, azimuth);
  });
  const west = east.map(([dx, latitude]) => [-dx, latitude]).reverse();
  const place = (points: readonly Point[]): Line =>
    points.flatMap(([dx, latitude]) => toSheet(projection, [x + dx, latitude]));
  const holdsPole = [east[0], west[0]].some(([dx]) => Math.abs(dx) === 180);
  if (projection.kind === 'mercator' && holdsPole) {
    return { outline: [place(east), place(west)], ring: place(circleRing(east)) };
  }
  const ring = place([...east, ...west]);
  return { outline: [ring], ring };
}
