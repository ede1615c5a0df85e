import type { Command } from 'commander';
import { repeatable } from 'tmtb/internal';

/** Gives a command `-o`, for these kinds of file. */
export function addOutputFlags(
  command: Command,
  kinds: readonly { readonly extension: string }[],
): Command {
  const extensions = kinds.map(({ extension }) => extension).join(', ');
  return command.option('-o, --output <file>', `also write ${extensions}`, repeatable(String));
}
