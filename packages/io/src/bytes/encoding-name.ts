import { hasSignature } from './chunks.js';

/** What a text's first bytes show its encoding to be. This is for reports: it decides nothing. */
export function encodingName(head: Uint8Array): string {
  if (hasSignature(head, '\xff\xfe') || head[1] === 0) return 'UTF-16LE';
  if (hasSignature(head, '\xfe\xff') || head[0] === 0) return 'UTF-16BE';
  try {
    // As a stream, because the head may end inside a character.
    new TextDecoder('utf-8', { fatal: true }).decode(head, { stream: true });
    return 'UTF-8';
  } catch {
    return 'Windows-1252';
  }
}
