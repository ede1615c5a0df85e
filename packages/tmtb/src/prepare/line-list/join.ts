// Gives tracks the columns of a line list as their attributes.
import {
  badOption,
  countOf,
  formatCount,
  inputError,
  InputError,
  listSome,
  prose,
  type Fact,
  type Message,
} from '@tmtb/core/internal';
import { positionsIn, sizeOf, trackId, type TrackSet } from '@tmtb/geom/internal';
import type { Reading, ReadOptions } from '@tmtb/io';
import { matcherFor } from '@tmtb/io/internal';
import { listIds } from '../../list-ids.js';
import { option, type OwnOptions } from '../../options/types.js';
import { gather } from '../gather.js';
import type { ListOptions } from './options.js';
import type { LineList } from './table.js';

/** The options that name columns. */
export type Naming = Omit<ListOptions, 'attributes'> &
  Pick<ReadOptions, 'where'> &
  Partial<Pick<OwnOptions, 'group' | 'strata'>>;

/** How a line list and some tracks fit each other. */
export interface Join {
  readonly list: LineList;
  readonly key: string;
  /** How many of the rows name a track. */
  readonly matched: number;
  readonly onlyInList: string[];
  readonly onlyInTracks: string[];
}

export interface Joined extends Reading {
  readonly join?: Join;
}

const ONE_FOR_EACH_TRACK = ['onset', 'group', 'strata'] as const;

/** Of the columns that the options name, those that the list lacks: the readers must look for them. */
export function ownColumns(
  options: Naming,
  list?: LineList,
): Pick<ReadOptions, 'where' | 'keepColumns'> {
  const isOwn = (name: string): boolean => !list || list.find(name) < 0;
  const keepColumns = ONE_FOR_EACH_TRACK.flatMap((key) => options[key] ?? []).filter(isOwn);
  const where = Object.entries(options.where ?? {}).filter(([name]) => isOwn(name));
  return {
    where: list && where.length === 0 ? undefined : options.where && Object.fromEntries(where),
    keepColumns: keepColumns.length > 0 ? keepColumns : undefined,
  };
}

/** The readers know neither which option asked for a column, nor that the list might have had it. */
export function aboutColumns(error: unknown, options: Naming, list?: LineList): unknown {
  const isAsking = (part: Message[number], ...keys: string[]): boolean =>
    typeof part !== 'string' && keys.includes(part.option);
  if (!(error instanceof InputError) || error.code !== 'BAD_FILE') return error;
  if (!error.parts.some((part) => isAsking(part, 'where', 'keepColumns'))) return error;
  const asked = ONE_FOR_EACH_TRACK.filter((key) => options[key] !== undefined);
  const asker =
    asked.find((key) => error.message.includes(JSON.stringify(options[key]))) ?? asked[0];
  const parts = error.parts.map((part) =>
    isAsking(part, 'keepColumns') && asker ? option(asker) : part,
  );
  const more = list
    ? prose` The columns of ${list.name} are ${listSome(list.columns, Infinity, JSON.stringify)}.`
    : '';
  return inputError(error.code, prose`${parts}${more}`, error.place);
}

/** The tracks with an attribute for each column that the options name, under the name that they use. */
export function joined(reading: Joined, options: Naming, list?: LineList): Joined {
  const { tracks, varying } = reading;
  const names = [
    ...Object.keys(options.where ?? {}),
    ...ONE_FOR_EACH_TRACK.flatMap((key) => options[key] ?? []),
  ].filter((name) => list && list.find(name) >= 0);
  for (const key of ONE_FOR_EACH_TRACK) {
    const name = options[key];
    if (name === undefined || names.includes(name) || tracks.attributes?.[name]) continue;
    throw badOption(
      prose`${option(key)}: the tracks have no attribute ${JSON.stringify(name)}. Give a table that has it with ${option('attributes')}, or keep it when reading with ${option('keepColumns')}.`,
    );
  }
  checkConstant(reading, options);
  if (!list) return reading;

  const ids = idsOf(tracks);
  const key = list.keyFor(ids, options.attributesId);
  const found = list.idsIn(key, ids);
  const rowsOf = new Map(ids.map((id): [string, string[][]] => [id, []]));
  list.rows.forEach((row, i) => rowsOf.get(found[i] as string)?.push(row));
  const columns = names.map((name): [string, string[]] => {
    const column = list.find(name);
    const torn = [...rowsOf].filter(([, rows]) =>
      rows.some((row) => row[column] !== rows[0][column]),
    );
    if (torn.length === 0) return [name, ids.map((id) => rowsOf.get(id)?.[0]?.[column] ?? '')];
    throw badOption(
      prose`${list.name}: the rows for ${listIds(torn.map(([id]) => id))} disagree on ${JSON.stringify(list.columns[column])}. Keep one row for each track.`,
    );
  });
  const rowOf = (track: number): object =>
    Object.fromEntries(columns.map(([name, values]) => [name, values[track]]));
  return {
    ...reading,
    tracks: { ...tracks, attributes: { ...tracks.attributes, ...Object.fromEntries(columns) } },
    varying: varying?.map(({ track, values }) => ({
      track,
      values: values.map((own) => ({ ...own, ...rowOf(track) })),
    })),
    join: {
      list,
      key: list.columns[key],
      matched: found.filter(Boolean).length,
      onlyInList: list.rows.flatMap((row, i) => (found[i] ? [] : row[key])),
      onlyInTracks: [...rowsOf].flatMap(([id, rows]) => (rows.length > 0 ? [] : id)),
    },
  };
}

