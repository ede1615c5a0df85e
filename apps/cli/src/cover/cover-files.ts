import {
  COVER_FILE_KINDS,
  coverInput,
  describeBounds,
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
      onProgress: (bounds) =>
        progress.update(
          () =>
            `Placing sites: ${describeBounds(bounds, geographic)}; Ctrl-C takes the best so far`,
        ),
    }),
  );
  await outputs.write(found, { files: reading.files }, coverText);
}
