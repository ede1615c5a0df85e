import { countOf, formatDuration, formatLength, formatTime } from '@tmtb/geom/internal';
import type { Explanation } from './explain.js';
import type { SolveOptions } from './options.js';
import { toSecond } from './trim/window.js';

/** The limits as they were understood, so that a slip in a unit or a time zone shows. */
export function describeQuestion(ball: Explanation, { maxGap, maxSpeed }: SolveOptions): string[] {
  const { first = -Infinity, last = Infinity } = ball.window ?? {};
  const { avoidBalls, avoidPolygons, withinPolygons } = ball.places;
  const moment = (time: number): string => formatTime(toSecond(time));
  const speed = (perSecond: number): string =>
    ball.unit === 'm'
      ? `${Number((3.6 * perSecond).toPrecision(4))} km/h`
      : `${formatLength(perSecond, 'input')} a second`;
  return [
    first > -Infinity && `from ${moment(first)} UTC`,
    last < Infinity && `up to ${moment(last)} UTC`,
    maxSpeed !== undefined && `no leg faster than ${speed(maxSpeed)}`,
    maxGap !== undefined && `no leg longer than ${formatDuration(maxGap)}`,
    avoidBalls.length > 0 && `outside ${countOf(avoidBalls.length, 'circle')}`,
    avoidPolygons.length > 0 && `outside ${countOf(avoidPolygons.length, 'polygon')}`,
    withinPolygons.length > 0 && `within ${countOf(withinPolygons.length, 'polygon')}`,
  ].filter((item) => item !== false);
}
