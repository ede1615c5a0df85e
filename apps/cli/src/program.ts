import type { Threads } from '@tmtb/core/internal';
import { Command, InvalidArgumentError } from 'commander';
import { COMMANDS, flagsOf, repeatable } from 'tmtb/internal';
import { answerFiles } from './answer-files.js';
import { addExampleCommand } from './examples.js';
import { addFlags, METHODS_HEADING, READING_FLAGS } from './flags.js';
import { MORE_HELP, moreHelpFor, SHORT_HELP } from './help.js';
import { inspectFiles } from './inspect/inspect-files.js';
import { runJob, type Job } from './job.js';
import { expanded } from './on-disk.js';
import { addMapFlags, addOutputFlags } from './output/output-flags.js';
import type { AnswerFlags } from './output/outputs.js';
import { printable, printWarnings } from './printable.js';
import type { Streams } from './streams.js';
import { voronoiFiles } from './voronoi-files.js';
import manifest from '../package.json' with { type: 'json' };

export function createProgram(streams: Streams, threads?: Threads): Command {
  const [main, ...others] = COMMANDS;
  const program = new Command('tmtb')
    .description(main.summary)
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
  addReadingCommand(program, addFlags(inspect, READING_FLAGS), streams, inspectFiles);
  const outputs = '.geojson, .svg or .html; by default, standard output';
  const voronoi = program
    .command('voronoi')
    .description('write the farthest-trajectory Voronoi diagram as GeoJSON, or draw it')
    .option('-o, --output <file>', outputs, repeatable(String))
    .option('--bbox <x0,y0,x1,y1>', 'the box to draw; by default, around the tracks', parseBox);
  addReadingCommand(program, addFlags(addMapFlags(voronoi), READING_FLAGS), streams, voronoiFiles);
  for (const row of others) {
    const command = program
      .command(row.name)
      .description(row.summary)
      .addHelpText('after', moreHelpFor(row));
    addOutputFlags(addFlags(command, flagsOf(row)));
    addReadingCommand(program, command, streams, (files, flags: AnswerFlags, job) =>
      answerFiles(row, files, flags, job, threads),
    );
  }
  addExampleCommand(program, streams);
  addOutputFlags(addFlags(program, flagsOf(main)))
    .optionsGroup(METHODS_HEADING)
    .option('--ghosts', 'approx: draw the sausage and ghosts in .svg and .html')
    .optionsGroup('Getting started:')
    .option('--example', 'solve a simulated herd instead of a file')
    .version(manifest.version, '-V, --version', 'print the version')
    .helpOption('-h, --help', 'print this help');

  program.action(async (files: string[], options: AnswerFlags) => {
    if (files.length === 0 && !options.example && streams.stdin.isTTY) {
      program.error(SHORT_HELP.trimEnd());
    }
    await runJob(streams, (job) => answerFiles(main, expanded(files), options, job, threads));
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
    const names = command.options.map((option) => option.attributeName());
    const before = Object.entries(program.opts()).filter(([name]) => names.includes(name));
    return runJob(streams, (job) =>
      act(expanded(files), { ...Object.fromEntries(before), ...own }, job),
    );
  });
}

function parseBox(text: string): number[] {
  const numbers = text.split(',').map((part) => (part.trim() ? Number(part) : NaN));
  if (numbers.length === 4 && numbers.every(Number.isFinite)) return numbers;
  throw new InvalidArgumentError('Give four numbers, as in --bbox=-10,-5,10,5.');
}
