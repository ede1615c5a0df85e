import { formatCount, formatLength } from '@tmtb/geom/internal';
import type { Source } from '@tmtb/io';
import type { CoverOptions } from 'tmtb/cover';
import {
  asFlag,
  COVER_FILE_KINDS,
  coverInput,
  coverJson,
  readInput,
  withWindow,
  respelled,
  type CoverFlags,
} from 'tmtb/internal';
import { Interrupt } from '../interrupt.js';
import { Outputs, type OutputFlags } from '../output/outputs.js';
import { printWarnings } from '../printable.js';
import { Progress } from '../progress.js';
import { sourcesOf } from '../sources.js';
import type { Streams } from '../streams.js';
import { coverText } from './cover-text.js';

/** Reads, places the sites, and reports. */
export async function coverFiles(
  files: readonly string[],
  flags: CoverFlags & OutputFlags & { readonly json?: boolean },
  streams: Streams,
): Promise<void> {
  const progress = new Progress(streams.stderr);
  const open = (named: readonly string[]): Source[] => sourcesOf(named, streams, progress);
  const outputs = new Outputs(COVER_FILE_KINDS, files, flags, streams, progress);
  const interrupt = new Interrupt();
  try {
    const reading = await readInput(open(files), withWindow(flags), open);
    await outputs.fitTo(reading);
    const { geographic } = reading;
    const { tracks, options } = await coverInput(reading, flags, open);

    progress.show('Placing sites');
    const { explainCover } = await import('tmtb/cover');
    const found = await explainCover(tracks, {
      ...options,
      shouldStop: interrupt.wasPressed,
      onProgress: (bounds) => progress.update(() => describeProgress(bounds, geographic)),
    });
    progress.clear();
    const result = respelled(found, asFlag);
    await outputs.write(result, { files: reading.files }, () => {
      streams.stdout.write(flags.json ? coverJson(result) : coverText(result));
      printWarnings(result.warnings, streams.stderr);
    });
  } finally {
    interrupt.release();
    progress.clear();
  }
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
