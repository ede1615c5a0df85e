import { formatLength } from '@tmtb/geom/internal';
import { readTracks, type Source } from '@tmtb/io';
import { resultJson } from '@tmtb/io/internal';
import { explain, InputError } from 'tmtb';
import { herdCsv } from './examples/command.js';
import { Outputs, type OutputFlags } from './output/outputs.js';
import { printWarnings } from './printable.js';
import { Progress } from './progress.js';
import { readQuestion, type QuestionFlags } from './question.js';
import type { Answer } from './report/answer.js';
import { textReport } from './report/text.js';
import { sourcesOf } from './sources.js';
import type { Streams } from './streams.js';

export interface SolveFlags extends QuestionFlags, OutputFlags {
  readonly example?: boolean;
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
    throw new InputError('Give either --example or files, but not both.');
  }
  const progress = new Progress(streams.stderr);
  const sources = options.example ? [await herd()] : sourcesOf(files, streams, progress);
  const outputs = new Outputs(files, options, streams, progress);
  const answer = await findAnswer(sources, options, streams, progress, outputs).finally(() =>
    progress.clear(),
  );

  const note = options.example ? EXAMPLE_NOTE : undefined;
  await outputs.write(answer, () => {
    streams.stdout.write(options.json ? resultJson(answer) : textReport(answer, note));
    printWarnings(answer.warnings, streams.stderr);
  });
}

async function herd(): Promise<Source> {
  return { name: 'the simulated herd', bytes: Buffer.from(await herdCsv()) };
}

async function findAnswer(
  sources: readonly Source[],
  options: SolveFlags,
  streams: Streams,
  progress: Progress,
  outputs: Outputs,
): Promise<Answer> {
  const reading = await readTracks(sources, options);
  outputs.checkFit(reading);
  const { tracks, geographic } = reading;
  const { question, warnings } = await readQuestion(options, reading, (files) =>
    sourcesOf(files, streams, progress),
  );
  const length = (value: number): string => formatLength(value, geographic ? 'm' : 'input');
  progress.show('Solving');
  const ball = explain(tracks, {
    ...question,
    geographic,
    onProgress: ({ lowerBound, radius }) =>
      progress.update(() => `Solving: radius between ${length(lowerBound)} and ${length(radius)}`),
  });
  return {
    reading,
    question,
    ball,
    warnings: [...reading.warnings, ...warnings, ...ball.warnings],
  };
}
