// The parts of the help that are not made from the flags.
import { formatNames } from '@tmtb/io/internal';
import { COMMANDS, flagsOf, type Command } from 'tmtb/internal';
import { inOrder } from './flags.js';

export const SHORT_HELP = `Usage: tmtb [options] FILE...

Finds the smallest circle that every track passes through.

  tmtb animals.csv    solve a file, a zip or a folder of tracks
  tmtb --example      solve a simulated herd
  tmtb --help         list all options
`;

type Example = readonly [command: string, does: string];

const [MAIN, ...OTHERS] = COMMANDS;

const QUESTIONS: readonly Example[] = [
  ...MAIN.examples,
  ...inOrder(flagsOf(MAIN)).flatMap(({ example }): Example[] =>
    example ? [[`herd.csv ${example[0]}`, example[1]]] : [],
  ),
  ...OTHERS.map((command) => examplesOf(command)[0]),
];

const EXAMPLES: readonly Example[] = [
  ['2018.csv.gz 2019.csv.gz', 'rows with one id are one track'],
  ['animals.csv --only F1,F3,M4', 'just these tracks'],
  ['herd.csv --where status=sick', 'just the rows that match'],
  ['buses.csv --id trip_id --json', 'choose a column; print JSON'],
  ['log.txt --id 1 --lon 3 --lat 4', 'a table with no header'],
  ['grid.csv --crs EPSG:27700', 'x and y on a national grid'],
  ['animals.csv -o map.html', 'also write a map that works offline'],
  ['inspect study.zip', 'see how the input was understood'],
  ['voronoi a.csv -o a.geojson', 'which track is farthest from where'],
  ['example herd | tmtb', 'read standard input'],
];

/** The width of the commands' column. A longer command has its remark on the next line. */
const COMMAND_WIDTH = 40;

function examplesOf({ name, examples }: Command): Example[] {
  return examples.map(([typed, finds]) => [`${name} ${typed}`, finds]);
}

export function moreHelpFor(command: Command): string {
  return `\nExamples:\n${columns(examplesOf(command))}`;
}

function columns(examples: readonly Example[]): string {
  const lines = examples.map(([command, does]) => {
    const typed = `  tmtb ${command}  `;
    const start =
      typed.length > COMMAND_WIDTH
        ? `${typed.trimEnd()}\n${' '.repeat(COMMAND_WIDTH)}`
        : typed.padEnd(COMMAND_WIDTH);
    return start + does;
  });
  return lines.join('\n');
}

export const MORE_HELP = `
Formats, told from the content and also read from gzip, zip and folders:
  ${formatNames()
    .join(', ')
    .replace(/(?=.{78})(.{1,76},) /g, '$1\n  ')}

Questions, with an example of each:
${columns(QUESTIONS)}

Examples:
${columns(EXAMPLES)}

Exit status: 0 an answer, 2 bad input or usage, 1 a bug.`;
