// Errors and warnings name options as data, since each front end has its own name for an option.

/** Where a message names an option. */
export interface Mention {
  /** Its key in the library, such as `maxGap`. */
  readonly option: string;
  /** A value that the message proposes, as the library takes it. */
  readonly value?: string | number;
  /** The same as a person would type it, where that differs: `6h` for 21600. */
  readonly typed?: string;
}

/** Plain text, and the options that it names. */
export type Message = readonly (string | Mention)[];

export type Text = string | Message;

/** How a front end writes a mention. */
export type Speller = (mention: Mention) => string;

export function mention<Key extends string>(
  option: Key,
  value?: Mention['value'],
  typed?: string,
): Mention {
  return { option, ...(value !== undefined && { value }), ...(typed && { typed }) };
}

/** The tag of a template that may hold mentions and other messages. */
export function prose(
  texts: TemplateStringsArray,
  ...values: readonly (Text | Mention | number)[]
): Message {
  return texts
    .flatMap((text, i) => [text, values[i] ?? ''].flat())
    .map((part) => (typeof part === 'number' ? String(part) : part))
    .filter((part) => part !== '');
}

const asInCode: Speller = ({ option, value }) =>
  `\`${option}${value === undefined ? '' : `: ${JSON.stringify(value)}`}\``;

/** By default, in the library's own terms. */
export function spell(text: Text, speller = asInCode): string {
  if (typeof text === 'string') return text;
  return text.map((part) => (typeof part === 'string' ? part : speller(part))).join('');
}
