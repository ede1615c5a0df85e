import { hasSignature, type Chunks, type Peeked } from './chunks.js';

const UTF8_MARK = '\xef\xbb\xbf';
const GARBLED =
  /[¡-ÿ]{3}|[\x80-\x9fƒ‚†‡ˆ‰]|[¡£-¦¨¬¯±³¶¸¹¼-¾÷][\p{L}¡-ÿ]|[À-ÿ][¡-©¬¯±¶¸¼-¿÷]|^[À-ÿ]{2}[\d _-]*$/u;
const strictUtf8 = new TextDecoder('utf-8', { fatal: true });
const lenientUtf8 = new TextDecoder('utf-8');

/** The bytes as UTF-8 without a byte-order mark, or undefined if they need no change. */
export function recode({ head, chunks }: Peeked): Chunks | undefined {
  if (hasSignature(head, UTF8_MARK)) return skip(chunks, UTF8_MARK.length);
  const encoding = findUtf16(head);
  return encoding && fromUtf16(chunks, encoding);
}

/** What a text's first bytes show its encoding to be. This is for reports: it decides nothing. */
export function encodingName(head: Uint8Array): string {
  const wide = findUtf16(head);
  if (wide) return wide.toUpperCase();
  try {
    // The head may end inside a character. Only its end is a stream, which is far slower to decode.
    const end = head.findLastIndex((byte) => byte < 0x80) + 1;
    strictUtf8.decode(head.subarray(0, end));
    if (end < head.length)
      new TextDecoder('utf-8', { fatal: true }).decode(head.subarray(end), { stream: true });
    return 'UTF-8';
  } catch {
    return 'Windows-1252';
  }
}

/** UTF-8 if the bytes are valid as that, which other encodings almost never are. */
export function decodeText(bytes: Uint8Array): string {
  try {
    return strictUtf8.decode(bytes);
  } catch {
    return decodeMixed(bytes);
  }
}

/**
 * Whether bytes that are not UTF-8 make no sense as Windows-1252 either. Other alphabets come out
 * as runs of accented letters, or with symbols inside their words.
 */
export function isOtherCodePage(bytes: Uint8Array, decoded: string): boolean {
  return GARBLED.test(decoded) && lenientUtf8.decode(bytes).includes('\ufffd');
}

/** Windows-1252, but for runs that are valid UTF-8: a stray byte must not make an id a new one. */
function decodeMixed(bytes: Uint8Array): string {
  // Without `stream`, Node 20 decodes 0x80 to 0x9F as Latin-1.
  const text = new TextDecoder('windows-1252').decode(bytes, { stream: true });
  return text.replace(/\P{ASCII}+/gu, (run: string, at: number) => {
    const utf8 = lenientUtf8.decode(bytes.subarray(at, at + run.length));
    return utf8.includes('\ufffd') ? run : utf8;
  });
}

function findUtf16(head: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (hasSignature(head, '\xff\xfe')) return 'utf-16le';
  if (hasSignature(head, '\xfe\xff')) return 'utf-16be';
  // With no mark, text that is mostly ASCII shows by a zero in every other byte.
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

async function* fromUtf16(chunks: Chunks, encoding: string): Chunks {
  const decoder = new TextDecoder(encoding);
  const encoder = new TextEncoder();
  for await (const chunk of chunks) yield encoder.encode(decoder.decode(chunk, { stream: true }));
  yield encoder.encode(decoder.decode());
}
