// Reads a file that is not tracks, such as a line list, known places or an area, by the same readers.
import { inputError, InputError, prose, spell, type Message, type Text } from '@tmtb/core/internal';
import { stopsOfFeeds } from './formats/gtfs/stops.js';
import { readSources } from './read-source.js';
import type { ReadOptions } from './reading.js';
import { SheetCollector } from './records/sheets.js';
import { toSources, type Source } from './sources/source.js';
import { projectionFor } from './values/crs/projection-for.js';

/** What was left out of a file, and what else its user should know. */
export interface Remarks {
  readonly warnings: string[];
  /** The same, for a front end. */
  readonly messages: Message[];
}

interface SheetOptions extends Pick<ReadOptions, 'crs' | 'encoding'> {
  readonly planar?: boolean;
  readonly splitsAtSpaces?: boolean;
}

const CHECK_HEADINGS = 'Mend it, and check that each heading stands over its own column.';
/** An option for reading would bind the tracks too, so the remedy is to change the file. */
const REMEDIES: Partial<Record<string, string>> = {
  ...Object.fromEntries(['lon', 'lat', 'x', 'y'].map((axis) => [axis, CHECK_HEADINGS])),
  decimalMark: 'Write its numbers with a decimal point.',
  crs: 'Save it in WGS84, or with a coordinate system that is known.',
  encoding: 'If it looks garbled, save it as UTF-8.',
};

/** Gives `use` the file's sheets, and adds the warnings to what it returns. */
export async function readSheets<Result>(
  source: Source,
  { crs, encoding, planar, splitsAtSpaces = true }: SheetOptions,
  use: (collector: SheetCollector) => Result | Promise<Result>,
): Promise<Result & Remarks> {
  const collector = new SheetCollector({ crs, encoding }, planar ? undefined : projectionFor);
  collector.splitsAtSpaces = splitsAtSpaces;
  await collector.systems.loadGiven();
  try {
    await readSources(toSources([source]), collector, undefined, stopsOfFeeds);
    const result = await use(collector);
    const deleted = collector.tally.dropped['marked as deleted'];
    if (deleted) collector.tally.warn(`${source.name}: dropped ${deleted} marked as deleted.`);
    const messages = collector.tally.messages().map(withoutOptions);
    return { ...result, messages, warnings: messages.map((text) => spell(text)) };
  } catch (error) {
    if (!(error instanceof InputError) || error.code === 'BAD_OPTION') throw error;
    throw inputError('BAD_FILE', withoutOptions(error.parts), error.place);
  }
}

/** Puts a remedy in place of the sentence that advises an option, and of all that follows it. */
function withoutOptions(message: Message): Message {
  const first = message.findIndex((part) => typeof part !== 'string');
  const mention = message[first];
  if (typeof mention !== 'object') return message;
  const before: Text = spell(message.slice(0, first));
  const end = before.lastIndexOf('. ');
  return end < 0
    ? message
    : prose`${`${before.slice(0, end + 1)} ${REMEDIES[mention.option] ?? ''}`.trim()}`;
}
