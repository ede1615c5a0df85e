import { inputError } from '@tmtb/geom/internal';
import type { Reading } from '@tmtb/io';
import { filesNamedBy, type Extras, type FileKind, type QuestionFlags } from 'tmtb/internal';
import { printable, printWarnings } from '../printable.js';
import type { Progress } from '../progress.js';
import type { Streams } from '../streams.js';
import { targetsOf, titleOf, writeTargets, type Target } from './targets.js';

export interface OutputFlags {
  readonly output?: readonly string[];
}

/** The files that `tmtb -o` writes. Each fault is raised as soon as it can be known. */
export class Outputs<Answer extends { readonly unit: 'm' | 'input' }> {
  private readonly targets: Target<FileKind<Answer>>[];

  constructor(
    kinds: readonly FileKind<Answer>[],
    private readonly files: readonly string[],
    private readonly flags: OutputFlags & QuestionFlags & { readonly example?: boolean },
    private readonly streams: Streams,
    private readonly progress: Progress,
  ) {
    const inputs = [...files, ...filesNamedBy(flags)];
    this.targets = targetsOf(flags.output ?? [], kinds, inputs, streams);
  }

  get isDrawn(): boolean {
    return this.targets.some(({ drawn }) => drawn);
  }

  /** Throws if a file has no place for these tracks. */
  checkFit({ geographic }: Reading): void {
    const file = this.targets.find(({ needsEarth }) => needsEarth)?.path;
    if (file === undefined || geographic) return;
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
    const title = flags.example ? 'a simulated herd' : titleOf(this.files);
    try {
      progress.show('Writing');
      await writeTargets(targets, ({ write }) => write(result, { title, ...extras }));
    } finally {
      progress.clear();
      report();
    }
    const { stderr } = this.streams;
    const file = targets.find(({ extension }) => extension === '.geojson')?.path;
    if (file !== undefined && result.unit !== 'm') {
      const warning = `${file} has planar coordinates, but most programs take GeoJSON for degrees. Name the coordinate system with --crs.`;
      printWarnings([warning], stderr);
    }
    stderr.write(`Wrote    ${printable(targets.map(({ path }) => path).join(', '))}\n`);
  }
}
