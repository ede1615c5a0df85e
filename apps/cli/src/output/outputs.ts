import type { MapOptions } from '@tmtb/draw';
import { inputError } from '@tmtb/geom/internal';
import type { Reading } from '@tmtb/io';
import type { Extras, FileKind, QuestionFlags } from 'tmtb/internal';
import { printable, printWarnings } from '../printable.js';
import type { Progress } from '../progress.js';
import { sourcesOf } from '../sources.js';
import type { Streams } from '../streams.js';
import { checkAskedFor, warningsAbout } from './data-files.js';
import { checkMapFlags, inputsOf, mapOptionsOf } from './map-options.js';
import type { OutputFlags } from './output-flags.js';
import { targetsOf, writeTargets, type Target } from './targets.js';

export type { OutputFlags };

/** The files that `tmtb -o` writes. Each fault is raised as soon as it can be known. */
export class Outputs<Answer extends { readonly unit: 'm' | 'input' }> {
  private readonly targets: Target<FileKind<Answer>>[];
  private forMaps: MapOptions = {};

  constructor(
    kinds: readonly FileKind<Answer>[],
    private readonly files: readonly string[],
    private readonly flags: OutputFlags & QuestionFlags & { readonly example?: boolean },
    private readonly streams: Streams,
    private readonly progress: Progress,
  ) {
    this.targets = targetsOf(flags.output ?? [], kinds, inputsOf(files, flags), streams);
    checkMapFlags(flags, this.targets);
    checkAskedFor(this.targets, flags);
  }

  get isDrawn(): boolean {
    return this.targets.some(({ drawn }) => drawn);
  }

  /** Reads what maps add to these tracks, and throws if a file has no place for them. */
  async fitTo(reading: Reading): Promise<void> {
    const { files, flags, streams, progress } = this;
    this.forMaps = await mapOptionsOf(files, flags, reading, (named) =>
      sourcesOf(named, streams, progress),
    );
    const file = this.targets.find(({ needsEarth }) => needsEarth)?.path;
    if (file === undefined || reading.geographic) return;
    throw inputError(
      'BAD_OPTION',
      `${file}: KML needs longitude and latitude, and these tracks are planar. Name their coordinate system with --crs, or write .svg or .html.`,
      { file },
    );
  }

  /** Writes the files first, as `head` may end the command. The report follows even if that fails. */
  async write(result: Answer, extras: Extras, report: () => void): Promise<void> {
    const { targets, flags, progress } = this;
    if (targets.length === 0) return report();
    const title = flags.example ? 'a simulated herd' : this.forMaps.title;
    try {
      progress.show('Writing');
      await writeTargets(targets, ({ write }) =>
        write(result, { ...this.forMaps, title, ...extras }),
      );
    } finally {
      progress.clear();
      report();
    }
    const { stderr } = this.streams;
    printWarnings(
      targets.flatMap((target) => warningsAbout(target, result.unit)),
      stderr,
    );
    stderr.write(`Wrote    ${printable(targets.map(({ path }) => path).join(', '))}\n`);
  }
}
