import { badOption, prose, type Message } from '@tmtb/core/internal';
import { closestMatch } from 'leven';
import type { Option } from './option.js';
import { isForReading, OPTIONS } from './table.js';
import { option, type Given } from './types.js';

const MOST_TYPING_ERRORS = 2;

/** Throws for a value that its option does not take. */
export function checkValues(options: Given, heeded = OPTIONS): void {
  for (const row of heeded) {
    const [value, check] = [options[row.key], row.value?.check];
    if (value === undefined || !check || isForReading(row) || check[0](value)) continue;
    // JSON tells the text "1" from the number, but has no NaN and no BigInt.
    const shown =
      typeof value === 'number'
        ? value
        : JSON.stringify(value, (_, part: unknown) =>
            typeof part === 'bigint' ? `${part}n` : part,
          );
    throw badOption(prose`${option(row.key)} is ${shown}; expected ${check[1]}.`);
  }
}

/** Throws for a bad value, and for an option that comes without the one that it qualifies. */
export function checkOptions(options: Given, heeded = OPTIONS): void {
  checkValues(options, heeded);
  for (const { key, qualifies } of heeded) {
    if (!qualifies || options[key] === undefined || options[qualifies] !== undefined) continue;
    throw badOption(
      prose`${option(key)} means nothing without ${option(qualifies)}. Give that too.`,
    );
  }
}

/** A warning for each option that had no effect. None is an error, as programs may pass extra keys. */
export function ignoredOptions(options: object, heeded: readonly Option[]): Message[] {
  return Object.entries(options).flatMap(([key, value]) => {
    const row = heeded.find((one) => one.key === key);
    if (value === undefined || (row && (!isForReading(row) || row.alsoSolving))) return [];
    if (row) return [prose`${option(row.key)} was ignored. Give it to readTracks.`];
    const nearest = nearestTo(key, heeded);
    const hint = nearest ? prose` Did you mean ${option(nearest.key)}?` : '';
    return [prose`There is no option ${JSON.stringify(key)} here, so it was ignored.${hint}`];
  });
}

function nearestTo(name: string, heeded: readonly Option[]): Option | undefined {
  const rows = new Map(heeded.map((row) => [row.key.toLowerCase(), row]));
  const letters = name.toLowerCase().replace(/[^a-z]/g, '');
  const maxDistance = Math.min(MOST_TYPING_ERRORS, letters.length >> 1);
  return rows.get(closestMatch(letters, [...rows.keys()], { maxDistance }) ?? '');
}
