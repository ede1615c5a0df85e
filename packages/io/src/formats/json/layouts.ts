import { isObject, type Members } from '../../records/features/flatten.js';
import { usualColumns, type Role } from '../../records/names.js';

/** The records in an object that is a table or a track, and not a fix. Otherwise undefined. */
export function recordsIn(value: Members, anyColumns = false): unknown[] | undefined {
  return (
    fromSplit(value) ??
    fromColumns(value) ??
    (anyColumns ? fromAnyColumns(value) : undefined) ??
    fromIndex(value) ??
    fromTrack(value)
  );
}

/** Why the records of a table with numbered rows cannot be made into tracks, if they cannot. */
export function doubtAbout(value: Members): string | undefined {
  const rows = fromIndex(value);
  const numbered = rows ? value : modelColumn(value);
  if (!isObject(numbered) || !isNumbered(numbered) || Object.keys(numbered).length < 2)
    return undefined;
  if (rows && !hasId(rows[0])) return 'its numbered keys may be rows or the ids of tracks';
  // Parsing sorts such keys, so the file's order is lost and only times can give one.
  return hasTime(rows?.[0] ?? value)
    ? undefined
    : 'its rows are numbered keys, which keep no order, and no column is named as a time';
}

/** The one list of records in an object such as `{"count": 2, "data": [...]}`. */
export function wrappedRecords(wrapper: Members): unknown[] | undefined {
  const lists = listsIn(wrapper);
  const positioned = lists.filter(([first]) => hasPosition(first));
  const candidates = positioned.length > 0 || hasPosition(wrapper) ? positioned : lists;
  return candidates.length === 1 ? candidates[0] : undefined;
}

/** Turns `{"position": {"lat": 1}}` into `{"position.lat": 1}`. */
export function unnest(record: Members): Members {
  const isNested = (value: unknown): value is Members =>
    isObject(value) && !('type' in value && 'coordinates' in value);
  if (!Object.values(record).some(isNested)) return record;
  const entries = Object.entries(record).flatMap(([key, value]): [string, unknown][] =>
    isNested(value)
      ? Object.entries(unnest(value)).map(([inner, cell]) => [`${key}.${inner}`, cell])
      : [[key, value]],
  );
  return Object.fromEntries(entries);
}

/** `{"columns": ["lon", "lat"], "data": [[1, 2]]}` */
function fromSplit({ columns, data }: Members): unknown[] | undefined {
  if (!Array.isArray(columns) || !Array.isArray(data)) return undefined;
  const fits = (cells: unknown): cells is unknown[] =>
    Array.isArray(cells) && cells.length === columns.length;
  if (!columns.every((name) => typeof name === 'string') || !data.every(fits)) return undefined;
  return data.map((cells) => Object.fromEntries(columns.map((name, i) => [name, cells[i]])));
}

/** `{"id": "a", "lon": [1, 3], "lat": [2, 4]}`, or with `{"0": 1, "1": 3}` for each list. */
function fromColumns(value: Members): unknown[] | undefined {
  const model = modelColumn(value);
  if (!hasCells(model) || !(Array.isArray(model) || isNumbered(model))) return undefined;
  return rowsOf(value, Object.keys(model));
}

function modelColumn(value: Members): unknown {
  return value[[...keysFor(value, 'lat'), ...keysFor(value, 'y')][0]];
}

/** The same, for a table that need hold no position. Then every member must be a column. */
function fromAnyColumns(value: Members): unknown[] | undefined {
  const columns = Object.values(value);
  const labels = hasCells(columns[0]) && isNumbered(columns[0]) ? Object.keys(columns[0]) : [];
  const isColumn = (cells: unknown): boolean =>
    hasCells(cells) &&
    String(Object.keys(cells)) === String(labels) &&
    !Object.values(cells).some(hasCells);
  return labels.length > 0 && columns.every(isColumn) ? rowsOf(value, labels) : undefined;
}

function rowsOf(value: Members, labels: readonly string[]): unknown[] {
  const columns = Object.entries(value).filter(
    ([, cells]) => !hasCells(cells) || Object.keys(cells).length === labels.length,
  );
  return labels.map((label) =>
    Object.fromEntries(
      columns.map(([name, cells]) => [name, hasCells(cells) ? cells[label] : cells]),
    ),
  );
}

/** `{"0": {"lon": 1, "lat": 2}, "1": {"lon": 3, "lat": 4}}`, where the keys number the rows. */
function fromIndex(value: Members): unknown[] | undefined {
  const records = Object.values(value);
  return isNumbered(value) && hasPosition(records[0]) ? records : undefined;
}

/** `{"id": "a", "fixes": [{"lon": 1, "lat": 2}]}`. The track's own times are not its fixes'. */
function fromTrack(track: Members): unknown[] | undefined {
  const lists = listsIn(track).filter(([first]) => hasPosition(first));
  if (lists.length !== 1 || hasPosition(track) || !hasId(track) || hasId(lists[0][0]))
    return undefined;
  const times = timeKeysOf(track);
  const shared = Object.fromEntries(
    Object.entries(track).filter(([key, cell]) => !hasCells(cell) && !times.includes(key)),
  );
  return lists[0].map((fix) => (isObject(fix) ? { ...shared, ...fix } : fix));
}

function isNumbered(value: Members): boolean {
  const keys = Object.keys(value);
  return keys.length > 0 && keys.every((key) => /^\d+$/.test(key));
}

function hasTime(record: unknown): boolean {
  return isObject(record) && timeKeysOf(record).length > 0;
}

function timeKeysOf(record: Members): string[] {
  return [...keysFor(record, 'time'), ...keysFor(record, 'date')];
}

function hasCells(value: unknown): value is Members {
  return typeof value === 'object' && value !== null;
}

function listsIn(record: Members): unknown[][] {
  return Object.values(record).filter(
    (value): value is unknown[] => Array.isArray(value) && isObject(value[0]),
  );
}

function keysFor(record: Members, role: Role): string[] {
  const keys = Object.keys(record);
  return usualColumns(keys, role).map((column) => keys[column]);
}

function hasPosition(record: unknown): boolean {
  const roles = ['lat', 'y', 'geometry'] as const;
  return isObject(record) && roles.some((role) => keysFor(unnest(record), role).length > 0);
}

function hasId(record: unknown): boolean {
  return isObject(record) && keysFor(record, 'id').length > 0;
}
