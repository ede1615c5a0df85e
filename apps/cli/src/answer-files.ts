import { badOption, spell, type Answer, type Threads } from '@tmtb/core/internal';
import type { Source } from '@tmtb/io';
import {
  answerFor,
  asFlag,
  EXAMPLES,
  readFor,
  withWindow,
  type Command,
  type Front,
} from 'tmtb/internal';
import { interruptibly } from './interrupt.js';
import type { Job } from './job.js';
import { Outputs, type AnswerFlags } from './output/outputs.js';

const [HERD] = EXAMPLES;
const EXAMPLE_NOTE = 'A simulated herd, not real animals. `tmtb example herd` writes its CSV.';

/** Reads the files, runs a command, and reports. */
export async function answerFiles(
  command: Command,
  files: readonly string[],
  flags: AnswerFlags,
  job: Job,
  threads?: Threads,
): Promise<void> {
  const { open, progress } = job;
  if (flags.example && files.length > 0)
    throw badOption('Give either --example or files, but not both.');
  const herd = flags.example && {
    name: 'the simulated herd',
    bytes: Buffer.from(await HERD.csv()),
  };
  const sources = (): Source[] => (herd ? [herd] : open(files));
  const outputs = new Outputs(command, files, flags, job);
  const reading = withWindow({ ...flags, mayPad: true, inSharedMemory: command.usesThreads });
  const read = await readFor(command, sources, reading, open);
  await outputs.fitTo(read.reading);

  progress.show(command.activity);
  const front: Front = {
    open,
    threads,
    search: interruptibly,
    progress: (describe) =>
      progress.update(() => {
        const { text, share } = describe();
        const done = share === undefined ? '' : `: ${Math.floor(100 * share)}%`;
        return `${spell(text, asFlag)}${done} (Ctrl-C: best so far)`;
      }),
  };
  const answer = await answerFor(command, read, flags, front);
  await outputs.write(flags.example ? withNote(answer) : answer);
}

function withNote(answer: Answer): Answer {
  return { ...answer, sections: [{ title: EXAMPLE_NOTE }, ...answer.sections] };
}
