import { Option, type Command } from 'commander';
import { METHODS } from 'tmtb';
import manifest from '../package.json' with { type: 'json' };
import {
  parseCircleOrFile,
  parseCount,
  parseDuration,
  parseLength,
  parseNumber,
  parseSpeed,
  repeatable,
} from './option-values.js';

export function addSolvingOptions(program: Command): void {
  program
    .optionsGroup('Which fixes to use:')
    .option('--from <time>', 'none before this, as 2024-06-01 or 2024-06-01T08:00')
    .option('--to <time>', 'none after this; a bare date includes its whole day')
    .option('--max-gap <time>', 'draw no line across a longer gap, as 6h', parseDuration)
    .option('--max-speed <speed>', 'drop fixes that need more, as 50km/h', parseSpeed)
    .optionsGroup('Questions:')
    .option('--skip <count>', 'touch all but this many tracks', parseCount)
    .option('--sites <count>', 'list this many best places', parseCount)
    .option('--apart <length>', 'the least distance between them, as 2km', parseLength)
    .option(
      '--avoid <x,y,r|file>',
      'keep the centre out of a circle or GeoJSON polygons',
      repeatable(parseCircleOrFile),
    )
    .option('--within <file>', 'keep the centre inside GeoJSON polygons', repeatable(String))
    .option('--controls <file>', 'count the unaffected tracks that pass too', repeatable(String))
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
    .option(
      '-o, --output <file>',
      'also write .html, .svg, .geojson, .kml, .csv or .json',
      repeatable(String),
    )
    .option('--ghosts', 'approx: draw the sausage and ghosts in .svg and .html')
    .version(manifest.version, '-V, --version', 'print the version')
    .helpOption('-h, --help', 'print this help');
}
