import { Origin } from './origin.js';
import { openFile } from './sources/open-file.js';
import type { Source } from './sources/source.js';

/** The whole text of one small file, which may be gzip or UTF-16. */
export async function readText(source: Source): Promise<string> {
  const origin = new Origin(source.name);
  if ('members' in source) throw origin.fault('this is a folder. Give one file.');
  const { bytes } = await openFile(source.bytes, origin);
  try {
    const decoder = new TextDecoder();
    let text = '';
    for await (const chunk of bytes.chunks) text += decoder.decode(chunk, { stream: true });
    return text + decoder.decode();
  } finally {
    await bytes.close();
  }
}
