import { formatCount, formatLength, spell } from '@tmtb/geom/internal';
import type { Source } from '@tmtb/io';
import { jsonText } from '@tmtb/io/internal';
import type { CoverOptions } from 'tmtb/cover';
import { asFlag, coverInput, readInput, type CoverFlags } from 'tmtb/internal';
import { Interrupt } from '../interrupt.js';
import { printWarnings } from '../printable.js';
import { Progress } from '../progress.js';
import { sourcesOf } from '../sources.js';
import type { Streams } from '../streams.js';
import { coverText } from './cover-text.js';

/** Reads, places the sites, and reports. */
export async function coverFiles(
  files: readonly string[],
  flags: CoverFlags & { readonly json?: boolean },
  streams: Streams,
): Promise<void> {
  const progress = new Progress(streams.stderr);
  const open = (named: readonly string[]): Source[] => sourcesOf(named, streams, progress);
  const interrupt = new Interrupt();
  try {
    const reading = await readInput(open(files), flags, open);
    const { geographic } = reading;
    const { tracks, options } = await coverInput(reading, flags, open);

    progress.show('Placing sites');
    const { cover } = await import('tmtb/cover');
    const result = await cover(tracks, {
      ...options,
      shouldStop: interrupt.wasPressed,
      onProgress: (bounds) => progress.update(() => describeProgress(bounds, geographic)),
    });
    progress.clear();
    const warnings = result.report.warnings.map((text) => spell(text, asFlag));
    streams.stdout.write(
      flags.json ? jsonText({ ...result, warnings, report: undefined }) : coverText(result),
    );
    printWarnings(warnings, streams.stderr);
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
