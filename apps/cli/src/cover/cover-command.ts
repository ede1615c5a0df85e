import type { Command } from 'commander';
import { COVER_FILE_KINDS, COVER_HELP } from 'tmtb/internal';
import { addFlags, addFlagsMeaning } from '../flags.js';
import { addOutputFlags } from '../output/output-flags.js';

const EXAMPLES = `
Examples:
  tmtb cover routes.zip --reach 300m             the fewest sites for all tracks
  tmtb cover routes.zip --reach 300m --sites 3   the most tracks for three sites
  tmtb cover routes.zip --sites 3                the least radius for three sites`;

/** Declares `tmtb cover`, but for its files, its options for reading and its action. */
export function coverCommand(program: Command): Command {
  const command = program
    .command('cover')
    .description('place several sites so that every track passes one')
    .addHelpText('after', EXAMPLES)
    .option('--json', 'print the whole answer as JSON');
  addOutputFlags(command, COVER_FILE_KINDS);
  return addFlags(addFlagsMeaning(command, 'Sites:', COVER_HELP), ['fixes']);
}
