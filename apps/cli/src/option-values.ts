import { InvalidArgumentError } from 'commander';
import type { Circle } from 'tmtb';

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
export function parseDuration(text: string): number {
  const [amount, unit] = splitUnit(text);
  const seconds = amount * (SECONDS_IN.get(unit) ?? NaN);
  if (seconds >= 0) return seconds;
  throw new InvalidArgumentError(
    'Give a number and a unit (ms, s, min, h, d or w), such as 90min.',
  );
}

/** In metres, or with no unit in those of the input. */
export function parseLength(text: string): number {
  const [amount, unit] = splitUnit(text);
  const length = amount * (METRES_IN.get(unit) ?? NaN);
  if (!Number.isNaN(length)) return length;
  throw new InvalidArgumentError(
    'Give a number, with m, km, ft, mi or nmi if you like, such as 500m.',
  );
}

/** A length per second. */
export function parseSpeed(text: string): number {
  const [amount, unit = ''] = splitUnit(text);
  const [, length, time = 's'] =
    /^([a-z]*)\/([a-z]+)$/.exec(NAMED_SPEEDS.get(unit) ?? (unit || '/s')) ?? [];
  const speed = (amount * (METRES_IN.get(length) ?? NaN)) / (SECONDS_IN.get(time) ?? NaN);
  if (speed > 0) return speed;
  throw new InvalidArgumentError('Give a speed above 0, such as 50km/h, 14m/s, 30mph or 20kn.');
}

/** `X,Y,R`, or else the name of a file. */
export function parseCircleOrFile(text: string): Circle | string {
  if (!/^[-+\d.\s]+(,[^/\\]*)?$/.test(text) || /json$/i.test(text)) return text;
  const parts = text.split(',');
  if (parts.length < 3) {
    throw new InvalidArgumentError('Give X,Y,R, such as 10.13,50.21,300m, or a GeoJSON file.');
  }
  return {
    center: parts.slice(0, -1).map(parseNumber),
    radius: parseLength(parts[parts.length - 1]),
  };
}

/** For an option that may be given more than once. */
export function repeatable<T>(parse: (text: string) => T): (text: string, earlier?: T[]) => T[] {
  return (text, earlier = []) => [...earlier, parse(text)];
}

/** Ids with commas between them, added to those of an earlier use. `\,` is a comma in an id. */
export function parseIds(text: string, earlier: readonly string[] = []): string[] {
  const ids = text.split(/(?<!\\),/).map((id) => id.replaceAll('\\,', ',').trim());
  if (!ids.some(Boolean)) throw new InvalidArgumentError('Give at least one id, such as a,b.');
  return [...earlier, ...ids.filter(Boolean)];
}

export function parseCount(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Give a whole number.');
  return Number(text);
}

export function parseBox(text: string): [number, number, number, number] {
  const numbers = text.split(',').map((part) => (part.trim() ? Number(part) : NaN));
  if (numbers.length !== 4 || !numbers.every(Number.isFinite)) {
    throw new InvalidArgumentError('Give four numbers, as in --bbox=-10,-5,10,5.');
  }
  return [numbers[0], numbers[1], numbers[2], numbers[3]];
}

export function parseNumber(text: string): number {
  if (text.trim() === '' || Number.isNaN(Number(text))) {
    throw new InvalidArgumentError('Give a number, such as 0.05.');
  }
  return Number(text);
}
