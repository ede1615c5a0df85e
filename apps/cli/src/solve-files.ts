import { badOption } from '@tmtb/geom/internal';
import {
  EXAMPLES,
  FILE_KINDS,
  optionsFor,
  prepare,
  readInput,
  readNamedFiles,
  sausageDrawing,
  withWindow,
} from 'tmtb/internal';
import { interruptibly } from './interrupt.js';
import type { Job } from './job.js';
import { Outputs, type AnswerFlags } from './output/outputs.js';
import { describeSearch } from './progress.js';
import { textReport } from './report/text.js';

export interface SolveFlags extends AnswerFlags {
  readonly ghosts?: boolean;
}

const [HERD] = EXAMPLES;
const EXAMPLE_NOTE = 'A simulated herd, not real animals. `tmtb example herd` writes its CSV.';

/** Reads, solves and reports. */
export async function solveFiles(
  files: readonly string[],
  flags: SolveFlags,
  job: Job,
): Promise<void> {
  const { open, progress } = job;
  if (flags.example && files.length > 0) {
    throw badOption('Give either --example or files, but not both.');
  }
  const sources = flags.example
    ? [{ name: 'the simulated herd', bytes: Buffer.from(await HERD.csv()) }]
    : open(files);
  const outputs = new Outputs(FILE_KINDS, files, flags, job);
  if (flags.ghosts && !(flags.method === 'approx' && outputs.isDrawn)) {
    throw badOption(
      '--ghosts draws what the approx method searches. Add --method approx, and -o with an .svg or .html file.',
    );
  }
  const reading = await readInput(sources, withWindow({ ...flags, mayPad: true }), open);
  await outputs.fitTo(reading);
  const named = await readNamedFiles(flags, reading, open);
  const messages = [...reading.messages, ...named.messages];

  progress.show('Solving');
  const tracks = prepare({ ...reading, messages }, optionsFor('preparing', flags));
  const start = Date.now();
  const found = await interruptibly((shouldStop) =>
    tracks.explain({
      ...optionsFor('asking', { ...flags, ...named.options }),
      shouldStop,
      onProgress: (bounds) =>
        progress.update(() => describeSearch(bounds, reading.geographic, Date.now() - start)),
    }),
  );
  const note = flags.example ? EXAMPLE_NOTE : undefined;
  const sausage = flags.ghosts ? sausageDrawing(found) : undefined;
  await outputs.write(found, { files: reading.files, sausage }, (result) =>
    textReport(result, note),
  );
}
