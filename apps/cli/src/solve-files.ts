import { badOption } from '@tmtb/geom/internal';
import type { Reading, Source } from '@tmtb/io';
import {
  asFlag,
  FILE_KINDS,
  optionsFor,
  prepare,
  readInput,
  withWindow,
  readNamedFiles,
  respelled,
  resultJson,
  sausageDrawing,
  type Explanation,
  type QuestionFlags,
} from 'tmtb/internal';
import { herdCsv } from './examples.js';
import { Interrupt } from './interrupt.js';
import { Outputs, type OutputFlags } from './output/outputs.js';
import { printWarnings } from './printable.js';
import { describeSearch, Progress } from './progress.js';
import { textReport } from './report/text.js';
import { sourcesOf } from './sources.js';
import type { Streams } from './streams.js';

export interface SolveFlags extends QuestionFlags, OutputFlags {
  readonly example?: boolean;
  readonly ghosts?: boolean;
  readonly json?: boolean;
}

const EXAMPLE_NOTE = 'A simulated herd, not real animals. `tmtb example herd` writes its CSV.';

/** Reads, solves and reports. */
export async function solveFiles(
  files: readonly string[],
  options: SolveFlags,
  streams: Streams,
): Promise<void> {
  if (options.example && files.length > 0) {
    throw badOption('Give either --example or files, but not both.');
  }
  const progress = new Progress(streams.stderr);
  const sources = options.example ? [await herd()] : sourcesOf(files, streams, progress);
  const outputs = new Outputs(FILE_KINDS, files, options, streams, progress);
  if (options.ghosts && !(options.method === 'approx' && outputs.isDrawn)) {
    throw badOption(
      '--ghosts draws what the approx method searches. Add --method approx, and -o with an .svg or .html file.',
    );
  }
  try {
    const reading = await readInput(sources, withWindow(options), (named) =>
      sourcesOf(named, streams, progress),
    );
    await outputs.fitTo(reading);
    const result = await explainReading(reading, options, streams, progress);
    progress.clear();
    const note = options.example ? EXAMPLE_NOTE : undefined;
    const sausage = options.ghosts ? sausageDrawing(result) : undefined;
    await outputs.write(result, { files: reading.files, sausage }, () => {
      streams.stdout.write(
        options.json ? resultJson(result, reading.files) : textReport(result, note),
      );
      printWarnings(result.warnings, streams.stderr);
    });
  } finally {
    progress.clear();
  }
}

async function herd(): Promise<Source> {
  return { name: 'the simulated herd', bytes: Buffer.from(await herdCsv()) };
}

async function explainReading(
  reading: Reading,
  flags: SolveFlags,
  streams: Streams,
  progress: Progress,
): Promise<Explanation> {
  const named = await readNamedFiles(flags, reading, (files) =>
    sourcesOf(files, streams, progress),
  );
  const messages = [...reading.messages, ...named.messages];
  progress.show('Solving');
  const tracks = prepare({ ...reading, messages }, optionsFor('preparing', flags));
  const interrupt = new Interrupt();
  const start = Date.now();
  try {
    const result = tracks.explain({
      ...optionsFor('asking', { ...flags, ...named.options }),
      shouldStop: interrupt.wasPressed,
      onProgress: (bounds) =>
        progress.update(() => describeSearch(bounds, reading.geographic, Date.now() - start)),
    });
    return respelled(result, asFlag);
  } finally {
    interrupt.release();
  }
}
