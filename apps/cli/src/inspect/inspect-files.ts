import { readInput, type ReadFlags } from 'tmtb/internal';
import type { Job } from '../job.js';
import { printWarnings } from '../printable.js';
import { inspectionJson, inspectionText } from './reports.js';
import { summarizeTracks } from './track-summary.js';

export interface InspectOptions extends ReadFlags {
  readonly json?: boolean;
}

/** Reads, and shows what was understood. */
export async function inspectFiles(
  files: readonly string[],
  options: InspectOptions,
  { streams, progress, open }: Job,
): Promise<void> {
  const reading = await readInput(open(files), options, open);
  progress.clear();
  const report = options.json ? inspectionJson : inspectionText;
  streams.stdout.write(report(reading, summarizeTracks(reading)));
  printWarnings(reading.messages, streams.stderr);
}
