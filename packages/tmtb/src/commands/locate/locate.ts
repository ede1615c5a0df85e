import {
  badOption,
  finish,
  finishAsync,
  prose,
  spell,
  withCrew,
  type Steps,
  type Text,
  type Threads,
} from '@tmtb/core/internal';
import { sizeOf } from '@tmtb/geom/internal';
import type { Reading } from '@tmtb/io';
import { locateFor, type Presence } from '@tmtb/locate/internal';
import { Design } from '@tmtb/scan/internal';
import { checkOptions } from '../../options/check.js';
import { option, type Tracks } from '../../options/types.js';
import { casesAlone, labelled } from '../../prepare/groups.js';
import { Prepared } from '../../prepare/prepared.js';
import { knownPlaces } from '../../questions/at.js';
import { pose, toolsFor } from '../../questions/pose.js';
import { warningsAboutSites } from '../../report/site-warnings.js';
import { warnOfCompanions } from '../../study/companions.js';
import { unlikeTracking } from '../../study/fairness.js';
import { describeStudy, studyOf, warningsAboutStudy } from '../../study/study.js';
import { requireDateOrder } from '../../prepare/trim/trim.js';
import { LOCATE_OPTIONS, missingForLocate } from './options.js';
import type { GroupPresence, Located, LocateOptions } from './types.js';
import { warningsAboutMap } from './warnings.js';

/** From code, the two groups come as arguments, and no option chooses them. */
const HEEDED = LOCATE_OPTIONS.filter(({ key }) => key !== 'controls' && key !== 'where');

/**
 * A map of where the cases' common source may be, and the region that holds it with a stated chance.
 *
 * It allows for straying between fixes, for GPS error, and for cases that were never there. With
 * cases alone, a place that everyone visits looks the same as a source.
 *
 * @example
 * const { center, region, p } = locate(sick, healthy, { reach: 200, geographic: true });
 * const { places } = locate(sick, { reach: 200, geographic: true, at: towers });
 *
 * @throws {InputError} If the tracks or options are unusable, or the map would be too large.
 */
export function locate(cases: Tracks | Reading, options: LocateOptions): Located;
export function locate(
  cases: Tracks | Reading,
  controls: Tracks | Reading | undefined,
  options: LocateOptions,
): Located;
export function locate(cases: Tracks | Reading, ...rest: unknown[]): Located {
  const [controls, options] = (rest.length > 1 ? rest : [undefined, ...rest]) as [
    Tracks | Reading | undefined,
    LocateOptions,
  ];
  return finish(locateGroups(cases, controls, options)).answer;
}

/**
 * What {@link locate} returns, bit for bit. Timers and events go on meanwhile, and with `threads`
 * work that lasts over half a second uses every core. With cases alone, `controls` is undefined.
 *
 * @example
 * import { threads } from 'tmtb/threads';
 * const { region } = await locateAsync(sick, healthy, { reach: 200, geographic: true }, threads);
 */
export async function locateAsync(
  cases: Tracks | Reading,
  controls: Tracks | Reading | undefined,
  options: LocateOptions,
  threads?: Threads,
): Promise<Located> {
  return (await finishAsync(locateGroups(cases, controls, options, threads))).answer;
}

function locateGroups(
  cases: Tracks | Reading,
  controls: Tracks | Reading | undefined,
  options: LocateOptions,
  threads?: Threads,
): Steps<Mapped> {
  const lacking = missingForLocate(options ?? {});
  if (lacking) throw badOption(lacking);
  checkOptions(options, LOCATE_OPTIONS);
  const hasControls = Array.isArray(controls) ? controls.length > 0 : Boolean(controls);
  const { reading, isCase } = hasControls
    ? labelled(cases, controls as Tracks, options)
    : casesAlone(cases, options);
  const preparing = { ...options, where: undefined, onProgress: undefined };
  return locatePrepared(new Prepared(reading, preparing, isCase), isCase, options, threads);
}

export interface Mapped {
  readonly answer: Located;
  /** For each track that is left after trimming. */
  readonly isCase: readonly boolean[];
  readonly presences: readonly Presence[];
  /** The limits, as phrases for a report. */
  readonly given: readonly string[];
  readonly warnings: readonly Text[];
}

