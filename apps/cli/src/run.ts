import { spell, type Threads } from '@tmtb/core/internal';
import { CommanderError } from 'commander';
import { asFlag, InputError } from 'tmtb/internal';
import { printable } from './printable.js';
import { createProgram } from './program.js';
import type { Streams } from './streams.js';
import { coresToUse } from './threads/cores.js';

export const EXIT = { answer: 0, bug: 1, badInput: 2 };

/** Runs the command with these arguments, and returns its exit status. */
export async function run(
  args: readonly string[],
  streams: Streams,
  threads?: Threads,
): Promise<number> {
  try {
    // A bad setting is refused at once, and not only when some work turns out to be long.
    coresToUse();
    await createProgram(streams, threads).parseAsync(args, { from: 'user' });
    return EXIT.answer;
  } catch (error) {
    // Commander has printed its help, version or complaint already.
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.answer : EXIT.badInput;
    if (error instanceof InputError) {
      streams.stderr.write(`error: ${printable(spell(error.parts, asFlag))}\n`);
      return EXIT.badInput;
    }
    const details = (error instanceof Error && error.stack) || String(error);
    const lines = details.split('\n').map(printable).join('\n');
    streams.stderr.write(`This is a bug in tmtb, not a fault in your data.\n${lines}\n`);
    return EXIT.bug;
  }
}
