import { Command, InvalidArgumentError } from 'commander';
import { FILE_KINDS, repeatable } from 'tmtb/internal';
import { coverCommand } from './cover/cover-command.js';
import { coverFiles } from './cover/cover-files.js';
import { addExampleCommand } from './examples.js';
import { addFlags } from './flags.js';
import { DESCRIPTION, MORE_HELP, SHORT_HELP } from './help.js';
import { inspectFiles } from './inspect/inspect-files.js';
import { runJob, type Job } from './job.js';
import { addMapFlags, addOutputFlags } from './output/output-flags.js';
import { printable, printWarnings } from './printable.js';
import { scanCommand } from './scan/scan-command.js';
import { scanFiles } from './scan/scan-files.js';
import { solveFiles, type SolveFlags } from './solve-files.js';
import type { Streams } from './streams.js';
import { voronoiFiles } from './voronoi-files.js';
import manifest from '../package.json' with { type: 'json' };

export function createProgram(streams: Streams): Command {
  const program = new Command('tmtb')
    .description(DESCRIPTION)
    .usage('[options] FILE...')
    .argument('[FILE...]', 'files, archives or folders of tracks; - is standard input')
    .addHelpText('after', MORE_HELP)
    .helpCommand(false)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({
      writeOut: (text) => streams.stdout.write(text),
      writeErr: (text) => streams.stderr.write(text),
      outputError: (text, write) => write(text.split('\n').map(printable).join('\n')),
    });
  program.hook('preSubcommand', (_, subcommand) => {
    printWarnings(strayOptionWarnings(program, subcommand), streams.stderr);
  });
  const inspect = program
    .command('inspect')
    .description('show the formats, columns and tracks that were read')
    .option('--json', 'print JSON instead of a report');
  addReadingCommand(program, inspect, streams, inspectFiles);
  const outputs = '.geojson, .svg or .html; by default, standard output';
  const voronoi = program
    .command('voronoi')
    .description('write the farthest-trajectory Voronoi diagram as GeoJSON, or draw it')
    .option('-o, --output <file>', outputs, repeatable(String))
    .option('--bbox <x0,y0,x1,y1>', 'the box to draw; by default, around the tracks', parseBox);
  addReadingCommand(program, addMapFlags(voronoi), streams, voronoiFiles);
  addReadingCommand(program, scanCommand(program), streams, scanFiles);
  addReadingCommand(program, coverCommand(program), streams, coverFiles);
  addExampleCommand(program, streams);
  addFlags(program)
    .optionsGroup('Writing the answer:')
    .option('--json', 'print the whole answer as JSON');
  addOutputFlags(program, FILE_KINDS)
    .option('--ghosts', 'approx: draw the sausage and ghosts in .svg and .html')
    .optionsGroup('Getting started:')
    .option('--example', 'solve a simulated herd instead of a file')
    .version(manifest.version, '-V, --version', 'print the version')
    .helpOption('-h, --help', 'print this help');

  program.action(async (files: string[], options: SolveFlags) => {
    if (files.length === 0 && !options.example && streams.stdin.isTTY) {
      program.error(SHORT_HELP.trimEnd());
    }
    await runJob(streams, (job) => solveFiles(files, options, job));
  });

  return program;
}

/** An option before a subcommand's name is parsed as the program's, which may be of no use to it. */
function strayOptionWarnings(program: Command, subcommand: Command): string[] {
  return program.options
    .filter((option) => program.getOptionValueSource(option.attributeName()) === 'cli')
    .filter(({ long }) => !subcommand.options.some((own) => own.long === long))
    .map(({ long }) => `${long} was ignored: "tmtb ${subcommand.name()}" has no such option.`);
}

/** A subcommand that reads files. Options for reading may also stand before its name. */
function addReadingCommand<Options>(
  program: Command,
  command: Command,
  streams: Streams,
  act: (files: string[], options: Options, job: Job) => Promise<void>,
): void {
  command.argument('[FILE...]', 'as for tmtb itself').action((files: string[], own: Options) => {
    if (files.length === 0 && streams.stdin.isTTY) command.help({ error: true });
    return runJob(streams, (job) => act(files, { ...program.opts(), ...own }, job));
  });
  addFlags(command, ['columns', 'reading']);
}

function parseBox(text: string): number[] {
  const numbers = text.split(',').map((part) => (part.trim() ? Number(part) : NaN));
  if (numbers.length === 4 && numbers.every(Number.isFinite)) return numbers;
  throw new InvalidArgumentError('Give four numbers, as in --bbox=-10,-5,10,5.');
}
