import { randomInt, randomLcg } from 'd3-random';
import { cellsOf, numbered, type Origin } from './csv.js';
import { Streets, type Call, type Corner } from './streets.js';

const SEED = 20_241_007;
const CITY: Origin = { lon: 19.6, lat: 52.3 };
const VANS = 24;
const START = Date.UTC(2024, 9, 7, 6);
/** Metres, and metres a second. */
const BLOCK = 450;
const DRIVING = 8;

/** The middle of each district, and how many blocks its customers lie from there. */
// prettier-ignore
const DISTRICTS: readonly Corner[] = [[-11, 4], [10, 7], [3, -9]];
const SPREAD = 6;
const CUSTOMERS = 4;

/** A day of delivery vans. Each keeps to one of three districts, so no one place suits them all. */
export function chargersCsv(): string {
  const random = randomLcg(SEED);
  const minutes = randomInt.source(random)(10, 45);
  const streets = new Streets(BLOCK, random);
  const lines = [
    '# Simulated data, not real vans: delivery rounds in three districts of a city.',
    'id,time,lon,lat',
  ];
  for (let van = 0; van < VANS; van++) {
    const call = (): Call => ({
      corner: streets.cornerNear(DISTRICTS[van % DISTRICTS.length], SPREAD),
      minutes: minutes(),
    });
    const [home, ...customers] = Array.from({ length: 1 + CUSTOMERS }, call);
    for (const { time, place } of streets.journey([home, ...customers, home], START, DRIVING))
      lines.push(`${numbered('van', van)},${cellsOf(CITY, time, place)}`);
  }
  return `${lines.join('\n')}\n`;
}
