import type { Output } from './streams.js';

/** Control characters, and the marks that reverse text or break a line. */
const UNSAFE = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

/** Spells out what a terminal would obey. The escapes are JSON's, so JSON stays valid. */
export function printable(text: string): string {
  return text.replace(UNSAFE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function printWarnings(warnings: readonly string[], stderr: Output): void {
  for (const warning of warnings) stderr.write(`warning: ${printable(warning)}\n`);
}
