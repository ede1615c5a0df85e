import { countOf } from '@tmtb/geom/internal';
import { readTracks, type ReadOptions } from '@tmtb/io';
import { voronoiGeoJson, type VoronoiGeoJson, type VoronoiOptions } from 'tmtb';
import { DIAGRAM_FORMATS, diagramGeoJson } from './output/diagram-formats.js';
import { targetsOf, titleOf, writeTargets } from './output/targets.js';
import { printWarnings } from './printable.js';
import { Progress } from './progress.js';
import { describeInput } from './report/text.js';
import { sourcesOf } from './sources.js';
import type { Streams } from './streams.js';

export interface DiagramOptions extends ReadOptions, Pick<VoronoiOptions, 'bbox'> {
  readonly output?: readonly string[];
}

/** Reads, draws the diagram, and writes it to a file or to standard output. */
export async function voronoiFiles(
  files: readonly string[],
  options: DiagramOptions,
  streams: Streams,
): Promise<void> {
  const { output = [], bbox } = options;
  const targets = targetsOf(output, DIAGRAM_FORMATS, files, streams);
  const progress = new Progress(streams.stderr);
  try {
    const reading = await readTracks(sourcesOf(files, streams, progress), options);
    progress.show('Building the diagram');
    const collection = voronoiGeoJson(reading.tracks, { geographic: reading.geographic, bbox });
    progress.clear();

    const diagram = { reading, collection, title: titleOf(files) };
    if (targets.length === 0) streams.stdout.write(diagramGeoJson(diagram));
    await writeTargets(targets, diagram);
    const summary = [`Wrote    ${contentsOf(collection)}`, ...describeInput(reading)];
    (targets.length === 0 ? streams.stderr : streams.stdout).write(`${summary.join('\n')}\n`);
    printWarnings(reading.warnings, streams.stderr);
  } finally {
    progress.clear();
  }
}

function contentsOf({ features }: VoronoiGeoJson): string {
  const count = (kind: string, plural?: string): string =>
    countOf(features.filter(({ properties }) => properties.kind === kind).length, kind, plural);
  return `${count('cell')}, ${count('edge')}, ${count('vertex', 'vertices')}`;
}
