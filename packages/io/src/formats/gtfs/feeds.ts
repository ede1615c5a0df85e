import type { Origin } from '../../origin.js';
import { baseName, folderOf } from '../../sources/members.js';
import type { FileSource } from '../../sources/source.js';
import type { Member } from '../format.js';

const COMPANIONS = ['routes', 'trips', 'stops', 'stop_times'];

/** Makes each GTFS feed one source: its shapes, or else its stop times. Its stops are not tracks. */
export function gatherFeeds(members: Member[], origin?: Origin): Member[] {
  // Files that were named one by one are all meant.
  if (!origin) return members;
  const paths = new Set(members.map(({ source }) => source.name));
  const isFeed = (folder: string): boolean =>
    [...COMPANIONS, 'shapes'].filter((table) => paths.has(`${folder}${table}.txt`)).length >= 2 &&
    ['shapes.txt', 'stop_times.txt'].some((table) => paths.has(folder + table));
  const feeds = new Set([...new Set([...paths].map(folderOf))].filter(isFeed));
  return members.flatMap((member) => {
    const { name } = member.source;
    const folder = folderOf(name);
    if (!feeds.has(folder) || !/\.txt$|^locations\.geojson$/.test(baseName(name))) return member;
    const [shapes, ...others] = ['shapes', ...COMPANIONS].map((table) =>
      fileNamed(members, `${folder}${table}.txt`),
    );
    const companions = Object.fromEntries(COMPANIONS.map((table, i) => [table, others[i]]));
    if (member.source === shapes) return { ...member, companions };
    const standsIn = !shapes && member.source === companions.stop_times;
    return standsIn ? { ...member, companions, format: 'GTFS' } : [];
  });
}

function fileNamed(members: readonly Member[], path: string): FileSource | undefined {
  const source = members.find((member) => member.source.name === path)?.source;
  return source && 'bytes' in source ? source : undefined;
}
