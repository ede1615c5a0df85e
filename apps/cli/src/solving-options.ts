import { Option, type Command } from 'commander';
import { METHODS } from 'tmtb';
import manifest from '../package.json' with { type: 'json' };
import { parseDuration, parseLength, parseNumber } from './option-values.js';

export function addSolvingOptions(program: Command): void {
  program
    .optionsGroup('Solving and output:')
    .option('--example', 'solve a simulated herd instead of a file')
    .option('--time-limit <time>', 'search: stop after 30s, 500ms or 2min, say', parseDuration)
    .addOption(
      new Option('--method <name>', 'the solver; by default the fastest exact one').choices(
        METHODS,
      ),
    )
    .option(
      '--epsilon <share>',
      'approx: the relative error, up to 0.5 (default 0.05)',
      parseNumber,
    )
    .option('--rho <length>', 'approx, constant: a radius small enough to stop at', parseLength)
    .option('--cell <length>', 'grid: the spacing, as 500m or 2km', parseLength)
    .option('--json', 'print the whole answer as JSON')
    .version(manifest.version, '-V, --version', 'print the version')
    .helpOption('-h, --help', 'print this help');
}
