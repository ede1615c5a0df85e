// Which tracks of the files are cases, and which are controls.
import {
  badOption,
  countOf,
  inputError,
  type InputError,
  mention,
  positionsIn,
  prose,
  trackId,
  type Message,
} from '@tmtb/geom/internal';
import { type Reading, type Source } from '@tmtb/io';
import { matcherFor } from '@tmtb/io/internal';
import { listIds } from '../list-ids.js';
import { option } from '../options/types.js';
import type { Labelled } from '../prepare/groups.js';
import {
  listedIds,
  ONLY_FROM,
  readCountingOmitted,
  withoutChoice,
  type Omitted,
  type Open,
  type ReadFlags,
} from './read-input.js';

/** Values of a column that say nothing about a track. */
const NO_LABEL = ['', 'NA', 'N/A', '#N/A', 'NaN', 'nan', 'null', 'NULL', '?'];

/**
 * All the tracks, and which of them the flags choose. A case is never cut down to the rows
 * that match, since it may have been exposed before it was labelled sick.
 */
export async function readLabelled(
  sources: Source[],
  flags: ReadFlags & { readonly controls?: unknown },
  open: Open,
): Promise<Labelled & { omitted: Omitted }> {
  const { where = {}, controls } = flags;
  if (!flags.only && !flags.onlyFrom && !flags.where && !controls) throw noControls();
  const listed = await listedIds(flags, open);
  const { reading, omitted } = await readCountingOmitted(sources, {
    ...withoutChoice(flags),
    keepColumns: [...new Set([...(flags.keepColumns ?? []), ...Object.keys(where)])],
    cases: { ...listed, where },
  });
  const tracks = valuesByTrack(reading);
  const only = listed.only && new Set(listed.only);
  const matches = matcherFor(where);
  const isCase = tracks.map(({ id, values }) => (!only || only.has(id)) && values.some(matches));
  if (!isCase.includes(true)) throw noCases();
  if (!controls) {
    if (!isCase.includes(false)) throw noControls();
    for (const column of Object.keys(where)) checkLabelled(tracks, column);
  }
  const partly = tracks.filter(({ values }, track) => isCase[track] && !values.every(matches));
  const messages = [...reading.messages, ...warnOfPartlyChosen(partly)];
  return { reading: { ...reading, messages }, omitted, isCase };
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
  const isBlank = matcherFor({ [column]: NO_LABEL });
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
