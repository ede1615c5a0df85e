import type { Command } from 'commander';
import { FILE_KINDS, LAYER, repeatable } from 'tmtb/internal';

export interface OutputFlags {
  readonly output?: readonly string[];
  readonly layer?: readonly string[];
  readonly tiles?: string;
  readonly tilesCredit?: string;
  readonly hideTracks?: boolean;
}

/** Gives a command `--json`, `-o` and the flags for maps. */
export function addOutputFlags(command: Command): Command {
  const extensions = FILE_KINDS.map(({ extension }) => extension).join(', ');
  command.optionsGroup('Writing the answer:').option('--json', 'print the whole answer as JSON');
  command.option('-o, --output <file>', `also write ${extensions}`, repeatable(String));
  return addMapFlags(command).option(
    '--hide-tracks',
    'write no track, fix, id or time of one into any file',
  );
}

export function addMapFlags(command: Command): Command {
  return command
    .option('--layer <file>', LAYER.help, repeatable(String))
    .option('--tiles <url>', 'street tiles for the map, with {z}, {x} and {y}')
    .option('--tiles-credit <text>', 'whom the map credits for those tiles');
}
