import {
  badOption,
  badTracks,
  finish,
  finishAsync,
  prose,
  spell,
  withCrew,
  type Steps,
  type Text,
  type Threads,
} from '@tmtb/core/internal';
import { sizeOf, type Point } from '@tmtb/geom/internal';
import type { Reading } from '@tmtb/io';
import { Design, scanFor } from '@tmtb/scan/internal';
import { pose, toolsFor } from '../../questions/pose.js';
import { checkOptions } from '../../options/check.js';
import { option, type Tracks } from '../../options/types.js';
import { Prepared } from '../../prepare/prepared.js';
import { knownPlaces } from '../../questions/at.js';
import { exactDuration } from '../../questions/time/exact-duration.js';
import { warningsAboutSites } from '../../report/site-warnings.js';
import { warnOfCompanions } from '../../study/companions.js';
import { unlikeTracking } from '../../study/fairness.js';
import { describeStudy, oddsWithinStrata, studyOf, warningsAboutStudy } from '../../study/study.js';
import { explanationOfScan, type ScanExplanation } from './explanation.js';
import { labelled } from '../../prepare/groups.js';
import { missingForScan, SCAN_OPTIONS } from './options.js';
import { reportOnScan } from './report.js';
import { siteOf } from './site.js';
import { staying } from './stay.js';
import type { Scan, ScanOptions } from './types.js';
import { warningsAboutScan } from './warnings.js';

/** From code, the two groups come as arguments, and no option chooses them. */
const HEEDED = SCAN_OPTIONS.filter(({ key }) => key !== 'controls' && key !== 'where');

/**
 * The circle that best sets the cases apart from the controls, and how often chance does as well.
 *
 * It tries every radius up to the reach, about the centres of a fine lattice. So a circle that it
 * misses can score higher only if some track's closest approach lies within an eighth of the reach
 * of that circle's edge. A control with a case's id and first fix is that case, and is left out.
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
  return finish(scanGroups(cases, controls, options)).answer;
}

/**
 * What {@link scan} returns, bit for bit. Timers and events go on meanwhile, and with `threads` a
 * scan that lasts over half a second uses every core.
 *
 * @example
 * import { threads } from 'tmtb/threads';
 * const { center, p } = await scanAsync(sick, healthy, { reach: 200, geographic: true }, threads);
 */
export async function scanAsync(
  cases: Tracks | Reading,
  controls: Tracks | Reading,
  options: ScanOptions,
  threads?: Threads,
): Promise<Scan> {
  return (await finishAsync(scanGroups(cases, controls, options, threads))).answer;
}

/** What {@link scan} returns, and where and when each track comes closest to the best circle. */
export function explainScan(
  cases: Tracks | Reading,
  controls: Tracks | Reading,
  options: ScanOptions,
): ScanExplanation {
  // The copy is plain data, with its touches worked out.
  return { ...finish(scanGroups(cases, controls, options)).explain() };
}

interface Scanned {
  readonly answer: Scan;
  explain(): ScanExplanation;
}

function scanGroups(
  cases: Tracks | Reading,
  controls: Tracks | Reading,
  options: ScanOptions,
  threads?: Threads,
): Steps<Scanned> {
  const lacking = missingForScan(options ?? {});
  if (lacking) throw badOption(lacking);
  checkOptions(options, SCAN_OPTIONS);
  const { reading, isCase } = labelled(cases, controls, options);
  const prepared = new Prepared(
    reading,
    { ...options, where: undefined, onProgress: undefined },
    isCase,
  );
  return scanPrepared(prepared, isCase, options, threads);
}

/** The same for one set of tracks that holds both groups. */
export function* scanPrepared(
  prepared: Prepared,
  labels: readonly boolean[],
  options: ScanOptions,
  threads?: Threads,
): Steps<Scanned> {
  const { dropped, emptied } = prepared.trimmed;
  const study = studyOf(prepared, labels, options);
  const [{ isCase }, design] = [study, new Design(study)];
  if (!labels.includes(false)) {
    throw badTracks(
      'There are no controls: every track is a case. A scan needs unaffected tracks to compare them with.',
    );
  }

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
    design,
    at: centers,
    exposure: stay ? staying(prepared, stay, reach) : undefined,
    unit: prepared.unit,
  };
  const { space } = prepared;
  const {
    circles,
    ties = [],
    ...test
  } = yield* withCrew(space.tracks, threads, (crew) =>
    scanFor(space, isCase, request, tools.clock, crew),
  );
  const given = posed.flatMap((one) => one.limits ?? []);
  if (stay) given.push(`staying ${exactDuration(stay)} or more`);
  given.push(...describeStudy(study, options));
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
      ...(study.strata && { adjustedOddsRatio: oddsWithinStrata(study, circle.inside) }),
    };
  });
  const found = {
    ...sites[0],
    reach,
    ...test,
    ...(ties.length > 0 && {
      ties: ties.map(({ center, radius }) => ({ center: prepared.toInput(center), radius })),
    }),
    ...(count !== undefined && { sites }),
    unit: prepared.unit,
    input: { ...sizeOf(prepared.given), dropped, emptied },
  };
  const counted = circles.map(({ center, inside }) => ({
    ...{ center, radius: reach },
    tracks: inside.filter((track) => isCase[track]),
  }));
  const warnings: Text[] = [
    ...warningsAboutSites(prepared, options, HEEDED, counted, prepared.shape),
    ...warningsAboutStudy(study, design),
    ...(study.group ? [] : warnOfCompanions(prepared, isCase, reach, tools.clock.isOver)),
    ...unlikeTracking(prepared, isCase, tools.clock.isOver),
    ...warningsAboutScan(prepared, found, design.isPlain, count),
  ];
  const answer = { ...found, warnings: warnings.map((warning) => spell(warning)) };
  const told = { answer, report: reportOnScan(prepared, options, given, answer, warnings) };
  return { answer, explain: () => explanationOfScan(prepared, isCase, options, told) };
}
