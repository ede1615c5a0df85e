import type { Command } from 'commander';
import { OPTIONS, SCAN_FILE_KINDS, SCAN_QUESTIONS } from 'tmtb/internal';
import { addFlags, addFlagsMeaning } from '../flags.js';
import { addOutputFlags } from '../output/output-flags.js';

/** Elsewhere these flags leave tracks out. */
const CASES = {
  only: 'these tracks are the cases, as a,b,c',
  onlyFrom: 'the tracks that a file lists are the cases',
  where: 'a case has a row with status=sick; may be repeated',
};

const MORE_HELP = `
The controls are the tracks that are not cases, or those of --controls.

Examples:
  tmtb scan herd.csv --where status=sick --reach 200m
  tmtb scan sick.csv --controls healthy.csv --reach 1km --sites 3`;

/** Declares `tmtb scan`, but for its files and the options for reading them. */
export function scanCommand(program: Command): Command {
  const command = program
    .command('scan')
    .description('find where the cases went and the controls did not, with a p-value')
    .addHelpText('after', MORE_HELP)
    .option('--json', 'print JSON instead of a report');
  addOutputFlags(command, SCAN_FILE_KINDS);
  const rows = OPTIONS.filter(({ key, group }) => group === 'scan' || key in SCAN_QUESTIONS);
  const meanings = rows.map(({ key, help }) => [key, SCAN_QUESTIONS[key]?.help ?? help] as const);
  addFlagsMeaning(command, 'Choosing the cases:', CASES);
  addFlagsMeaning(command, 'The scan:', Object.fromEntries(meanings));
  return addFlags(command, ['fixes']);
}
