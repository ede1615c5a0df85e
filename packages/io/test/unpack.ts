import { Origin } from '../src/origin.js';
import { gunzip } from '../src/sources/gunzip.js';

/**
 * What gzip data holds, or the message that refuses it, when it comes in chunks of `step` bytes.
 * The data and the result have one character for each byte.
 */
export async function unpack([data, step]: [string, number]): Promise<string> {
  const bytes = Uint8Array.from(data, (char) => char.charCodeAt(0));
  async function* chunks() {
    for (let at = 0; at < bytes.length; at += step) yield bytes.subarray(at, at + step);
  }
  let text = '';
  try {
    for await (const chunk of gunzip(chunks(), new Origin('a.gz'))) {
      for (const byte of chunk) text += String.fromCharCode(byte);
      // A slow reader must lose nothing either.
      if (chunk.length > 1000) await new Promise((resume) => setTimeout(resume));
    }
  } catch (error) {
    return (error as Error).message;
  }
  return text;
}
