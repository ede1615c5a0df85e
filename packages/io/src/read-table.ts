import { findDelimiter, firstRows } from './formats/delimited/delimiter.js';
import { formatOf } from './formats/formats.js';
import { Origin } from './origin.js';
import { readWhole } from './read-whole.js';
import type { ReadOptions } from './reading.js';
import type { Source } from './sources/source.js';

/** A table that need hold no positions, such as a line list. */
export interface RecordTable {
  /** What messages call it. */
  readonly name: string;
  /** Each row's text, by the names of the columns. */
  readonly rows: readonly Readonly<Record<string, string>>[];
}

const AS_TEXT = 'Save it as CSV.';

/** Reads a table of text, for the option `attributes`. */
export async function readTable(
  source: Source,
  { encoding }: Pick<ReadOptions, 'encoding'> = {},
): Promise<RecordTable> {
  const origin = new Origin(source.name);
  const bytes = await readWhole(source, encoding, AS_TEXT, (head) => {
    if (formatOf(head).kind !== 'table') throw origin.fault(`this is no table. ${AS_TEXT}`);
  });
  const all = firstRows(bytes, findDelimiter(bytes, origin, {}), origin, Infinity);
  const [names = [], ...body] = all.filter((cells) => cells.some(Boolean));
  const rows = body.map((cells) =>
    Object.fromEntries(names.map((name, i) => [name, cells[i] ?? ''])),
  );
  return { name: source.name, rows };
}
