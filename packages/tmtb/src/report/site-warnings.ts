import type { Text } from '@tmtb/core/internal';
import type { Point } from '@tmtb/geom';
import { adviseOnSuspects } from '../advice/suspects.js';
import { ignoredOptions } from '../options/check.js';
import type { Option } from '../options/option.js';
import type { SolveOptions } from '../options/types.js';
import type { Prepared } from '../prepare/prepared.js';
import { touching } from '../questions/criterion.js';
import { misplacedAreas } from '../questions/places/misplaced.js';
import { places } from '../questions/places/places.js';
import { inTime } from '../questions/time/in-time.js';

/** A site in the coordinates of the search, and the tracks that an answer counts there. */
export interface CountedSite {
  readonly center: Point;
  /** How near a track must come to count. */
  readonly radius: number;
  readonly tracks: readonly number[];
}

type Limits = Pick<SolveOptions, 'avoid' | 'within' | 'stay' | 'maxGap' | 'maxSpeed'>;

/**
 * What is worth saying of any command's sites: what reading left out, which options were ignored,
 * areas in the wrong coordinates, and tracks that count only by a long gap or a wild fix.
 *
 * @param noun What the command calls a site.
 */
export function warningsAboutSites(
  prepared: Prepared,
  options: Limits,
  heeded: readonly Option[],
  sites: readonly CountedSite[],
  noun: string,
): Text[] {
  const { avoid, within } = options;
  const stay = heeded.some(({ key }) => key === 'stay') && options.stay;
  const areas = places.pose(prepared, { avoid, within })?.places;
  const criterion = stay ? inTime(prepared.space, { stay }) : touching(prepared);
  const first = prepared.toInput([...(sites.at(0)?.center ?? [0, 0, 0])]);
  const reliedOn = sites.map(({ center, radius, tracks }) => {
    const chart = prepared.space.chartAt(center);
    const visits = criterion.countingVisits?.({ center: [...center], radius });
    const approaches = tracks.map((track) => {
      const counting = visits?.[track];
      const segment = counting?.nearestLeg ?? chart.nearestSegment(track);
      return { track, segment, fraction: chart.approach(segment).fraction, counting };
    });
    return { center: [...center], radius, approaches };
  });
  return [
    ...prepared.trimmed.warnings,
    ...ignoredOptions(options, heeded),
    ...(areas ? misplacedAreas(prepared, areas, first) : []),
    ...adviseOnSuspects({ prepared, options, criterion, noun, sites: reliedOn }),
  ];
}
