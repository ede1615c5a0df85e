import { readInput, type ReadFlags } from 'tmtb/internal';
import { printWarnings } from '../printable.js';
import { Progress } from '../progress.js';
import { sourcesOf } from '../sources.js';
import type { Streams } from '../streams.js';
import { inspectionJson, inspectionText } from './reports.js';
import { summarizeTracks } from './track-summary.js';

export interface InspectOptions extends ReadFlags {
  readonly json?: boolean;
}

/** Reads, and shows what was understood. */
export async function inspectFiles(
  files: readonly string[],
  options: InspectOptions,
  streams: Streams,
): Promise<void> {
  const progress = new Progress(streams.stderr);
  const sources = sourcesOf(files, streams, progress);
  const reading = await readInput(sources, options, (named) =>
    sourcesOf(named, streams, progress),
  ).finally(() => progress.clear());
  const report = options.json ? inspectionJson : inspectionText;
  streams.stdout.write(report(reading, summarizeTracks(reading)));
  printWarnings(reading.messages, streams.stderr);
}
