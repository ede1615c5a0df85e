import type { Mention } from '@tmtb/core/internal';
import { LIST_OPTIONS } from '../prepare/line-list/options.js';
import { QUESTIONS } from '../questions/table.js';
import type { Option } from './option.js';
import { METHODS, type Given, type OptionKey, type SolveOptions } from './types.js';
import {
  DURATION,
  LENGTH,
  oneOf,
  parseCondition,
  parseIds,
  parseNumber,
  SPEED,
  SWITCH,
} from './values.js';

const COLUMN = { group: 'columns', value: { name: 'column' } } as const;
const TIME = { group: 'fixes', value: { name: 'time' } } as const;
const LIMIT = { group: 'fixes', byDefault: 'no limit' } as const;
/** `@tmtb/approx` checks these itself, since it can be called without `solve`. */
const SMALL_LENGTH = {
  group: 'solving',
  task: 'methods',
  value: { ...LENGTH, check: undefined },
} as const;

/** The options of `solve`, in the order of the help. A question brings its own rows. */
// prettier-ignore
export const OPTIONS: readonly Option[] = [
  { ...COLUMN, key: 'id', label: 'Track id', help: 'a row\'s track; or several, as a,b; or file', alsoSolving: true },
  { ...COLUMN, key: 'time', label: 'Time', help: 'when; or two columns, as date,time' },
  { ...COLUMN, key: 'lon', label: 'Longitude', help: 'longitude in degrees (WGS84)' },
  { ...COLUMN, key: 'lat', label: 'Latitude', help: 'latitude in degrees (WGS84)' },
  { ...COLUMN, key: 'x', label: 'x (easting)', help: 'planar x, in any unit' },
  { ...COLUMN, key: 'y', label: 'y (northing)', help: 'planar y, in the same unit' },
  { ...COLUMN, key: 'z', label: 'Height', help: 'a third coordinate; on the Earth, height in metres', byDefault: 'ignored' },

  { group: 'reading', key: 'only', label: 'Tracks', help: 'use just these tracks, as a,b,c',
    value: { name: 'ids', parse: parseIds } },
  { group: 'reading', key: 'where', label: 'Only rows where', help: 'use just rows with status=sick; may be repeated',
    value: { name: 'column=value', parse: parseCondition }, alsoSolving: true },
  { group: 'reading', key: 'crs', label: 'Coordinate system', help: 'the coordinate system of x and y, as EPSG:27700',
    value: { name: 'code' } },
  { group: 'reading', key: 'timeZone', label: 'Time zone', help: 'for times that name none, as Europe/Lisbon or +02:00',
    value: { name: 'zone' }, byDefault: 'UTC', alsoSolving: true },
  { group: 'reading', key: 'dateOrder', label: 'Date order', help: 'what comes first in 01/02/24',
    value: oneOf('order', { dmy: 'day first', mdy: 'month first', ymd: 'year first' }), alsoSolving: true },
  { group: 'reading', key: 'decimalMark', label: 'Decimal mark', help: 'the decimal mark of x, y and z',
    value: oneOf('mark', { comma: 'comma', point: 'point' }) },
  { group: 'reading', key: 'encoding', label: 'Encoding', help: 'of text that does not declare its own, as windows-1251',
    value: { name: 'name' } },
  { group: 'reading', key: 'sortByTime', label: 'Sort lines by time', help: 'join the fixes of GPX and the like by their times',
    value: SWITCH },
  { group: 'reading', key: 'keepOutliers', label: 'Keep marked outliers', help: 'keep rows marked as outliers or not valid',
    value: SWITCH },
  { group: 'reading', key: 'keepZeros', label: 'Keep fixes at 0,0', help: 'keep fixes at longitude 0, latitude 0',
    value: SWITCH, alsoSolving: true },
  { group: 'reading', key: 'keepColumns', label: 'Keep columns', help: "columns to keep as the tracks' attributes" },
  { group: 'reading', key: 'onHeader', label: 'On header', help: "is shown each table's header" },

  ...LIST_OPTIONS,

  { group: 'fixes', key: 'geographic', label: 'Geographic', help: 'fixes are longitude and latitude' },
  { ...TIME, key: 'from', label: 'From', help: 'none before this, as 2024-06-01 or 2024-06-01T08:00' },
  { ...TIME, key: 'to', label: 'To', help: 'none after this; a bare date includes its whole day' },
  { ...LIMIT, key: 'maxGap', label: 'Longest gap', help: 'draw no line across a longer gap, as 6h', value: DURATION },
  { ...LIMIT, key: 'maxSpeed', label: 'Top speed', help: 'drop fixes that need more, as 50km/h', value: SPEED },

  ...QUESTIONS.flatMap(({ options }) => options),

  { group: 'solving', key: 'timeLimit', label: 'Time limit', help: 'stop the search after 30s, 500ms or 2min, say',
    value: DURATION, byDefault: 'no limit', methods: ['search', 'lptype'] },
  { group: 'solving', key: 'precision', label: 'Precision', help: 'stop once the radius is known to within 1m, say',
    value: LENGTH, byDefault: 'exact', methods: ['search', 'lptype'] },
  { group: 'solving', task: 'methods', key: 'method', label: 'Method', help: 'the solver; by default the fastest exact one',
    value: oneOf('name', Object.fromEntries(METHODS.map((name) => [name, name]))), byDefault: 'automatic' },
  { group: 'solving', task: 'methods', key: 'epsilon', label: 'Relative error', help: 'approx: the relative error, up to 0.5 (default 0.05)',
    value: { name: 'share', parse: parseNumber }, methods: ['approx'] },
  { ...SMALL_LENGTH, key: 'rho', label: 'Small enough', help: 'approx, constant: a radius small enough to stop at',
    methods: ['approx', 'constant'] },
  { ...SMALL_LENGTH, key: 'cell', label: 'Grid spacing', help: 'grid: the spacing, as 500m or 2km', methods: ['grid'] },
  { group: 'solving', key: 'shouldStop', label: 'Should stop', help: 'is asked whether to stop the search' },
  { group: 'solving', key: 'onProgress', label: 'On progress', help: 'is shown the bounds so far' },
];