/** The same for one set of tracks that holds both groups. */
export function* locatePrepared(
  prepared: Prepared,
  labels: readonly boolean[],
  options: LocateOptions,
  threads?: Threads,
): Steps<Mapped> {
  requireDateOrder(prepared.given, 'the map of the source');
  const study = studyOf(prepared, labels, options);
  const { isCase } = study;
  const design = isCase.includes(false) ? new Design(study) : undefined;
  if (design?.weights.every((weight) => weight === 0)) {
    throw badOption(
      prose`These groups and strata leave no case to compare with a control. Give wider ${option('strata')}, or leave the controls out.`,
    );
  }
  if (prepared.given.dimension !== 2) {
    throw badOption(
      prose`A map has two coordinates, and these tracks have ${prepared.given.dimension}. Give only x and y, or longitude and latitude, and no ${option('z')}.`,
    );
  }

  const { reach, error, level, permutations, seed, onProgress, avoid, within } = options;
  const posed = [...pose(prepared, { avoid, within }).values()];
  const { timeLimit, shouldStop } = options;
  const tools = toolsFor(prepared, { timeLimit, shouldStop }, posed);
  const known = options.at && knownPlaces(prepared, options.at);
  const request = {
    ...tools.request,
    ...{ reach, error, level, permutations, seed, onProgress },
    at: known?.map(({ center }) => center),
  };
  const { space } = prepared;
  const { presences, probabilities, ...map } = yield* withCrew(space.tracks, threads, (crew) =>
    locateFor(space, study, request, tools.clock, crew),
  );

  const [cases, controls] = [true, false].map((label) =>
    [...isCase.keys()].filter((track) => isCase[track] === label),
  );
  const places = probabilities
    ?.map((probability, i) => {
      const { name, center = [] } = known?.[i] ?? {};
      return { ...(name && { name }), center: [...center], probability };
    })
    .sort((a, b) => b.probability - a.probability);
  const { dropped, emptied } = prepared.trimmed;
  const found = {
    ...map,
    cases: presenceOf(prepared, presences, cases),
    ...(design && { controls: presenceOf(prepared, presences, controls) }),
    ...(places && { places }),
    unit: prepared.unit,
    input: { ...sizeOf(prepared.given), dropped, emptied },
  };
  const there = cases.filter((track) => wasThere(presences[track]));
  const site = { center: map.center, radius: reach, tracks: there };
  const warnings: Text[] = [
    ...warningsAboutMap(prepared, found, options),
    ...warningsAboutSites(prepared, options, HEEDED, [site], 'likeliest point'),
    ...(design
      ? [
          ...warningsAboutStudy(study, design),
          ...unlikeTracking(prepared, isCase, tools.clock.isOver),
        ]
      : []),
    ...(study.group ? [] : warnOfCompanions(prepared, isCase, reach, tools.clock.isOver)),
  ];
  return {
    answer: { ...found, warnings: warnings.map((warning) => spell(warning)) },
    given: [...posed.flatMap((one) => one.limits ?? []), ...describeStudy(study, options)],
    ...{ isCase, presences, warnings },
  };
}

function presenceOf(
  prepared: Prepared,
  presences: readonly Presence[],
  tracks: readonly number[],
): GroupPresence {
  const total = (some: readonly Presence[]): number =>
    some.reduce((sum, { chance }) => sum + chance, 0);
  const own = tracks.map((track) => presences[track]);
  const timed = own
    .filter(({ seconds }) => seconds)
    .sort(({ seconds: a = 0 }, { seconds: b = 0 }) => a - b);
  let half = total(timed) / 2;
  const { seconds } = timed.find(({ chance }) => (half -= chance) <= 0) ?? {};
  return {
    tracks: tracks.length,
    expected: total(own),
    ids: tracks.filter((track) => wasThere(presences[track])).map((track) => prepared.idOf(track)),
    ...(seconds && { seconds }),
  };
}

export function wasThere({ chance }: Presence): boolean {
  return chance >= 0.5;
}
