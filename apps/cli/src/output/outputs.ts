import { badOption, inputError, type Answer } from '@tmtb/core/internal';
import type { MapOptions } from '@tmtb/draw';
import type { Reading } from '@tmtb/io';
import {
  answerJson,
  asFlag,
  FILE_KINDS,
  flagsOf,
  spelledWarnings,
  type Command,
  type FileKind,
  type QuestionFlags,
} from 'tmtb/internal';
import type { Job } from '../job.js';
import { textOf } from '../layout.js';
import { printable, printWarnings } from '../printable.js';
import { checkAskedFor, warningsAbout } from './data-files.js';
import { checkMapFlags, inputsOf, mapOptionsOf } from './map-options.js';
import type { OutputFlags } from './output-flags.js';
import { targetsOf, writeTargets, type Target } from './targets.js';

export interface AnswerFlags extends QuestionFlags, OutputFlags {
  readonly example?: boolean;
  readonly json?: boolean;
  readonly ghosts?: boolean;
}

/** An answer's report, and the files that `-o` writes. Each fault is raised as soon as it can be known. */
export class Outputs {
  private readonly targets: Target<FileKind>[];
  private readonly inputs: string[];
  private forMaps: MapOptions = {};

  constructor(
    command: Command,
    private readonly files: readonly string[],
    private readonly flags: AnswerFlags,
    private readonly job: Job,
  ) {
    this.inputs = inputsOf(files, flags, flagsOf(command));
    this.targets = targetsOf(flags.output ?? [], FILE_KINDS, this.inputs, job.streams);
    checkMapFlags(flags, this.targets);
    checkAskedFor(this.targets, command, flags);
    if (flags.ghosts && !(flags.method === 'approx' && this.targets.some(({ drawn }) => drawn))) {
      throw badOption(
        '--ghosts draws what the approx method searches. Add --method approx, and -o with an .svg or .html file.',
      );
    }
  }

  /** Reads what maps add to these tracks, and throws if a file has no place for them. */
  async fitTo(reading: Reading): Promise<void> {
    this.forMaps = await mapOptionsOf(this.files, this.inputs, this.flags, reading, this.job.open);
    const file = this.targets.find(({ needsEarth }) => needsEarth)?.path;
    if (file === undefined || reading.geographic) return;
    throw inputError(
      'BAD_OPTION',
      `${file}: KML needs longitude and latitude, and these tracks are planar. Name their coordinate system with --crs, or write .svg or .html.`,
      { file },
    );
  }

  /** Writes the files first, as `head` may end the command. The report follows even if that fails. */
  async write(answer: Answer): Promise<void> {
    const { targets, flags, job } = this;
    const [{ progress }, { stdout, stderr }] = [job, job.streams];
    const warnings = spelledWarnings(answer, asFlag);
    const text = flags.json ? answerJson(answer, { warnings }) : textOf(answer, warnings);
    const title = flags.example ? 'a simulated herd' : this.forMaps.title;
    const sausage = flags.ghosts ? answer.sausage?.() : undefined;
    try {
      if (targets.length > 0) progress.show('Writing');
      await writeTargets(targets, ({ write }) =>
        write(answer, { ...this.forMaps, title, warnings, sausage }),
      );
    } finally {
      progress.clear();
      stdout.write(text);
      printWarnings(warnings, stderr);
    }
    if (targets.length === 0) return;
    printWarnings(
      targets.flatMap((target) => warningsAbout(target, answer.tables.unit)),
      stderr,
    );
    stderr.write(`Wrote    ${printable(targets.map(({ path }) => path).join(', '))}\n`);
  }
}
