import { badOption, readDuration } from '@tmtb/core/internal';
import type { RecordTable } from '@tmtb/io';
import type { Option } from '../../options/option.js';

/** Facts about each track, and the window that its onset gives it. */
export interface ListOptions {
  /**
   * A table with a row for each track, as an array of objects or as `readTable` returns it. `where`
   * and the options that name a column may then name its columns, as well as the tracks' own.
   */
  readonly attributes?: readonly Readonly<Record<string, unknown>>[] | RecordTable;
  /** The column of that table which holds the tracks' ids. It is needed only if several could. */
  readonly attributesId?: string;
  /** The column with the date or time at which each case fell ill. */
  readonly onset?: string;
  /** The shortest and the longest incubation, in seconds. A track keeps only its fixes from that long before its onset. */
  readonly incubation?: readonly [shortest: number, longest: number];
}

declare module '../../options/types.js' {
  interface TrimOptions extends ListOptions {}
  interface OwnOptions {
    group: string;
    strata: string;
  }
}

export const COLUMN_OF_LIST = {
  group: 'list',
  value: {
    name: 'column',
    check: [(value: unknown) => typeof value === 'string', "a column's name"],
  },
} as const;

// prettier-ignore
export const LIST_OPTIONS: readonly Option[] = [
  { group: 'list', key: 'attributes', label: 'Line list', help: 'a table with a row for each track',
    value: { name: 'file', namesFile: true } },
  { ...COLUMN_OF_LIST, key: 'attributesId', label: 'Its column of ids', help: "its column that holds the tracks' ids",
    byDefault: 'automatic', qualifies: 'attributes' },
  { ...COLUMN_OF_LIST, key: 'onset', label: 'Onset', help: 'when each case fell ill', qualifies: 'incubation' },
  { group: 'list', key: 'incubation', label: 'Incubation', help: 'use fixes from this long before onset, as 2d..14d', qualifies: 'onset',
    value: { name: 'range', parse: parseRange, check: [isRange, 'the shortest and the longest, in seconds'] } },
];

function parseRange(text: string): number[] {
  const ends = text.split('..');
  // In 2..14d, the first takes the unit of the second.
  if (/^[\d.]+$/.test(ends[0].trim())) ends[0] += ends[1]?.replace(/[\d.]/g, '') ?? '';
  const range = ends.length === 2 && /[a-z]/i.test(ends[1]) && ends.map((end) => readDuration(end));
  if (range && isRange(range)) return range;
  throw badOption('Give the shortest and then the longest, with a unit, as in 2d..14d.');
}

function isRange(value: unknown): boolean {
  const [shortest, longest, more] = Array.isArray(value) ? (value as unknown[]) : [];
  if (typeof shortest !== 'number' || typeof longest !== 'number' || more !== undefined)
    return false;
  return 0 <= shortest && shortest <= longest && longest < Infinity;
}
