// Users' text, made fit for a message.

/** Control characters, and the marks that reverse text or break a line. */
const UNSAFE = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

/** Spells out what a terminal would obey. The escapes are JSON's, so JSON stays valid. */
export function printable(text: string): string {
  return text.replace(UNSAFE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Takes out the middle of text that has more than `width` characters. */
export function shorten(text: string, width: number): string {
  const chars = [...text];
  if (chars.length <= width) return text;
  const end = (width - 1) >> 1;
  return `${chars.slice(0, width - 1 - end).join('')}…${chars.slice(chars.length - end).join('')}`;
}

/** As in "a, b and 7 more". */
export function listSome(
  texts: readonly string[],
  most: number,
  show = (text: string): string => text,
): string {
  const rest = texts.length > most ? ` and ${texts.length - most} more` : '';
  return (
    texts
      .slice(0, most)
      .map((text) => show(text))
      .join(', ') + rest
  );
}

/**
 * Breaks a sentence into lines at its spaces, but never between a length and its unit, or at an equals sign.
 * A word that is longer than a line runs on into the next.
 */
export function wrap(sentence: string, length: number): string[] {
  const lines: string[] = [];
  for (const word of sentence.split(/(?<!=) (?!=|k?m²?(?:$|[ ,.:;]))/)) {
    const joined = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && joined.length <= length) lines[lines.length - 1] = joined;
    else lines.push(...(word.match(new RegExp(`.{1,${Math.floor(length)}}`, 'gsu')) ?? ['']));
  }
  return lines;
}
