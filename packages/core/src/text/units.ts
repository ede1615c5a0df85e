// Quantities as people type them, alike in the command's flags and the page's fields.
import { badOption } from '../input-error.js';

const SECONDS_IN = new Map(
  Object.entries({
    '': 1,
    ms: 0.001,
    s: 1,
    sec: 1,
    min: 60,
    h: 3600,
    hr: 3600,
    d: 86_400,
    w: 604_800,
  }),
);
/** With no unit, a length is in those of the input. */
const METRES_IN = new Map(
  Object.entries({ '': 1, m: 1, km: 1000, ft: 0.3048, mi: 1609.344, nmi: 1852 }),
);
const NAMED_SPEEDS = new Map(
  Object.entries({
    kph: 'km/h',
    kmh: 'km/h',
    mph: 'mi/h',
    kn: 'nmi/h',
    kt: 'nmi/h',
    knots: 'nmi/h',
  }),
);

function splitUnit(text: string): [amount: number, unit: string] {
  const [, amount, unit] =
    /^([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?) ?([a-z/]*)$/.exec(text.trim().toLowerCase()) ?? [];
  return [Number(amount), unit];
}

/** In seconds, which is also the unit of a bare number. */
export function readDuration(text: string): number {
  const [amount, unit] = splitUnit(text);
  const seconds = amount * (SECONDS_IN.get(unit) ?? NaN);
  if (seconds >= 0) return seconds;
  throw badOption('Give a number and a unit (ms, s, min, h, d or w), such as 90min.');
}

/** In metres, or with no unit in those of the input. */
export function readLength(text: string): number {
  const [amount, unit] = splitUnit(text);
  const length = amount * (METRES_IN.get(unit) ?? NaN);
  if (!Number.isNaN(length)) return length;
  throw badOption('Give a number, with m, km, ft, mi or nmi if you like, such as 500m.');
}

/** A length per second. */
export function readSpeed(text: string): number {
  const [amount, unit = ''] = splitUnit(text);
  const [, length, time = 's'] =
    /^([a-z]*)\/([a-z]+)$/.exec(NAMED_SPEEDS.get(unit) ?? (unit || '/s')) ?? [];
  const speed = (amount * (METRES_IN.get(length) ?? NaN)) / (SECONDS_IN.get(time) ?? NaN);
  if (speed > 0) return speed;
  throw badOption('Give a speed above 0, such as 50km/h, 14m/s, 30mph or 20kn.');
}
