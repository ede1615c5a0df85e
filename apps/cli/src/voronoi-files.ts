import { countOf, spell, type Answer } from '@tmtb/core/internal';
import { jsonText } from '@tmtb/io/internal';
import {
  asFlag,
  answerFor,
  COMMANDS,
  describeInput,
  FILE_KINDS,
  readInput,
  voronoiGeoJson,
  type FileKind,
  type Front,
  type ReadFlags,
  type VoronoiGeoJson,
  type VoronoiOptions,
} from 'tmtb/internal';
import { READING_FLAGS } from './flags.js';
import type { Job } from './job.js';
import { checkMapFlags, inputsOf, mapOptionsOf } from './output/map-options.js';
import type { OutputFlags } from './output/output-flags.js';
import { targetsOf, writeTargets } from './output/targets.js';
import { printWarnings } from './printable.js';
import { linesOf } from './layout.js';

export interface DiagramOptions extends ReadFlags, OutputFlags, Pick<VoronoiOptions, 'bbox'> {}

/** The diagram is GeoJSON, unless it is drawn. A drawing shows the tracks and their ball too. */
const KINDS: (Pick<FileKind, 'extension'> & Partial<FileKind>)[] = [
  { extension: '.geojson' },
  { extension: '.json' },
  ...FILE_KINDS.filter(({ drawn }) => drawn),
];

/** Reads, draws the diagram, and writes it to a file or to standard output. */
export async function voronoiFiles(
  files: readonly string[],
  options: DiagramOptions,
  { streams, progress, open }: Job,
): Promise<void> {
  const { output = [], bbox } = options;
  const inputs = inputsOf(files, options, READING_FLAGS);
  const targets = targetsOf(output, KINDS, inputs, streams);
  checkMapFlags(options, targets);
  const reading = await readInput(open(files), options, open);
  const forMaps = await mapOptionsOf(files, inputs, options, reading, open);
  progress.show('Building the diagram');
  const collection = voronoiGeoJson(reading.tracks, { bbox });
  progress.clear();

  const warnings = reading.messages.map((text) => spell(text, asFlag));
  const extras = { ...forMaps, warnings, diagram: collection };
  if (targets.length === 0) streams.stdout.write(jsonText(collection));
  const front: Front = { open, progress: () => undefined, search: (run) => run() };
  const solved = (): Promise<Answer> => answerFor(COMMANDS[0], { reading }, {}, front);
  await writeTargets(targets, async ({ write }) =>
    write ? write(await solved(), extras) : jsonText(collection),
  );
  const summary = [`Wrote    ${contentsOf(collection)}`, ...linesOf(describeInput(reading))];
  (targets.length === 0 ? streams.stderr : streams.stdout).write(`${summary.join('\n')}\n`);
  printWarnings(warnings, streams.stderr);
}

function contentsOf({ features }: VoronoiGeoJson): string {
  const count = (kind: string, plural?: string): string =>
    countOf(features.filter(({ properties }) => properties.kind === kind).length, kind, plural);
  return `${count('cell')}, ${count('edge')}, ${count('vertex', 'vertices')}`;
}
