import { isText } from './formats/formats.js';
import { Origin } from './origin.js';
import { concat } from './sources/chunks.js';
import { openFile } from './sources/open-file.js';
import type { Source } from './sources/source.js';

/**
 * All the bytes of one small file, opened as `openFile` does.
 *
 * @param remedy What to give in place of a folder.
 * @param check May refuse the file by how it begins, before the rest is read.
 */
export async function readWhole(
  source: Source,
  encoding: string | undefined,
  remedy: string,
  check?: (head: Uint8Array) => void,
): Promise<Uint8Array> {
  const origin = new Origin(source.name);
  if ('members' in source) throw origin.fault(`this is a folder. ${remedy}`);
  const { bytes } = await openFile(source.bytes, origin, { encoding, isText });
  try {
    check?.(bytes.head);
    const chunks: Uint8Array[] = [];
    for await (const chunk of bytes.chunks) chunks.push(chunk);
    return concat(chunks);
  } finally {
    await bytes.close();
  }
}
