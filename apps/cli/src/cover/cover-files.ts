import { formatCount, formatLength } from '@tmtb/geom/internal';
import type { CoverOptions } from 'tmtb/cover';
import {
  COVER_FILE_KINDS,
  coverInput,
  readInput,
  withWindow,
  type CoverFlags,
} from 'tmtb/internal';
import { interruptibly } from '../interrupt.js';
import type { Job } from '../job.js';
import { Outputs, type AnswerFlags } from '../output/outputs.js';
import { coverText } from './cover-text.js';

/** Reads, places the sites, and reports. */
export async function coverFiles(
  files: readonly string[],
  flags: CoverFlags & AnswerFlags,
  job: Job,
): Promise<void> {
  const { open, progress } = job;
  const outputs = new Outputs(COVER_FILE_KINDS, files, flags, job);
  const reading = await readInput(open(files), withWindow(flags), open);
  await outputs.fitTo(reading);
  const { geographic } = reading;
  const { tracks, options } = await coverInput(reading, flags, open);

  progress.show('Placing sites');
  const { explainCover } = await import('tmtb/cover');
  const found = await interruptibly((shouldStop) =>
    explainCover(tracks, {
      ...options,
      shouldStop,
      onProgress: (bounds) => progress.update(() => describeProgress(bounds, geographic)),
    }),
  );
  await outputs.write(found, { files: reading.files }, coverText);
}

function describeProgress(
  { of, best, bound }: Parameters<NonNullable<CoverOptions['onProgress']>>[0],
  geographic: boolean,
): string {
  const show = (value: number): string =>
    of === 'radius' ? formatLength(value, geographic ? 'm' : 'input') : formatCount(value);
  const range = `between ${show(Math.min(best, bound))} and ${show(Math.max(best, bound))}`;
  return `Placing sites: ${of} ${range}; Ctrl-C takes the best so far`;
}
