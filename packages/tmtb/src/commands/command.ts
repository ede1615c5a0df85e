import type { Answer, Message, Text, Threads } from '@tmtb/core/internal';
import type { Option } from '../options/option.js';
import type { Given, OptionKey } from '../options/types.js';
import type { Prepared } from '../prepare/prepared.js';

/** All that the command line and the page know of one way to ask about tracks. */
export interface Command {
  /** As in `tmtb scan`. */
  readonly name: string;
  /** Its line in the help. */
  readonly summary: string;
  /** What may follow its name on the command line, and what that finds. */
  readonly examples: readonly (readonly [typed: string, finds: string])[];
  /** What the page calls it, the question that it answers, and how to begin. */
  readonly title: string;
  readonly question: string;
  readonly guidance: string;
  /** Every option that it heeds, with what that means here. */
  readonly options: readonly Option[];
  /** With this, the options that choose tracks mark the cases instead, and the rest are controls. */
  readonly hasCases?: boolean;
  /** With `hasCases`: whether it runs with cases alone. Then, if none are chosen, every track is one. */
  readonly controlsAreOptional?: boolean;
  /** Whether its answer has a surface, for a raster file. */
  readonly hasSurface?: boolean;
  /** Whether threads share its work. Only then is it read into shared memory, which is slow to be freed. */
  readonly usesThreads?: boolean;
  /** What must still be given before there is a question. */
  readonly missing?: (given: Given) => Message | undefined;
  /** Its answer lists visits only with one of these options. Left out, it always does. */
  readonly visitsNeed?: readonly OptionKey[];
  /** What it is doing until it says more, as in "Solving". */
  readonly activity: string;
  /** On demand, so that no command waits for another's code. */
  readonly load: () => Promise<{ run: Run }>;
}

export interface Progress {
  readonly text: Text;
  /** From 0 to 1, where that is known. */
  readonly share?: number;
}

export interface Asked<Options> {
  readonly prepared: Prepared;
  /** With `hasCases`: a label for each track as it was read, before any was trimmed away. */
  readonly isCase: readonly boolean[];
  /** With the files that they name read. */
  readonly options: Options;
  /** For a `Crew`, if the front end can start any. */
  readonly threads?: Threads;
  /** Cheap enough to call often: `describe` runs only when the progress is shown. */
  readonly progress: (describe: () => Progress) => void;
}

export type Run = (asked: Asked<never>) => Answer | Promise<Answer>;
