import type { Reading } from '@tmtb/io';
import { resultJson } from '@tmtb/io/internal';
import { resultGeoJson, resultKml, touchesCsv } from '@tmtb/io/write';
import { describeQuestion, InputError, sausageDrawing } from 'tmtb/internal';
import { printable, printWarnings } from '../printable.js';
import type { Progress } from '../progress.js';
import type { QuestionFlags } from '../question.js';
import type { Answer } from '../report/answer.js';
import type { Streams } from '../streams.js';
import { drawingFormats } from './drawings.js';
import { targetsOf, titleOf, writeTargets, type Formats, type Target } from './targets.js';

export interface OutputFlags {
  readonly output?: readonly string[];
  readonly ghosts?: boolean;
}

interface Solved extends Answer {
  readonly title: string;
  readonly ghosts?: boolean;
}

const DRAWINGS = drawingFormats(({ ball, title, warnings, question, ghosts }: Solved) => [
  ball,
  {
    title,
    warnings,
    skip: question.skip,
    limits: describeQuestion(ball, question),
    sausage: ghosts ? sausageDrawing(ball) : undefined,
  },
]);

const FORMATS: Formats<Solved> = {
  ...DRAWINGS,
  '.geojson': ({ ball }) => resultGeoJson(ball),
  '.kml': ({ ball }) => resultKml(ball),
  '.csv': ({ ball }) => touchesCsv(ball),
  '.json': resultJson,
};

/** The files that `tmtb -o` writes. Each fault is raised as soon as it can be known. */
export class Outputs {
  private readonly targets: Target<Solved>[];

  constructor(
    private readonly files: readonly string[],
    private readonly flags: OutputFlags & QuestionFlags & { readonly example?: boolean },
    private readonly streams: Streams,
    private readonly progress: Progress,
  ) {
    const { output = [], avoid = [], within = [], controls = [] } = flags;
    const areas = avoid.filter((place) => typeof place === 'string');
    this.targets = targetsOf(
      output,
      FORMATS,
      [...files, ...areas, ...within, ...controls],
      streams,
    );
    const isDrawn = this.targets.some(({ extension }) => extension in DRAWINGS);
    if (flags.ghosts && !(flags.method === 'approx' && isDrawn)) {
      throw new InputError(
        '--ghosts draws what the approx method searches. Add --method approx, and -o with an .svg or .html file.',
      );
    }
  }

  /** Throws if a file has no place for these tracks. */
  checkFit({ geographic }: Reading): void {
    const file = this.pathOf('.kml');
    if (file === undefined || geographic) return;
    throw new InputError(
      `${file}: KML needs longitude and latitude, and these tracks are planar. Name their coordinate system with --crs, or write .svg or .html.`,
      { file },
    );
  }

  /** Files come first, as a reader such as `head` may end the command. The report comes in any case. */
  async write(answer: Answer, report: () => void): Promise<void> {
    const { targets, flags, progress } = this;
    if (targets.length === 0) return report();
    const title = flags.example ? 'a simulated herd' : titleOf(this.files);
    try {
      progress.show('Writing');
      await writeTargets(targets, { ...answer, title, ghosts: flags.ghosts });
    } finally {
      progress.clear();
      report();
    }
    const { stderr } = this.streams;
    const file = this.pathOf('.geojson');
    if (file !== undefined && !answer.reading.geographic) {
      const warning = `${file} has planar coordinates, but most programs take GeoJSON for degrees. Name the coordinate system with --crs.`;
      printWarnings([warning], stderr);
    }
    stderr.write(`Wrote    ${printable(targets.map(({ path }) => path).join(', '))}\n`);
  }

  private pathOf(extension: string): string | undefined {
    return this.targets.find((target) => target.extension === extension)?.path;
  }
}