/**
 * For another command: the options for reading and choosing fixes, and those named here. Each has
 * the help that says what it means there, or `true` if it means the same as for `solve`.
 */
export function sharedOptions(meanings: Partial<Record<OptionKey, string | true>>): Option[] {
  const named = Object.entries(meanings).flatMap(([key, help]) =>
    OPTIONS.filter((row) => row.key === key).map((row) => ({
      ...row,
      ...{ task: undefined, example: undefined },
      ...(help !== true && { help, byDefault: undefined }),
    })),
  );
  const isForAll = ({ group, value }: Option): boolean =>
    group === 'solving' ? !value : group !== 'questions';
  return [...OPTIONS.filter(isForAll), ...named];
}

export function isForReading({ group }: Option): boolean {
  return group === 'columns' || group === 'reading';
}

/** Picks the options for preparing the tracks, or those for the question, out of all that a front end has. */
export function optionsFor(
  stage: 'preparing' | 'asking',
  given: Given,
  heeded: readonly Option[],
): SolveOptions {
  const rows = heeded.filter((row) => given[row.key] !== undefined && stageOf(row) === stage);
  return Object.fromEntries(rows.map(({ key }) => [key, given[key]]));
}

export function stageOf(row: Option): 'reading' | 'preparing' | 'asking' {
  // The readers have applied `where`. The zone and the order of dates also apply to `from` and `to`.
  if (isForReading(row)) return row.alsoSolving && row.key !== 'where' ? 'preparing' : 'reading';
  return row.group === 'fixes' || row.group === 'list' ? 'preparing' : 'asking';
}

/** As the command spells it: `--max-gap 6h`. */
export function asFlag({ option, value, typed = value?.toString() }: Mention): string {
  const flag = `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
  if (typed === undefined) return flag;
  return `${flag} ${/^[\w.:+/,-]+$/.test(typed) ? typed : JSON.stringify(typed)}`;
}
