import {
  badOption,
  badTracks,
  prose,
  sizeOf,
  spell,
  type Point,
  type Text,
} from '@tmtb/geom/internal';
import type { Reading } from '@tmtb/io';
import { scanFor } from '@tmtb/scan/internal';
import { pose, toolsFor } from '../ask.js';
import { checkValues } from '../options/check.js';
import { option, type Tracks } from '../options/types.js';
import { Prepared } from '../prepare/prepared.js';
import { describeWindow } from '../prepare/trim/window.js';
import { knownPlaces } from '../questions/at.js';
import { misplacedAreas } from '../questions/places/misplaced.js';
import { exactDuration } from '../questions/time/exact-duration.js';
import { explanationOfScan, type ScanExplanation } from './explanation.js';
import { unlikeTracking } from './fairness.js';
import { labelled, type Labelled } from './groups.js';
import { reportOnScan, type ScanReport } from './report.js';
import { siteOf } from './site.js';
import { staying } from './stay.js';
import type { Scan, ScanOptions } from './types.js';
import { ignoredByScan, warningsAboutScan } from './warnings.js';

/**
 * The circle that best sets the cases apart from the controls, and how often chance does as well.
 *
 * No circle within the reach scores higher whose rim is an eighth of the reach from every track's
 * closest approach. A control with a case's id and first fix is that case, and is left out.
 *
 * @example
 * const { center, radius, p } = scan(sick, healthy, { reach: 200, geographic: true });
 *
 * @throws {InputError} If the tracks or options are unusable, or the scan would be too large.
 */
export function scan(
  cases: Tracks | Reading,
  controls: Tracks | Reading,
  options: ScanOptions,
): Scan {
  checkScanOptions(options);
  return scanLabelled(labelled(cases, controls, options), options).answer;
}

/** What {@link scan} returns, and where and when each track comes closest to the best circle. */
export function explainScan(
  cases: Tracks | Reading,
  controls: Tracks | Reading,
  options: ScanOptions,
): ScanExplanation {
  checkScanOptions(options);
  return scanLabelled(labelled(cases, controls, options), options).explain();
}

export function checkScanOptions(options: Partial<ScanOptions> = {}): void {
  checkValues(options);
  if (options.reach !== undefined) return;
  throw badOption(
    prose`A scan needs the largest radius to try: how near a track must come to be exposed. Give it as in ${option('reach', 200, '200m')}.`,
  );
}

/** The same for one set of tracks that holds both groups, with the answer in words too. */
export function scanLabelled(
  { reading, isCase: labels }: Labelled,
  options: ScanOptions,
): { answer: Scan; report: ScanReport; explain: () => ScanExplanation } {
  const prepared = new Prepared(reading, { ...options, where: undefined, onProgress: undefined });
  const { positions, dropped, emptied } = prepared.trimmed;
  const isCase = positions?.map((track) => labels[track]) ?? labels;
  checkGroups(prepared, labels, isCase);

  const { reach, permutations, seed, sites: count, onProgress, stay, at, avoid, within } = options;
  const limits = { at, avoid, within };
  const posed = [...pose(prepared, limits).values()];
  const places = at && knownPlaces(prepared, at);
  const centers = places?.map(({ center }) => prepared.fromInput(center));
  const { timeLimit, shouldStop } = options;
  const tools = toolsFor(prepared, { timeLimit, shouldStop }, posed);
  const request = {
    ...tools.request,
    ...{ reach, permutations, seed, sites: count, onProgress },
    at: centers,
    exposure: stay ? staying(prepared, stay, reach) : undefined,
    unit: prepared.unit,
  };
  const { circles, ...test } = scanFor(prepared.space, isCase, request, tools.clock);
  const given = posed.flatMap((one) => one.limits ?? []);
  if (stay) given.push(`staying ${exactDuration(stay)} or more`);
  if (circles.length === 0 && test.stopped) {
    throw badOption(
      prose`The scan stopped before it found a circle with a case in it. Give it longer with ${option('timeLimit')}.`,
    );
  }
  if (circles.length === 0) {
    throw badOption(
      prose`No case counts as within ${prepared.describeLength(reach)} of any centre (${given.join(', ')}). Check those limits, or give a larger ${option('reach')}.`,
    );
  }

  const sites = circles.map((circle) => {
    const isHere = (center: Point): boolean => center.every((x, axis) => x === circle.center[axis]);
    const name = centers && places?.[centers.findIndex(isHere)].name;
    return {
      ...siteOf(prepared, isCase, circle, {
        ...limits,
        stay: stay || undefined,
        shouldStop: tools.clock.isSpent,
      }),
      ...(name && { name }),
    };
  });
  const found = {
    ...sites[0],
    reach,
    ...test,
    ...(count !== undefined && { sites }),
    unit: prepared.unit,
    input: { ...sizeOf(prepared.given), dropped, emptied },
  };
  const warnings: Text[] = [
    ...prepared.trimmed.warnings,
    ...ignoredByScan(options),
    ...posed.flatMap((one) =>
      one.places ? misplacedAreas(prepared, one.places, found.ball.center) : [],
    ),
    ...unlikeTracking(prepared, isCase),
    ...warningsAboutScan(prepared, found, count),
  ];
  const answer = { ...found, warnings: warnings.map((warning) => spell(warning)) };
  const told = { answer, report: reportOnScan(prepared, options, given, answer, warnings) };
  return { ...told, explain: () => explanationOfScan(prepared, isCase, options, told) };
}

function checkGroups(
  { trimmed: { window } }: Prepared,
  given: readonly boolean[],
  left: readonly boolean[],
): void {
  if (!given.includes(false)) {
    throw badTracks(
      'There are no controls: every track is a case. A scan needs unaffected tracks to compare them with.',
    );
  }
  for (const label of [true, false]) {
    if (!window || left.includes(label)) continue;
    throw badOption(
      prose`No ${label ? 'case' : 'control'} has a fix ${describeWindow(window)}. Widen the window with ${option('from')} and ${option('to')}.`,
    );
  }
}
