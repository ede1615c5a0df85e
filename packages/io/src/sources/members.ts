import type { Origin } from '../origin.js';
import type { Source } from './source.js';

/** What operating systems, office programs and Spark leave beside a user's files. */
const DEBRIS =
  /(^|[/\\])((__MACOSX|_temporary)[/\\].*|(\._|~\$|\.~lock\.)[^/\\]*|\.DS_Store|_SUCCESS|_(common_)?metadata|\.[^/\\]*\.crc|Thumbs\.db|desktop\.ini)$/i;
const LONGEST_NUMBER = 20;

/** Tables whose log says which of their files and rows still count, each with its name in Spark. */
const LOGGED_TABLES = [
  { what: 'a Delta Lake', format: 'delta', log: /(^|[/\\])_delta_log[/\\]/ },
  {
    what: 'an Iceberg',
    format: 'iceberg',
    log: /(^|[/\\])metadata[/\\].*\.metadata\.json(\.gz)?$/,
  },
];

export function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

export function folderOf(path: string): string {
  return path.slice(0, path.length - baseName(path).length);
}

/** The members worth a look, by name. Part 2 precedes part 10, as rows may run on across them. */
export function inReadingOrder(members: Iterable<Source>): Source[] {
  const keyOf = (name: string): string =>
    `${name.replace(/\d+/g, (digits) => digits.padStart(LONGEST_NUMBER, '0'))}\0${name}`;
  return [...members]
    .filter(({ name }) => !DEBRIS.test(name))
    .map((member) => ({ member, key: keyOf(member.name) }))
    .sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key))
    .map(({ member }) => member);
}

export function refuseLoggedTables(members: readonly Source[], origin: Origin): void {
  const table = LOGGED_TABLES.find(({ log }) => members.some(({ name }) => log.test(name)));
  if (!table) return;
  throw origin.fault(
    `it holds ${table.what} table, whose files keep rows that were deleted or replaced. Export its current rows, as in Spark with: spark.read.format("${table.format}").load(TABLE).write.parquet(FOLDER)`,
  );
}
