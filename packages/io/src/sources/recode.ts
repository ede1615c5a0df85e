import { badOption, prose } from '@tmtb/core/internal';
import { quote, type Origin } from '../origin.js';
import { option } from '../reading.js';
import { hasSignature, type Chunks, type Peeked } from './chunks.js';
import { decoderNamed, REPLACEMENT, standardDecoder, validUtf8, type Decoder } from './encoding.js';

export interface Recoded {
  /** What reports call the file's encoding. */
  readonly encoding: string;
  /** The text as UTF-8 with no byte-order mark. Absent if `decodeText` can read it as it is. */
  readonly chunks?: Chunks;
}

/** Whether a file that begins so is in a text format. Other files are never recoded. */
export type IsText = (head: Uint8Array, decoder?: Decoder) => boolean;

const UTF8_MARK = '\xef\xbb\xbf';
const XML_DECLARATION = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)/;
/** Programs declare these whatever they write, so `decodeText` judges such a file by its bytes. */
const OFTEN_MISDECLARED =
  /^(utf|ucs|unicode|(us-)?ascii$|iso-?8859-1$|latin-?1$|(windows-|cp)1252$|ansi$)/i;

/** The decoder for the option `encoding`. */
export async function givenDecoder(name: string): Promise<Decoder> {
  const decoder = await decoderNamed(name);
  if (decoder) return decoder;
  throw badOption(
    prose`${option('encoding')}: ${quote(name)} is not a known encoding. Give a name such as windows-1251, shift_jis, gbk or cp850.`,
  );
}

/**
 * Finds a file's encoding: by its byte-order mark, or else its XML declaration, or else `given`.
 */
export async function recode(
  { head, chunks }: Peeked,
  origin: Origin,
  given: string | undefined,
  isText: IsText,
): Promise<Recoded> {
  const from = (decoder: Decoder, check?: (text: string) => void): Recoded => ({
    encoding: decoder.encoding.toUpperCase().replace('WINDOWS', 'Windows'),
    chunks: toUtf8(chunks, decoder, check),
  });
  const utf16 = findUtf16(head);
  if (utf16) return from(standardDecoder(utf16));

  // The head may end inside a character, so it is cut after its last ASCII byte.
  const complete = head.subarray(0, head.findLastIndex((byte) => byte < 0x80) + 1);
  const utf8 = validUtf8(complete);
  const encoding = utf8 === undefined ? 'Windows-1252' : 'UTF-8';
  if (hasSignature(head, UTF8_MARK)) return { encoding, chunks: skip(chunks, UTF8_MARK.length) };

  const declared = XML_DECLARATION.exec(String.fromCharCode(...head.subarray(0, 1024)))?.[1];
  if (declared !== undefined) {
    // An editor that saves a file as UTF-8 leaves its declaration as it was.
    const wasResaved = utf8 !== undefined && utf8.length < complete.length;
    if (OFTEN_MISDECLARED.test(declared) || wasResaved || !isText(head)) return { encoding };
    const decoder = await decoderNamed(declared);
    if (decoder) return from(decoder);
    throw origin.fault(`the encoding ${quote(declared)} is unknown. Save the file as UTF-8.`, 1);
  }

  if (given === undefined) return { encoding };
  const decoder = await givenDecoder(given);
  if (decoder.encoding === 'utf-8' || !isText(head, decoder)) return { encoding };
  return from(decoder, (text) => {
    // Reading on could merge ids that differ only in the bytes that were replaced.
    if (!text.includes(REPLACEMENT)) return;
    throw origin.fault(
      prose`its text is not valid ${decoder.encoding}. Give its true ${option('encoding')}, or save it as UTF-8.`,
    );
  });
}

function findUtf16(head: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (hasSignature(head, '\xff\xfe')) return 'utf-16le';
  if (hasSignature(head, '\xfe\xff')) return 'utf-16be';
  // With no mark, text that is mostly ASCII has a zero in every other byte.
  const start = head.subarray(0, 256);
  const zeros = [0, 0];
  start.forEach((byte, i) => (zeros[i % 2] += byte === 0 ? 1 : 0));
  if (zeros[0] === 0 && zeros[1] > start.length / 3) return 'utf-16le';
  if (zeros[1] === 0 && zeros[0] > start.length / 3) return 'utf-16be';
  return undefined;
}

async function* skip(chunks: Chunks, count: number): Chunks {
  for await (const chunk of chunks) {
    yield chunk.subarray(count);
    count = Math.max(0, count - chunk.length);
  }
}

async function* toUtf8(chunks: Chunks, decoder: Decoder, check?: (text: string) => void): Chunks {
  const encode = (text: string): Uint8Array => {
    check?.(text);
    return new TextEncoder().encode(text);
  };
  for await (const chunk of chunks) yield encode(decoder.decode(chunk, { stream: true }));
  yield encode(decoder.decode());
}
