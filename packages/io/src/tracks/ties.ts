import { prose } from '@tmtb/core/internal';
import { RADIANS } from '@tmtb/geom/internal';
import { quote } from '../origin.js';
import { option } from '../reading.js';
import { DAY, MINUTE } from '../values/time/calendar.js';
import type { Span } from './arrange.js';
import type { Tally } from './tally.js';

const EARTH_RADIUS = 6_371_000;
/** In metres: two receivers on one vessel, or one with a poor fix, differ by less. */
const POSITION_NOISE = 500;
/** The same for planar tracks, which have no unit, as a share of their extent. */
const PLANAR_NOISE = 0.05;
/** An airliner's, in metres a millisecond. */
const TOP_SPEED = 0.35;
/** Noise doubles back after a third of its steps; two interleaved tracks after nearly all. */
const ZIGZAG_SHARE = 2 / 3;

/** Warns where fixes that share a key leave the segments between them in doubt. */
export function checkTies(span: Span, geographic: boolean, tally: Tally): void {
  const ties = findTies(span);
  if (ties.length === 0) return;
  const { part, keys } = span;
  const track = `The track ${quote(part.track.id)}`;
  const when = (fix: number): string =>
    part.order === 'time' ? `the time ${new Date(keys[fix]).toJSON()}` : `the number ${keys[fix]}`;
  if (span.disordered) {
    tally.warnOnce(
      'sorted with ties',
      () =>
        prose`${track} had to be sorted, but fixes at different positions share ${when(ties[0])} and may be joined in the wrong order. If other columns tell them apart, give those with ${option('time')}, as DATE,TIME.`,
    );
  }
  const jump = findJump(span, ties, geographic);
  if (jump !== undefined) {
    tally.warnOnce(
      'two places',
      () =>
        prose`${track} is in two places at ${when(jump)}, and a segment joins them. If it is really several tracks, give the column that tells them apart with ${option('id')}.`,
    );
  }
}

/** A line keeps its file's order, which its times may contradict. */
export function warnIfBackwards({ part, keys, from, disordered }: Span, tally: Tally): void {
  if (!disordered) return;
  tally.warnOnce('backwards', () => {
    let latest = -Infinity;
    let fix = from;
    for (; !(keys[fix] < latest); fix++) if (keys[fix] > latest) latest = keys[fix];
    const [later, earlier] = [latest, keys[fix]].map((time) => new Date(time).toJSON());
    return prose`The times of the track ${quote(part.track.id)} run backwards, from ${later} to ${earlier}. Its fixes were joined in the file's order; ${option('sortByTime')} joins them in the order of their times.`;
  });
}

/** The fixes that have the key of the one before, but another position. */
function findTies({ coords, keys, dimension, from, to }: Span): number[] {
  const ties: number[] = [];
  for (let fix = from + 1; fix < to; fix++) {
    if (keys[fix] !== keys[fix - 1]) continue;
    let at = fix * dimension;
    const end = at + dimension;
    while (at < end && coords[at] === coords[at - dimension]) at++;
    if (at < end) ties.push(fix);
  }
  return ties;
}

/** A tie that rounded times cannot explain: too long a step, or one of a zigzag. */
function findJump(span: Span, ties: readonly number[], geographic: boolean): number | undefined {
  const rounding = span.part.order === 'time' ? roundingOf(span) : undefined;
  if (rounding === DAY) return undefined;
  const distance = (a: number, b: number): number =>
    geographic ? metresBetween(span, a, b) : unitsBetween(span, a, b);
  const noise = geographic ? POSITION_NOISE : PLANAR_NOISE * extentOf(span);
  const reach = geographic && rounding ? noise + TOP_SPEED * rounding : Infinity;

  let steps = 0;
  let zigzags = 0;
  let first: number | undefined;
  for (const fix of ties) {
    const step = distance(fix - 1, fix);
    if (step > reach) return fix;
    if (step <= noise || fix + 1 === span.to) continue;
    steps++;
    if (distance(fix - 1, fix + 1) >= Math.min(step, distance(fix, fix + 1))) continue;
    zigzags++;
    first ??= fix;
  }
  return zigzags > ZIGZAG_SHARE * steps ? first : undefined;
}

/** What the times may have been rounded to: a day, a minute or a second. */
function roundingOf({ keys, from, to }: Span): number {
  let rounding = DAY;
  for (let fix = from; fix < to; fix++) {
    if (keys[fix] % MINUTE) return 1000;
    // Dates with a zone all fall on the same hour, though not on midnight UTC.
    if (fix > from && (keys[fix] - keys[fix - 1]) % DAY) rounding = MINUTE;
  }
  const oneInstant = keys[from] === keys[to - 1];
  return oneInstant && keys[from] % DAY ? MINUTE : rounding;
}

function extentOf(span: Span): number {
  let extent = 0;
  for (let fix = span.from; fix < span.to; fix++) {
    extent = Math.max(extent, unitsBetween(span, span.from, fix));
  }
  return extent;
}

function unitsBetween({ coords, dimension }: Span, a: number, b: number): number {
  let sum = 0;
  for (let axis = 0; axis < dimension; axis++) {
    sum += (coords[a * dimension + axis] - coords[b * dimension + axis]) ** 2;
  }
  return Math.sqrt(sum);
}

/** The chord of a sphere, which is close enough for a threshold. */
function metresBetween({ coords, dimension }: Span, a: number, b: number): number {
  const latA = coords[a * dimension + 1] * RADIANS;
  const latB = coords[b * dimension + 1] * RADIANS;
  const east = Math.sin(((coords[a * dimension] - coords[b * dimension]) * RADIANS) / 2);
  const north = Math.sin((latA - latB) / 2);
  return 2 * EARTH_RADIUS * Math.sqrt(north ** 2 + Math.cos(latA) * Math.cos(latB) * east ** 2);
}
