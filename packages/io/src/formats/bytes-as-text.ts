import { validUtf8 } from '../sources/encoding.js';

/** Control characters and outer white space. Cells are trimmed, which could make two such ids equal. */
const NOT_A_LABEL = /\p{Cc}|^\s|[^\S ] *$/u;

/** Bytes that are not UTF-8, such as a hashed id, are written in hex: replacing them could merge ids. */
export function textOrHex(bytes: Uint8Array): string {
  return validUtf8(bytes) ?? hexOf(bytes);
}

/** A binary value as text if it looks like a label, and otherwise in hex. */
export function bytesAsText(bytes: Uint8Array): string {
  const text = textOrHex(bytes);
  return NOT_A_LABEL.test(text) ? hexOf(bytes) : text;
}

function hexOf(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
