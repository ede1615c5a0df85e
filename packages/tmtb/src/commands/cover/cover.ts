import { spell } from '@tmtb/core/internal';
import { sizeOf, type Point } from '@tmtb/geom/internal';
import { placeSitesIn, type PlacedSite, type Placement } from '@tmtb/cover/internal';
import type { Reading } from '@tmtb/io';
import { checkOptions } from '../../options/check.js';
import type { CoverOptions, Tracks } from '../../options/types.js';
import { Prepared } from '../../prepare/prepared.js';
import { knownPlaces } from '../../questions/at.js';
import { places } from '../../questions/places/places.js';
import { warningsAboutSites } from '../../report/site-warnings.js';
import { COVER_OPTIONS } from './options.js';
import { reportOnCover, type CoverReport } from './report.js';
import { adviseOnStops, checkStay, durationsOf, servable, visitsAt } from './stopping.js';

/** A site, with the ids of the tracks that it serves. */
export interface CoverSite extends PlacedSite<string> {
  /** The name that it had in `at` or `existing`. */
  readonly name?: string;
  /** How many visits its tracks pay it, within `reach`, or else within the cover's `radius`. */
  readonly visits: number;
  /** The seconds that those visits last in all. Absent if they have no times, and with `ends`. */
  readonly timeSpent?: number;
}

/** What {@link cover} finds. All but `report` is what `tmtb cover --json` prints. */
export interface Cover extends Placement<string> {
  readonly sites: CoverSite[];
  readonly existing: CoverSite[];
  /** With `m`, centres are longitude and latitude. */
  readonly unit: 'm' | 'input';
  /** The tracks and fixes that were used, and how many fixes were dropped for each reason. */
  readonly input: {
    readonly tracks: number;
    readonly fixes: number;
    readonly dropped: Readonly<Record<string, number>>;
  };
  readonly warnings: string[];
  readonly report: CoverReport;
}

/**
 * Several sites that together serve the tracks: the fewest for a `reach`, the least radius for a
 * number of `sites`, or the most tracks for both. The answer says whether it is proven.
 *
 * @example
 * (await cover([[[0, 0]], [[2, 0]], [[9, 0]]], { reach: 1 })).sites.length; // 2
 *
 * @throws {InputError} If the tracks or options are unusable.
 */
export async function cover(tracks: Tracks | Reading, options: CoverOptions = {}): Promise<Cover> {
  return (await coverPrepared(prepareFor(tracks, options), options)).answer;
}

export function prepareFor(tracks: Tracks | Reading, options: CoverOptions): Prepared {
  checkOptions(options, COVER_OPTIONS);
  return new Prepared(tracks, { ...options, onProgress: undefined });
}

/** `found` is the same answer with tracks by position, since a program may give several one id. */
export async function coverPrepared(
  prepared: Prepared,
  options: CoverOptions,
): Promise<{ answer: Cover; found: Placement }> {
  const served = servable(prepared, options);
  checkStay(prepared, options);
  const areas = places.pose(served, { avoid: options.avoid, within: options.within });
  const at = options.at && namedPoints(served, options.at, 'at');
  const existing = options.existing?.length === 0 ? undefined : options.existing;
  const built = existing && namedPoints(served, existing, 'existing');
  const { reach, sites, skip, stay, timeLimit, shouldStop, onProgress } = options;
  const found = await placeSitesIn(served.space, {
    ...areas?.request,
    ...{ reach, sites, skip, stay, timeLimit, shouldStop, onProgress },
    at: at?.map(({ point }) => point),
    existing: built?.map(({ point }) => point),
  });

  const ids = (list: readonly number[]): string[] => list.map((track) => prepared.idOf(track));
  const counted = [...found.sites, ...found.existing].map((site) => ({
    ...site,
    radius: reach ?? found.radius,
  }));
  const visits = visitsAt(served, counted);
  const describe = (site: PlacedSite, index: number, name?: string): CoverSite => {
    const durations = options.ends ? [] : durationsOf(visits[index]);
    return {
      center: prepared.toInput(site.center),
      radius: site.radius,
      ...(name && { name }),
      tracks: ids(site.tracks),
      visits: visits[index].length,
      ...(durations.length > 0 && { timeSpent: durations.reduce((sum, one) => sum + one) }),
    };
  };
  const names = new Map(at?.map(({ point, name }) => [point.join(), name]));
  const named = {
    ...found,
    sites: found.sites.map((site, i) => describe(site, i, names.get(site.center.join()))),
    existing: found.existing.map((site, i) =>
      describe(site, found.sites.length + i, built?.[i].name),
    ),
    unserved: ids(found.unserved),
    unreachable: ids(found.unreachable),
  };
  const general = [
    ...warningsAboutSites(served, options, COVER_OPTIONS, counted, 'site'),
    ...adviseOnStops(prepared, options, visits.flat()),
  ];
  const report = reportOnCover(
    named,
    { prepared, options, areas, candidates: at?.length },
    general,
  );
  const answer = {
    ...named,
    unit: prepared.unit,
    input: { ...sizeOf(prepared.given), dropped: prepared.trimmed.dropped },
    warnings: report.warnings.map((warning) => spell(warning)),
    report,
  };
  return { answer, found };
}

/** Checks known places, and gives their points as the search has them. */
function namedPoints(
  prepared: Prepared,
  given: NonNullable<CoverOptions['at']>,
  key: 'at' | 'existing',
): { point: Point; name?: string }[] {
  return knownPlaces(prepared, given, key).map(({ center, name }) => ({
    point: prepared.space.chartAt(prepared.fromInput(center)).center,
    name,
  }));
}
