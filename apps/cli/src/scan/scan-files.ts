import type { Column } from '@tmtb/geom/internal';
import {
  checkScanOptions,
  readLabelled,
  SCAN_FILE_KINDS,
  SCAN_STAGES,
  scanInput,
  scanLabelled,
  withWindow,
  type ScanReport,
} from 'tmtb/internal';
import { interruptibly } from '../interrupt.js';
import type { Job } from '../job.js';
import { Outputs, type AnswerFlags } from '../output/outputs.js';
import { alignColumns, linesOf } from '../report/layout.js';

/** Reads the cases and the controls, scans, and reports. */
export async function scanFiles(
  files: readonly string[],
  flags: AnswerFlags,
  job: Job,
): Promise<void> {
  const { open, progress } = job;
  const outputs = new Outputs(SCAN_FILE_KINDS, files, flags, job);
  checkScanOptions({ reach: flags.reach });
  const chosen = await readLabelled(open(files), withWindow(flags), open);
  const { groups, options } = await scanInput(chosen, flags, open);
  await outputs.fitTo(groups.reading);
  progress.show('Scanning');
  const { explain } = await interruptibly((shouldStop) =>
    scanLabelled(groups, {
      ...options,
      shouldStop,
      onProgress: ({ stage, done }) =>
        progress.update(() => `${SCAN_STAGES[stage]}: ${Math.floor(100 * done)}%`),
    }),
  );
  await outputs.write(explain(), { files: groups.reading.files }, ({ report }) => textOf(report));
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
