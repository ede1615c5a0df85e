import { pictureOfSolution, prose, tablesOfSolution, type Answer } from '@tmtb/core/internal';
import type { Ball } from '@tmtb/geom';
import { sausageDrawing } from '../../drawings/sausage-drawing.js';
import { option, type SolveOptions } from '../../options/types.js';
import type { Prepared } from '../../prepare/prepared.js';
import { describeBounds } from '../../report/report.js';
import type { Asked, Progress } from '../command.js';
import { ask } from './ask.js';
import { explanationOf } from './explanation.js';
import { jsonOf } from './json.js';
import { sectionsOf } from './sections.js';

/** After this long, a search whose ball is below a metre is most likely proving GPS noise. */
const LONG_SEARCH_MS = 2000;

export function run({ prepared, options, progress }: Omit<Asked<SolveOptions>, 'isCase'>): Answer {
  const start = Date.now();
  const onProgress: SolveOptions['onProgress'] = (bounds) =>
    progress(() => describeSearch(bounds, prepared, Date.now() - start));
  const result = explanationOf(ask(prepared, { ...options, onProgress }));
  return {
    report: result.report,
    sections: sectionsOf(result),
    picture: pictureOfSolution(result),
    tables: tablesOfSolution(result),
    json: jsonOf(result, prepared.files),
    sausage: () => sausageDrawing(result),
  };
}

export function describeSearch(
  { radius, lowerBound }: Pick<Ball, 'radius' | 'lowerBound'>,
  prepared: Prepared,
  elapsed: number,
): Progress {
  const show = (length: number): string => prepared.describeLength(length);
  return {
    text:
      prepared.geographic && radius < 1 && elapsed >= LONG_SEARCH_MS
        ? prose`Radius ${show(radius)} already; ${option('precision', 1, '1m')} skips the proof`
        : `Solving: ${describeBounds('radius', [radius, lowerBound], show)}`,
  };
}
