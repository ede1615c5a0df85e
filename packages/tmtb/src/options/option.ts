import type { Method, OptionKey } from './types.js';

/** A kind of value: how a person types it, and what the library accepts. */
export interface Value {
  /** What stands for it in the help, such as `length`. A switch has none. */
  readonly name?: string;
  /** Reads typed text, or throws an `InputError`. A repeated flag passes its value so far. */
  readonly parse?: (text: string, earlier?: never) => unknown;
  /** The only values that it takes, with what the page calls each. */
  readonly choices?: Readonly<Record<string, string>>;
  /** What a value must be, and that in words. Left out, the code that uses the value checks it. */
  readonly check?: readonly [holds: (value: unknown) => boolean, expected: string];
  /** Whether what is typed may name a file, which the front end has to read. */
  readonly namesFile?: boolean;
}

/** `readTracks` takes `columns` and `reading`, `prepare` takes `list` and `fixes`, and each run the rest. */
export type Group = 'columns' | 'reading' | 'list' | 'fixes' | 'questions' | 'solving';

/** What a question is for. The command's help has a heading for each. */
export type Task = 'place' | 'time' | 'candidates' | 'controls' | 'cases' | 'methods';

/** All that the library, the command and the page know of an option. */
export interface Option {
  readonly key: OptionKey;
  readonly group: Group;
  /** What the page calls it. The command's flag is the key, as in `--max-gap`. */
  readonly label: string;
  readonly help: string;
  /** For an option of a question, or of the paper's methods. */
  readonly task?: Task;
  /** Flags that use it, as typed after a file's name, and what they then find. */
  readonly example?: readonly [flags: string, finds: string];
  /** Absent for an option that only code can give. */
  readonly value?: Value;
  /** What holds if it is left out, in a word or two. */
  readonly byDefault?: string;
  /** The only methods that heed it. The others warn that they ignore it. */
  readonly methods?: readonly Method[];
  /** The option that it qualifies, and means nothing without. */
  readonly qualifies?: OptionKey;
  /** For an option of `readTracks`: whether `solve` heeds it too. */
  readonly alsoSolving?: boolean;
}
