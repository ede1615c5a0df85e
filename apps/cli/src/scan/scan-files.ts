import type { Column } from '@tmtb/geom/internal';
import type { Source } from '@tmtb/io';
import {
  asFlag,
  checkScanOptions,
  readLabelled,
  respelled,
  SCAN_FILE_KINDS,
  scanInput,
  scanJson,
  scanLabelled,
  type QuestionFlags,
  type ScanReport,
} from 'tmtb/internal';
import type { ScanProgress } from 'tmtb/scan';
import { Outputs, type OutputFlags } from '../output/outputs.js';
import { printWarnings } from '../printable.js';
import { Progress } from '../progress.js';
import { alignColumns, linesOf } from '../report/layout.js';
import { sourcesOf } from '../sources.js';
import type { Streams } from '../streams.js';

export interface ScanFlags extends QuestionFlags, OutputFlags {
  readonly json?: boolean;
}

/** Reads the cases and the controls, scans, and reports. */
export async function scanFiles(
  files: readonly string[],
  flags: ScanFlags,
  streams: Streams,
): Promise<void> {
  const progress = new Progress(streams.stderr);
  const open = (named: readonly string[]): Source[] => sourcesOf(named, streams, progress);
  const outputs = new Outputs(SCAN_FILE_KINDS, files, flags, streams, progress);
  try {
    checkScanOptions({ reach: flags.reach });
    const chosen = await readLabelled(open(files), flags, open);
    const { groups, options } = await scanInput(chosen, flags, open);
    await outputs.fitTo(groups.reading);
    progress.show('Scanning');
    const { explain } = scanLabelled(groups, {
      ...options,
      onProgress: (state) => progress.update(() => describeScan(state)),
    });
    const result = respelled(explain(), asFlag);
    progress.clear();
    await outputs.write(result, { files: groups.reading.files }, () => {
      streams.stdout.write(flags.json ? scanJson(result) : textOf(result.report));
      printWarnings(result.warnings, streams.stderr);
    });
  } finally {
    progress.clear();
  }
}

function describeScan({ stage, done }: ScanProgress): string {
  const task = stage === 'sites' ? 'Looking for the best circle' : 'Trying the shuffled labels';
  return `${task}: ${Math.floor(100 * done)}%`;
}

function textOf({ verdict, circle, counts, findings, sites, input }: ScanReport): string {
  const blocks = [
    [verdict],
    linesOf(circle),
    tableOf(counts),
    linesOf(findings),
    ...(sites
      ? [['Sites that do not overlap (new: cases in no earlier site)', ...tableOf(sites)]]
      : []),
    linesOf(input),
  ];
  return `${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}

function tableOf(columns: readonly Column[]): string[] {
  const rows = columns[0].cells.map((_, row) => columns.map(({ cells }) => cells[row]));
  return alignColumns([columns.map(({ heading }) => heading), ...rows]);
}
