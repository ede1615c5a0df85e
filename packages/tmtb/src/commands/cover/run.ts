import {
  formatCount,
  formatLength,
  pictureOfCover,
  tablesOfCover,
  visitColumns,
  type Answer,
  type Block,
} from '@tmtb/core/internal';
import { resolutionOf } from '@tmtb/geom/internal';
import type { CoverOptions } from '../../options/types.js';
import { jsonFieldsOf } from '../../report/json.js';
import { describeBounds, placeColumns } from '../../report/report.js';
import type { Asked } from '../command.js';
import { explainPrepared, type CoverExplanation } from './explanation.js';

export async function run({ prepared, options, progress }: Asked<CoverOptions>): Promise<Answer> {
  const onProgress: CoverOptions['onProgress'] = ({ of, best, bound }) => {
    const show = of === 'radius' ? (end: number) => prepared.describeLength(end) : formatCount;
    progress(() => ({ text: `Placing sites: ${describeBounds(of, [best, bound], show)}` }));
  };
  const result = await explainPrepared(prepared, { ...options, onProgress });
  const { report } = result;
  return {
    report,
    sections: [{ facts: [...report.circle, ...report.findings] }, ...siteBlocks(result)],
    picture: pictureOfCover(result),
    tables: tablesOfCover(result),
    json: jsonFieldsOf({ ...result, touches: undefined }),
  };
}

/** Where each site is, and which tracks it serves. */
function siteBlocks(result: CoverExplanation): Block[] {
  const sites = [
    ...result.sites.map((site, i) => ({ ...site, label: `Site ${i + 1}` })),
    ...result.existing.map((site, i) => ({ ...site, label: `Built ${i + 1}` })),
  ];
  if (sites.length === 0) return [];
  const resolution = resolutionOf(result);
  const names = sites.map(({ name = '' }) => name);
  const table = [
    { heading: '', cells: sites.map(({ label }) => label) },
    ...placeColumns({ ...result, center: sites[0].center }, sites),
    {
      heading: 'radius',
      cells: sites.map(({ radius }) => formatLength(radius, result.unit, resolution)),
    },
    { heading: 'tracks', cells: sites.map(({ tracks }) => formatCount(tracks.length)) },
    ...visitColumns(sites),
    ...(names.some(Boolean) ? [{ heading: 'name', cells: names }] : []),
  ];
  return [{ table }, { facts: sites.map(({ label, tracks }) => ({ label, items: tracks })) }];
}
