import { randomInt, randomLcg } from 'd3-random';
import { cellsOf, numbered, toDegrees, type Origin } from './csv.js';
import { placeOf, Streets, type Call, type Corner } from './streets.js';

const SEED = 20_240_914;
const PHONES = 80;
const START = Date.UTC(2024, 8, 14, 8);
/** Metres, blocks from the square to the edge of town, and metres a second. */
const BLOCK = 110;
const TOWN = 8;
const WALKING = 1.3;

const SQUARE: Corner = [0, 0];
/** The first has the router. */
// prettier-ignore
const CAFES: readonly Corner[] = [[5, 3], [-4, 5], [-6, -2], [2, -6], [-1, 3], [6, -3]];
/** The chance of an infection for a phone that stays at that café, and for any other. */
const RISK = { exposed: 0.9, otherwise: 0.05 };

/** Every phone passes here, infected or not. */
export const MAIN_SQUARE: Origin = { lon: 10.13, lat: 50.21 };
/** It infects most of the phones that stay by it. */
export const ROUTER: Origin = toDegrees(MAIN_SQUARE, placeOf(CAFES[0], BLOCK));

/** A day of phones in a town. Each goes to the main square, a café and a shop, and home again. */
export function routerCsv(): string {
  return phonesCsv(1);
}

/** The same day, with only one fix in so many. */
export function phonesCsv(every: number): string {
  const random = randomLcg(SEED);
  const between = (least: number, most: number): number =>
    randomInt.source(random)(least, most + 1)();
  const streets = new Streets(BLOCK, random);
  const lines = [
    '# Simulated data, not real people: phones in a town where one router spreads malware.',
    'id,time,lon,lat,status',
  ];
  for (let phone = 0; phone < PHONES; phone++) {
    const home: Call = { corner: streets.cornerNear(SQUARE, TOWN), minutes: between(1, 360) };
    const cafe = between(0, CAFES.length - 1);
    const errands: Call[] = [
      { corner: SQUARE, minutes: between(2, 20) },
      { corner: CAFES[cafe], minutes: between(20, 60) },
    ];
    const shop = { corner: streets.cornerNear(SQUARE, TOWN), minutes: between(5, 30) };
    errands.splice(between(0, errands.length), 0, shop);
    const status = random() < (cafe === 0 ? RISK.exposed : RISK.otherwise) ? 'infected' : 'clean';
    const fixes = streets.journey([home, ...errands, home], START, WALKING);
    for (const { time, place } of fixes.filter((_, fix) => fix % every === 0))
      lines.push([numbered('phone', phone), cellsOf(MAIN_SQUARE, time, place), status].join(','));
  }
  return `${lines.join('\n')}\n`;
}
