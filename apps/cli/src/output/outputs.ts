import { inputError } from '@tmtb/geom/internal';
import type { FileRead, Reading } from '@tmtb/io';
import {
  FILE_KINDS,
  filesNamedBy,
  sausageDrawing,
  type Explanation,
  type FileKind,
  type QuestionFlags,
} from 'tmtb/internal';
import { printable, printWarnings } from '../printable.js';
import type { Progress } from '../progress.js';
import type { Streams } from '../streams.js';
import { targetsOf, titleOf, writeTargets, type Target } from './targets.js';

export interface OutputFlags {
  readonly output?: readonly string[];
  readonly ghosts?: boolean;
}

/** The files that `tmtb -o` writes. Each fault is raised as soon as it can be known. */
export class Outputs {
  private readonly targets: Target<FileKind>[];

  constructor(
    private readonly files: readonly string[],
    private readonly flags: OutputFlags & QuestionFlags & { readonly example?: boolean },
    private readonly streams: Streams,
    private readonly progress: Progress,
  ) {
    const inputs = [...files, ...filesNamedBy(flags)];
    this.targets = targetsOf(flags.output ?? [], FILE_KINDS, inputs, streams);
    const isDrawn = this.targets.some(({ drawn }) => drawn);
    if (flags.ghosts && !(flags.method === 'approx' && isDrawn)) {
      throw inputError(
        'BAD_OPTION',
        '--ghosts draws what the approx method searches. Add --method approx, and -o with an .svg or .html file.',
      );
    }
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
  async write(result: Explanation, files: readonly FileRead[], report: () => void): Promise<void> {
    const { targets, flags, progress } = this;
    if (targets.length === 0) return report();
    const title = flags.example ? 'a simulated herd' : titleOf(this.files);
    try {
      progress.show('Writing');
      const sausage = flags.ghosts ? sausageDrawing(result) : undefined;
      await writeTargets(targets, ({ write }) => write(result, { title, files, sausage }));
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
