// Which tracks of the files are cases, and which are controls.
import {
  badOption,
  countOf,
  InputError,
  mention,
  positionsIn,
  prose,
  spell,
  trackId,
  type Message,
} from '@tmtb/geom/internal';
import { type Reading, type Source } from '@tmtb/io';
import { listIds } from '../list-ids.js';
import { option } from '../options/types.js';
import type { Labelled } from '../prepare/groups.js';
import {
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
  given: Source[],
  flags: ReadFlags & { readonly controls?: unknown },
  open: Open,
): Promise<Labelled & { omitted: Omitted }> {
  const unchosen = withoutChoice(flags);
  if (!flags.only && !flags.onlyFrom && !flags.where) {
    if (!flags.controls) throw noControls();
    const { reading, omitted } = await readCountingOmitted(given, unchosen, open);
    return { reading, omitted, isCase: positionsIn(reading.tracks).map(() => true) };
  }
  const sources = await Promise.all(given.map(rereadable));
  const { sizes: chosen, messages: ofChoosing } = await summaryOf(sources, flags, open);
  const { reading, omitted } = await readCountingOmitted(sources, unchosen, open);
  const all = sizesOf(reading, omitted);
  const isCase = [...all.keys()].map((id) => chosen.has(id));
  checkSameTracks(chosen, all);
  if (!flags.controls) {
    if (!isCase.includes(false)) throw noControls();
    for (const column of Object.keys(flags.where ?? {}))
      await checkLabelled(
        summaryOf(sources, { ...unchosen, where: { [column]: NO_LABEL } }, open),
        column,
        all,
      );
  }
  const messages = [...merged(reading.messages, ofChoosing), ...partlyChosen(chosen, all)];
  return { reading: { ...reading, messages }, omitted, isCase };
}

/**
 * Choosing the cases repeats most warnings with other counts. And what it says that it left out,
 * whether tracks or rows, a scan keeps.
 */
function merged(ofAll: readonly Message[], ofChoosing: readonly Message[]): Message[] {
  const gist = (message: Message): string => spell(message).replace(/[\d,]+/g, '');
  const said = new Set(ofAll.map(gist));
  const isNew = (text: string): boolean =>
    !said.has(text) && !/^(Tracks|`where`) left out/.test(text);
  return [...ofAll, ...ofChoosing.filter((message) => isNew(gist(message)))];
}

/** How many fixes each track has in the files, by its id. */
type Sizes = ReadonlyMap<string, number>;

function sizesOf({ tracks }: Reading, omitted: Omitted): Sizes {
  const { offsets } = tracks;
  const ids = positionsIn(tracks).map((i) => trackId(tracks, i));
  return new Map(ids.map((id, i) => [id, offsets[i + 1] - offsets[i] + (omitted.get(id) ?? 0)]));
}

/** All that is kept of a reading, so that its fixes can be freed. */
interface Summary {
  readonly sizes: Sizes;
  readonly messages: Message[];
}

async function summaryOf(sources: Source[], flags: ReadFlags, open: Open): Promise<Summary> {
  const { reading, omitted } = await readCountingOmitted(sources, flags, open);
  return { sizes: sizesOf(reading, omitted), messages: reading.messages };
}

/** A pipe can be read only once, so it is held in memory. */
async function rereadable(source: Source): Promise<Source> {
  if (!('bytes' in source) || !(Symbol.asyncIterator in source.bytes)) return source;
  const chunks: Uint8Array[] = [];
  for await (const chunk of source.bytes) chunks.push(chunk);
  const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return { name: source.name, bytes };
}

function noControls(): InputError {
  return badOption(
    prose`There are no controls: every track is a case. Choose some as the cases with ${option('only')}, ${mention(ONLY_FROM.key)} or ${option('where')}, or give a file of unaffected tracks with ${option('controls')}.`,
  );
}

/** The readers may tell tracks apart in another way when they see only some of the rows. */
function checkSameTracks(chosen: Sizes, all: Sizes): void {
  const strays = [...chosen.keys()].filter((id) => !all.has(id));
  if (strays.length === 0) return;
  throw badOption(
    prose`Some cases are no tracks of the whole input: ${listIds(strays)}. Name the column that tells the tracks apart with ${option('id')}.`,
  );
}

/** To count a track of unknown state as a control would be a guess. */
async function checkLabelled(
  unlabelled: Promise<Summary>,
  column: string,
  all: Sizes,
): Promise<void> {
  const blank = await unlabelled.catch((error: unknown) => {
    // The same files have been read already, so this is only that no row matches.
    if (!(error instanceof InputError)) throw error;
  });
  const ids = [...(blank?.sizes ?? [])].filter(([id, fixes]) => fixes >= (all.get(id) ?? Infinity));
  if (ids.length === 0) return;
  throw badOption(
    prose`${option('where')}: ${JSON.stringify(column)} gives no label to ${countOf(ids.length, 'track')}: ${listIds(ids.map(([id]) => id))}. Fill in the labels or remove those tracks. If they are all controls, list the cases with ${option('only')} or ${mention(ONLY_FROM.key)} instead.`,
  );
}

function partlyChosen(chosen: Sizes, all: Sizes): Message[] {
  const ids = [...chosen].filter(([id, fixes]) => fixes < (all.get(id) ?? 0)).map(([id]) => id);
  if (ids.length === 0) return [];
  return [
    prose`${option('where')} matches only some rows of ${listIds(ids)}. Each is taken as a case, with its whole track.`,
  ];
}
