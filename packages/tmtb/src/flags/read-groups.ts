// Which tracks of the files are cases, and which are controls.
import {
  badOption,
  countOf,
  formatCount,
  inputError,
  listSome,
  mention,
  prose,
  type Fact,
  type InputError,
  type Message,
} from '@tmtb/core/internal';
import { positionsIn, trackId } from '@tmtb/geom/internal';
import type { Reading, Source } from '@tmtb/io';
import { matcherFor } from '@tmtb/io/internal';
import { listIds } from '../list-ids.js';
import { option } from '../options/types.js';
import type { Labelled } from '../prepare/groups.js';
import { joined, matchesList, ownColumns, type Naming } from '../prepare/line-list/join.js';
import { BLANKS, type LineList } from '../prepare/line-list/table.js';
import {
  listedIds,
  ONLY_FROM,
  readCountingOmitted,
  withoutChoice,
  type Omitted,
  type Open,
  type ReadFlags,
} from './read-input.js';

const MOST_VALUES = 8;

/**
 * All the tracks, and which of them the flags choose. A case is never cut down to the rows
 * that match, since it may have been exposed before it was labelled sick.
 */
export async function readLabelled(
  sources: Source[],
  flags: ReadFlags & Naming & { readonly controls?: unknown },
  open: Open,
  list?: LineList,
  controlsAreOptional = false,
): Promise<Labelled & { omitted: Omitted }> {
  const { where = {}, controls } = flags;
  const needsControls = !controls && !controlsAreOptional;
  if (needsControls && !flags.only && !flags.onlyFrom && !flags.where) throw noControls();
  const listed = await listedIds(flags, open);
  const { where: own = {}, keepColumns = [] } = ownColumns(flags, list);
  const { reading: read, omitted } = await readCountingOmitted(sources, {
    ...withoutChoice(flags),
    keepColumns: [...new Set([...keepColumns, ...Object.keys(own)])],
    cases: { ...listed.options, where: own },
  });
  const reading = joined(read, flags, list);
  // For its error, if no track matches.
  matchesList(reading, flags);
  const tracks = valuesByTrack(reading);
  const chosen = listed.settled();
  const only = chosen.only && new Set(chosen.only);
  const matches = matcherFor(where);
  const isCase = tracks.map(({ id, values }) => (!only || only.has(id)) && values.some(matches));
  if (!isCase.includes(true)) throw noCases();
  if (needsControls && !isCase.includes(false)) throw noControls();
  if (!controls) for (const column of Object.keys(where)) checkLabelled(tracks, column);
  const partly = tracks.filter(({ values }, track) => isCase[track] && !values.every(matches));
  const others = controls ? [] : tracks.filter(({ values }) => !values.some(matches));
  const taken = Object.keys(where).map((column) => controlValues(others, column));
  const messages = [
    ...reading.messages,
    ...chosen.messages,
    ...warnOfPartlyChosen(partly),
    ...taken.flatMap(warnOfSeveral),
  ];
  const facts =
    others.length > 0
      ? taken.map(({ column, items }) => ({
          label: 'Controls',
          items: items.with(0, `${column} is ${items[0]}`),
        }))
      : [];
  return { reading: { ...reading, messages }, omitted, isCase, facts };
}

type Taken = Pick<Fact, 'items'> & { readonly column: string };

/** The values that the controls have in a column, each with its number of tracks. */
function controlValues(controls: readonly TrackValues[], column: string): Taken {
  const counts = new Map<string, number>();
  for (const { values } of controls) {
    const labels = new Set(
      values.map((row) => row[column]).filter((value) => !BLANKS.includes(value)),
    );
    for (const label of labels) counts.set(label, (counts.get(label) ?? 0) + 1);
  }
  const items = [...counts]
    .sort(([, a], [, b]) => b - a)
    .map(([value, count]) => `${JSON.stringify(value)} (${formatCount(count)})`);
  return { column, items };
}

/** A value such as "probable" or "unknown" is easily taken for a control unseen. */
function warnOfSeveral({ column, items }: Taken): Message[] {
  if (items.length < 2) return [];
  return [
    prose`Several values of ${JSON.stringify(column)} were taken as controls: ${listSome(items, MOST_VALUES)}. If some are cases, repeat ${option('where')} for each. If some are unknown, take those tracks out of the files.`,
  ];
}

/** A track, with each combination of values that its rows have in the kept columns. */
interface TrackValues {
  readonly id: string;
  readonly values: readonly Readonly<Record<string, string>>[];
}

function valuesByTrack({ tracks, varying = [] }: Reading): TrackValues[] {
  const columns = Object.entries(tracks.attributes ?? {});
  const several = new Map(varying.map(({ track, values }) => [track, values]));
  return positionsIn(tracks).map((track) => ({
    id: trackId(tracks, track),
    values: several.get(track) ?? [
      Object.fromEntries(columns.map(([name, values]) => [name, values[track]])),
    ],
  }));
}

function noCases(): InputError {
  return inputError(
    'NO_TRACKS',
    'There are no cases: none of the chosen tracks has a fix with a usable position. Choose other tracks.',
  );
}

function noControls(): InputError {
  return badOption(
    prose`There are no controls: every track is a case. Choose some as the cases with ${option('only')}, ${mention(ONLY_FROM.key)} or ${option('where')}, or give a file of unaffected tracks with ${option('controls')}.`,
  );
}

/** To count a track of unknown state as a control would be a guess. */
function checkLabelled(tracks: readonly TrackValues[], column: string): void {
  const isBlank = matcherFor({ [column]: BLANKS });
  const ids = tracks.filter(({ values }) => values.every(isBlank)).map(({ id }) => id);
  if (ids.length === 0) return;
  throw badOption(
    prose`${option('where')}: ${JSON.stringify(column)} gives no label to ${countOf(ids.length, 'track')}: ${listIds(ids)}. Fill in the labels or remove those tracks. If they are all controls, list the cases with ${option('only')} or ${mention(ONLY_FROM.key)} instead.`,
  );
}

function warnOfPartlyChosen(tracks: readonly TrackValues[]): Message[] {
  const ids = tracks.map(({ id }) => id);
  if (ids.length === 0) return [];
  return [
    prose`${option('where')} matches only some rows of ${listIds(ids)}. Each is taken as a case, with its whole track.`,
  ];
}
