import type { MapOptions } from '@tmtb/draw';
import { inputError } from '@tmtb/geom/internal';
import type { Reading } from '@tmtb/io';
import {
  asFlag,
  respelled,
  type Extras,
  type FileKind,
  type QuestionFlags,
  type Worded,
} from 'tmtb/internal';
import type { Job } from '../job.js';
import { printable, printWarnings } from '../printable.js';
import { checkAskedFor, warningsAbout } from './data-files.js';
import { checkMapFlags, inputsOf, mapOptionsOf } from './map-options.js';
import type { OutputFlags } from './output-flags.js';
import { targetsOf, writeTargets, type Target } from './targets.js';

export interface AnswerFlags extends QuestionFlags, OutputFlags {
  readonly example?: boolean;
  readonly json?: boolean;
}

/** An answer's report, and the files that `-o` writes. Each fault is raised as soon as it can be known. */
export class Outputs<Answer extends Worded & { readonly unit: 'm' | 'input' }> {
  private readonly targets: Target<FileKind<Answer>>[];
  private forMaps: MapOptions = {};

  constructor(
    private readonly kinds: readonly FileKind<Answer>[],
    private readonly files: readonly string[],
    private readonly flags: AnswerFlags,
    private readonly job: Job,
  ) {
    this.targets = targetsOf(flags.output ?? [], kinds, inputsOf(files, flags), job.streams);
    checkMapFlags(flags, this.targets);
    checkAskedFor(this.targets, flags);
  }

  get isDrawn(): boolean {
    return this.targets.some(({ drawn }) => drawn);
  }

  /** Reads what maps add to these tracks, and throws if a file has no place for them. */
  async fitTo(reading: Reading): Promise<void> {
    this.forMaps = await mapOptionsOf(this.files, this.flags, reading, this.job.open);
    const file = this.targets.find(({ needsEarth }) => needsEarth)?.path;
    if (file === undefined || reading.geographic) return;
    throw inputError(
      'BAD_OPTION',
      `${file}: KML needs longitude and latitude, and these tracks are planar. Name their coordinate system with --crs, or write .svg or .html.`,
      { file },
    );
  }

  /** Writes the files first, as `head` may end the command. The report follows even if that fails. */
  async write(found: Answer, extras: Extras, textOf: (result: Answer) => string): Promise<void> {
    const { targets, flags, job } = this;
    const [{ progress }, { stdout, stderr }] = [job, job.streams];
    const result = respelled(found, asFlag);
    const json = flags.json && this.kinds.find(({ extension }) => extension === '.json');
    const text = json ? ((await json.write(result, extras)) as string) : textOf(result);
    const title = flags.example ? 'a simulated herd' : this.forMaps.title;
    try {
      if (targets.length > 0) progress.show('Writing');
      await writeTargets(targets, ({ write }) =>
        write(result, { ...this.forMaps, title, ...extras }),
      );
    } finally {
      progress.clear();
      stdout.write(text);
      printWarnings(found.report.warnings, stderr);
    }
    if (targets.length === 0) return;
    printWarnings(
      targets.flatMap((target) => warningsAbout(target, result.unit)),
      stderr,
    );
    stderr.write(`Wrote    ${printable(targets.map(({ path }) => path).join(', '))}\n`);
  }
}
