import { readWhole } from './read-whole.js';
import type { Source } from './sources/source.js';

/** The whole text of one small file, which may be gzip or UTF-16. */
export async function readText(source: Source): Promise<string> {
  return new TextDecoder().decode(await readWhole(source, 'Give one file.'));
}
