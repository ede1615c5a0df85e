// The kinds of value that options take.
import {
  badOption,
  InputError,
  prose,
  readDuration,
  readLength,
  readSpeed,
} from '@tmtb/core/internal';
import type { Value } from './option.js';
import { option, type Circle, type OptionKey } from './types.js';

type Conditions = Readonly<Record<string, readonly string[]>>;

function numbers(holds: (value: number) => boolean, expected: string): Value['check'] {
  return [(value) => typeof value === 'number' && holds(value), expected];
}

export const SWITCH: Value = {};

export const DURATION: Value = {
  name: 'time',
  parse: readDuration,
  check: numbers((value) => value >= 0, 'a number of seconds, 0 or more'),
};

export const FINITE_DURATION: Value = {
  ...DURATION,
  check: numbers(
    (value) => value >= 0 && value < Infinity,
    'a finite number of seconds, 0 or more',
  ),
};

export const LENGTH: Value = {
  name: 'length',
  parse: readLength,
  check: numbers((value) => value > 0 && value < Infinity, 'a length above 0'),
};

export const SPEED: Value = {
  name: 'speed',
  parse: readSpeed,
  check: numbers((value) => value > 0, 'a speed above 0'),
};

export const FILES: Value = { name: 'file', parse: repeatable(String), namesFile: true };

export function countFrom(least: number): Value {
  const holds = (value: number): boolean => Number.isInteger(value) && value >= least;
  const check = numbers(holds, `a whole number, ${least} or more`);
  return { name: 'count', parse: parseCount, check };
}

export function oneOf(name: string, choices: Readonly<Record<string, string>>): Value {
  const all = Object.keys(choices);
  const holds = (value: unknown): boolean => all.includes(value as string);
  return { name, choices, check: [holds, `one of ${all.join(', ')}`] };
}

/** For an option that may be given more than once. */
export function repeatable<T>(parse: (text: string) => T): (text: string, earlier?: T[]) => T[] {
  return (text, earlier = []) => [...earlier, parse(text)];
}

/** Reads an option's value. An error in it then begins with the name of the option. */
export function forOption<T>(key: OptionKey, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? badOption(prose`${option(key)}: ${error.parts}`) : error;
  }
}

export function parseCount(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw badOption('Give a whole number.');
}

export function parseNumber(text: string): number {
  if (text.trim() !== '' && !Number.isNaN(Number(text))) return Number(text);
  throw badOption('Give a number, such as 0.05.');
}

/** `X,Y,R`, or else the name of a file. */
export function parseCircleOrFile(text: string): Circle | string {
  if (!/^[-+\d.\s]+(,[^/\\]*)?$/.test(text) || /json$/i.test(text)) return text;
  const parts = text.split(',');
  if (parts.length < 3) throw badOption('Give X,Y,R, such as 10.13,50.21,300m, or a GeoJSON file.');
  return { center: parts.slice(0, -1).map(parseNumber), radius: readLength(parts.at(-1) ?? '') };
}

/** `X,Y`, or else the name of a file. */
export function parsePointOrFile(text: string): number[] | string {
  return /^[-+\d.\s]+(,[-+\d.eE\s]*)*$/.test(text) ? text.split(',').map(parseNumber) : text;
}

/** Ids with commas between them, added to those of an earlier use. `\,` is a comma in an id. */
export function parseIds(text: string, earlier: readonly string[] = []): string[] {
  const ids = text.split(/(?<!\\),/).map((id) => id.replaceAll('\\,', ',').trim());
  if (!ids.some(Boolean)) throw badOption('Give at least one id, such as a,b.');
  return [...earlier, ...ids.filter(Boolean)];
}

/** `column=value`, added to the conditions of earlier uses. The value may be empty or hold `=`. */
export function parseCondition(text: string, earlier: Conditions = {}): Conditions {
  const [, column, value] = /^\s*([^=]*[^=!<>\s])\s*==?(.*)$/s.exec(text) ?? [];
  if (!column) throw badOption('Give a column and a value, such as status=sick.');
  const same = (name: string): boolean => name.toLowerCase() === column.toLowerCase();
  const [name, values] = Object.entries(earlier).find(([name]) => same(name)) ?? [column, []];
  return { ...earlier, [name]: [...values, value] };
}
