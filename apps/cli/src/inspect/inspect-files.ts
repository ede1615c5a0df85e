import { readInput } from 'tmtb/internal';
import type { Job } from '../job.js';
import type { AnswerFlags } from '../output/outputs.js';
import { printWarnings } from '../printable.js';
import { inspectionJson, inspectionText } from './reports.js';
import { summarizeTracks } from './track-summary.js';

/** Reads, and shows what was understood. */
export async function inspectFiles(
  files: readonly string[],
  options: AnswerFlags,
  { streams, progress, open }: Job,
): Promise<void> {
  const reading = await readInput(open(files), options, open);
  progress.clear();
  const report = options.json ? inspectionJson : inspectionText;
  streams.stdout.write(report(reading, summarizeTracks(reading)));
  printWarnings(reading.messages, streams.stderr);
}
