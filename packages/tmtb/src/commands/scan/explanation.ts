import type { Touch } from '@tmtb/core/internal';
import type { Prepared } from '../../prepare/prepared.js';
import { passesOf } from '../../report/passes.js';
import { settingOf, type Setting } from '../../report/setting.js';
import type { ScanReport } from './report.js';
import type { Scan, ScanOptions } from './types.js';

/** A track's closest approach and visits to the best circle. It is `skipped` if it counts as outside. */
export interface ScanTouch extends Touch {
  readonly isCase: boolean;
}

/** A scan, with all that a report or a map of it needs. */
export interface ScanExplanation extends Scan, Setting {
  /** One for each track of both groups, in the tracks' order. */
  readonly touches: ScanTouch[];
  readonly report: ScanReport;
}

export function explanationOfScan(
  prepared: Prepared,
  labels: readonly boolean[],
  options: ScanOptions,
  { answer, report }: { answer: Scan; report: ScanReport },
): ScanExplanation {
  // With a stay, a track may pass through the circle and still count as outside.
  const [cases, controls] = [answer.cases, answer.controls].map(({ ids }) => new Set(ids));
  let touches: ScanTouch[] | undefined;
  return {
    ...answer,
    ...settingOf(prepared, options),
    // Only maps and data files show them, and they take long enough to delay a stop.
    get touches() {
      return (touches ??= passesOf(prepared, answer.center, answer.radius).map((touch, track) => {
        const isCase = labels[track];
        return { ...touch, isCase, skipped: !(isCase ? cases : controls).has(touch.id) };
      }));
    },
    report,
  };
}
