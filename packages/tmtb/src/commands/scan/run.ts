import {
  finish,
  formatLength,
  pictureOfScan,
  tablesOfScan,
  type Answer,
  type Block,
  type Column,
} from '@tmtb/core/internal';
import { resolutionOf } from '@tmtb/geom/internal';
import { jsonFieldsOf } from '../../report/json.js';
import { placeColumns } from '../../report/report.js';
import type { Asked } from '../command.js';
import type { ScanExplanation } from './explanation.js';
import { scanPrepared } from './scan.js';
import type { ScanOptions } from './types.js';

const STAGES = { sites: 'Looking for the best circle', shuffles: 'Trying the shuffled labels' };

export function run({ prepared, isCase, options, progress, threads }: Asked<ScanOptions>): Answer {
  const scanning = scanPrepared(
    prepared,
    isCase,
    {
      ...options,
      onProgress: ({ stage, done }) => progress(() => ({ text: STAGES[stage], share: done })),
    },
    threads,
  );
  const scanned = finish(scanning);
  const result = scanned.explain();
  const { report } = result;
  return {
    report,
    sections: [
      { title: report.verdict },
      { facts: report.circle },
      { table: report.counts },
      { facts: report.findings },
      ...(report.sites ? [siteTable(result, report.sites)] : []),
    ],
    picture: pictureOfScan(result),
    tables: tablesOfScan(result),
    json: jsonFieldsOf(scanned.answer),
  };
}

function siteTable(result: ScanExplanation, more: readonly Column[]): Block {
  const { sites = [], unit } = result;
  const resolution = resolutionOf(result);
  return {
    title: 'Sites that do not overlap (new: cases in no earlier site)',
    table: [
      {
        heading: '  site',
        cells: sites.map(({ name }, i) => `  ${i + 1}${name ? ` ${name}` : ''}`),
      },
      ...(sites.every(({ name }) => name) ? [] : placeColumns(result, sites)),
      {
        heading: 'radius',
        cells: sites.map(({ radius }) => formatLength(radius, unit, resolution)),
      },
      ...more,
    ],
  };
}