/** For each track, whether its row of the list meets the conditions of `where` that name the list's columns. */
export function matchesList(
  { tracks, join }: Joined,
  { where = {} }: Naming,
): boolean[] | undefined {
  const conditions = Object.entries(where).filter(([name]) => join && join.list.find(name) >= 0);
  if (!join || conditions.length === 0) return undefined;
  const columns = conditions.map(([name]) => [name, tracks.attributes?.[name] ?? []] as const);
  const matches = matcherFor(Object.fromEntries(conditions));
  const chosen = positionsIn(tracks).map((track) =>
    matches(Object.fromEntries(columns.map(([name, values]) => [name, values[track]]))),
  );
  if (chosen.includes(true)) return chosen;
  const asked = conditions.map(([name, values]) => `${name}=${[values].flat().join(' or ')}`);
  const seen = columns.map(
    ([name, values]) =>
      `The values of ${JSON.stringify(name)} include ${listIds([...new Set(values)])}.`,
  );
  throw badOption(
    prose`${option('where')}: no track has ${asked.join(' and ')} in ${join.list.name}. ${seen.join(' ')}`,
  );
}

/** Only the tracks whose rows of the list match `where`. */
export function chosenByList(reading: Joined, options: Naming): Joined {
  const chosen = matchesList(reading, options);
  if (!chosen?.includes(false)) return reading;
  const tracks = gather([reading.tracks, [...chosen.keys()].filter((track) => chosen[track])]);
  const lost = sizeOf(reading.tracks).fixes - sizeOf(tracks).fixes;
  const dropped = {
    ...reading.dropped,
    'not matching': (reading.dropped['not matching'] ?? 0) + lost,
  };
  return { ...reading, tracks, dropped, varying: undefined };
}

export function describeJoin({ list, key, matched }: Join): Fact {
  const rows = `${formatCount(matched)} of its ${countOf(list.rows.length, 'row')} matched`;
  return { label: 'List', items: [`ids from ${JSON.stringify(key)}`, rows] };
}

export function warningsAboutJoin({ list, onlyInList, onlyInTracks }: Join): Message[] {
  return [
    ...list.messages,
    onlyInList.length > 0 &&
      prose`${list.name} names ${countOf(onlyInList.length, 'id')} that no track in use has: ${listIds(onlyInList)}.`,
    onlyInTracks.length > 0 &&
      prose`${list.name} has no row for ${countOf(onlyInTracks.length, 'track')}: ${listIds(onlyInTracks)}.`,
  ].filter((warning) => warning !== false);
}

export function idsOf(tracks: TrackSet): string[] {
  return positionsIn(tracks).map((track) => trackId(tracks, track));
}

/** Throws if one of the tracks' own columns changes along a track, where an option needs one value. */
export function checkConstant({ tracks, varying = [] }: Reading, options: Naming): void {
  for (const key of ONE_FOR_EACH_TRACK) {
    const name = options[key];
    if (name === undefined) continue;
    const torn = varying.filter(({ values }) =>
      values.some((row) => row[name] !== values[0][name]),
    );
    if (torn.length === 0) continue;
    throw badOption(
      prose`${option(key)}: ${JSON.stringify(name)} changes along ${listIds(torn.map(({ track }) => trackId(tracks, track)))}. Give each track one value, in every row or in a table of ${option('attributes')}.`,
    );
  }
}
