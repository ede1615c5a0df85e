import { readWhole } from './read-whole.js';
import { decodeText } from './sources/encoding.js';
import type { Source } from './sources/source.js';

/** The whole text of one small file, which may be compressed with gzip. */
export async function readText(source: Source, encoding?: string): Promise<string> {
  return decodeText(await readWhole(source, encoding, 'Give one file.'));
}
