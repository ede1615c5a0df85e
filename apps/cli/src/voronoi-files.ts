import { countOf } from '@tmtb/geom/format';
import { readTracks, type ReadOptions } from '@tmtb/io';
import { InputError, voronoiGeoJson, type VoronoiGeoJson, type VoronoiOptions } from 'tmtb';
import { refuseToOverwrite, writeWhole } from './output-file.js';
import { printable, printWarnings } from './printable.js';
import { Progress } from './progress.js';
import { describeInput } from './report/text.js';
import { sourcesOf } from './sources.js';
import type { Streams } from './streams.js';

export interface DiagramOptions extends ReadOptions, Pick<VoronoiOptions, 'bbox'> {
  readonly output?: string;
}

/** Reads, draws the diagram, and writes it to a file or to standard output. */
export async function voronoiFiles(
  files: readonly string[],
  options: DiagramOptions,
  streams: Streams,
): Promise<void> {
  const { output, bbox } = options;
  if (output !== undefined) {
    refuseToOverwrite(output, files);
    if (!/\.(geo)?json$/i.test(output)) {
      throw new InputError(
        `${output}: the diagram is written as GeoJSON. End the name in .geojson.`,
      );
    }
  }

  const progress = new Progress(streams.stderr);
  try {
    const reading = await readTracks(sourcesOf(files, streams, progress), options);
    progress.show('Building the diagram');
    const collection = voronoiGeoJson(reading.tracks, { geographic: reading.geographic, bbox });
    progress.clear();

    const text = `${printable(JSON.stringify(collection))}\n`;
    if (output === undefined) streams.stdout.write(text);
    else writeWhole(output, text);
    const summary = [`Wrote    ${contentsOf(collection)}`, ...describeInput(reading)];
    (output === undefined ? streams.stderr : streams.stdout).write(`${summary.join('\n')}\n`);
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
