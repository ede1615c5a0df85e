import { isoTime } from '@tmtb/geom/internal';
import { randomLcg, randomNormal, randomUniform } from 'd3-random';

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
const METRES_PER_DEGREE = 111_000;

/** Metres east and north of the hole. */
type Place = [east: number, north: number];

/** Four weeks of hourly fixes from animals that keep apart, except to drink. */
export function herdCsv(): string {
  const random = randomLcg(SEED);
  const lines = [
    '# Simulated data, not real animals: a herd with one shared watering hole.',
    'id,time,lon,lat',
  ];
  for (let animal = 0; animal < ANIMALS; animal++) {
    const id = `simulated-${String(animal + 1).padStart(2, '0')}`;
    wander((2 * Math.PI * animal) / ANIMALS, random).forEach((place, hour) => {
      lines.push([id, isoTime(START + hour * 3_600_000), ...toDegrees(place)].join(','));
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

  const stray: Place = [0, 0];
  return Array.from({ length: HOURS }, (_, hour) => {
    const away = Math.min(1, Math.abs(hour - drinksAt) / WALK_HOURS);
    const along = (axis: 0 | 1): number => {
      stray[axis] = ROAMING * stray[axis] + step();
      return shore[axis] + away * (home[axis] + stray[axis] - shore[axis]);
    };
    return [along(0), along(1)];
  });
}

function toDegrees([east, north]: Place): string[] {
  const { lon, lat } = WATERING_HOLE;
  const shrink = Math.cos((lat * Math.PI) / 180);
  const degrees = [lon + east / (METRES_PER_DEGREE * shrink), lat + north / METRES_PER_DEGREE];
  return degrees.map((value) => value.toFixed(6));
}
