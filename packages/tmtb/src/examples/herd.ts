import { randomLcg, randomNormal, randomUniform } from 'd3-random';
import { cellsOf, numbered, type Place } from './csv.js';

/** Every animal drinks here once, somewhere on the shore. The radius is in metres. */
export const WATERING_HOLE = { lon: 23.9, lat: -19.6, radius: 120 };

const SEED = 20_240_601;
const ANIMALS = 12;
const HOURS = 28 * 24;
const START = Date.UTC(2024, 5, 1);

/** In metres: how far homes are from the hole, and how far an animal strays in an hour. */
const HOME_DISTANCE = [5000, 9000] as const;
const HOURLY_STEP = 220;
/** The share of its distance from home that an animal keeps from one hour to the next. */
const ROAMING = 0.97;
const WALK_HOURS = 14;

/** Four weeks of hourly fixes from animals that keep apart, except to drink. */
export function herdCsv(): string {
  const random = randomLcg(SEED);
  const lines = [
    '# Simulated data, not real animals: a herd with one shared watering hole.',
    'id,time,lon,lat',
  ];
  for (let animal = 0; animal < ANIMALS; animal++) {
    const id = numbered('simulated', animal);
    wander((2 * Math.PI * animal) / ANIMALS, random).forEach((place, hour) => {
      lines.push(`${id},${cellsOf(WATERING_HOLE, START + hour * 3_600_000, place)}`);
    });
  }
  return `${lines.join('\n')}\n`;
}

/** A random walk about a home that lies in the given direction, with one trip to the shore. */
function wander(bearing: number, random: () => number): Place[] {
  const between = randomUniform.source(random);
  const step = randomNormal.source(random)(0, HOURLY_STEP);
  const outward = (metres: number): Place => [
    metres * Math.sin(bearing),
    metres * Math.cos(bearing),
  ];
  const home = outward(between(...HOME_DISTANCE)());
  const shore = outward(between(0.8, 1)() * WATERING_HOLE.radius);
  const drinksAt = Math.round(between(WALK_HOURS, HOURS - WALK_HOURS)());

  const stray = [0, 0];
  return Array.from({ length: HOURS }, (_, hour) => {
    const away = Math.min(1, Math.abs(hour - drinksAt) / WALK_HOURS);
    const along = (axis: 0 | 1): number => {
      stray[axis] = ROAMING * stray[axis] + step();
      return shore[axis] + away * (home[axis] + stray[axis] - shore[axis]);
    };
    return [along(0), along(1)];
  });
}
