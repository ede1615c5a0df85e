import type { Origin } from '../origin.js';
import type { Source } from '../source.js';

/** What operating systems, office programs and Spark leave beside a user's files. */
const DEBRIS =
  /(^|[/\\])(__MACOSX[/\\].*|(\._|~\$|\.~lock\.)[^/\\]*|\.DS_Store|_SUCCESS|_(common_)?metadata|\.[^/\\]*\.crc|Thumbs\.db|desktop\.ini)$/i;
const GTFS_TABLES = ['routes.txt', 'trips.txt', 'stops.txt', 'stop_times.txt'];
const LONGEST_NUMBER = 20;

export function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

function folderOf(path: string): string {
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

/** Of a GTFS feed only the shapes are tracks: its stops have coordinates too, but are not. */
export function withoutTimetables(members: readonly Source[], origin: Origin): Source[] {
  const paths = new Set(members.map(({ name }) => name));
  const isFeed = (folder: string): boolean =>
    [...GTFS_TABLES, 'shapes.txt'].filter((table) => paths.has(folder + table)).length >= 2 &&
    ['shapes.txt', 'stop_times.txt'].some((table) => paths.has(folder + table));
  const feeds = new Set([...new Set([...paths].map(folderOf))].filter(isFeed));
  if ([...feeds].some((folder) => !paths.has(`${folder}shapes.txt`))) {
    throw origin.fault(
      'this GTFS feed has no shapes.txt, so it does not say where its vehicles run between stops. Ask its publisher for a feed with shapes.',
    );
  }
  const isTimetable = (name: string): boolean =>
    feeds.has(folderOf(name)) &&
    /^(?!shapes\.txt$).*\.txt$|^locations\.geojson$/.test(baseName(name));
  return members.filter(({ name }) => !isTimetable(name));
}
