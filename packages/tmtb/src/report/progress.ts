import type { PlacementProgress } from '@tmtb/cover';
import { formatCount, formatLength } from '@tmtb/geom/internal';
import type { ScanProgress } from '@tmtb/scan';

/** The bounds of a search that is under way, as in "radius between 3 m and 40 m". */
export function describeBounds(
  { of, best, bound }: PlacementProgress,
  geographic: boolean,
): string {
  const show = (value: number): string =>
    of === 'radius' ? formatLength(value, geographic ? 'm' : 'input') : formatCount(value);
  return `${of} between ${show(Math.min(best, bound))} and ${show(Math.max(best, bound))}`;
}

/** What a scan is doing at each stage. */
export const SCAN_STAGES: Readonly<Record<ScanProgress['stage'], string>> = {
  sites: 'Looking for the best circle',
  shuffles: 'Trying the shuffled labels',
};
