import {
  badOption,
  formatCount,
  prose,
  spell,
  type InputError,
  type Touch,
} from '@tmtb/core/internal';
import { positionsIn, type TrackSet } from '@tmtb/geom/internal';
import { option, type SolveOptions, type Tracks } from '../options/types.js';
import { FILES } from '../options/values.js';
import { onsetsOf } from '../prepare/line-list/onsets.js';
import { readInput, spaceOf, type Prepared } from '../prepare/prepared.js';
import { hasTimes, requireDateOrder, trim } from '../prepare/trim/trim.js';
import { controlPasses } from '../report/passes.js';
import type { Findings } from '../solution.js';
import type { Question } from './question.js';
import { exactDuration } from './time/exact-duration.js';
import type { Period } from '@tmtb/io/internal';

export interface ControlOptions {
  /** Unaffected tracks, in the same coordinates. They are counted, and never move a ball. */
  readonly controls?: Tracks;
}

/** How many unaffected tracks pass through a ball. */
export interface ControlCount {
  /** How many control tracks touch the ball, or come within `reach` of its centre if that is given. */
  readonly passing: number;
  /** How many there are, once the time window has been applied. */
  readonly tracks: number;
  /** How near the nearest of them comes to the centre, if there are any. */
  readonly nearest?: number;
}

declare module '../options/types.js' {
  interface SolveOptions extends ControlOptions {}
}

declare module '../solution.js' {
  interface Findings {
    /** With `controls`: how many of them the ball touches. */
    readonly controls?: ControlCount;
  }
  interface Explanation {
    /** With `controls`: those tracks and their touches. One that does not count is `skipped`. */
    readonly controlTracks?: { readonly tracks: TrackSet; readonly touches: Touch[] };
  }
}

/** How many unaffected tracks pass through each ball too. They are trimmed as the cases are. */
export const controls: Question<ControlOptions> = {
  options: [
    {
      key: 'controls',
      group: 'questions',
      label: 'Controls',
      help: 'count the unaffected tracks that pass too',
      task: 'controls',
      example: ['--controls well.csv', 'did the healthy ones go there too?'],
      value: FILES,
    },
  ],

  pose(cases, options) {
    if (!options.controls) return undefined;
    // `where` picks the cases, and would leave no controls.
    const { tracks, messages } = readInput(options.controls, { ...options, where: undefined });
    checkAlike(tracks, cases, options);
    const isCase = positionsIn(tracks).map(() => false);
    const onsets = onsetsOf(tracks, options, isCase, cases.onsets);
    const { tracks: left, warnings } = trim(tracks, cases.geographic, options, onsets, 'controls');
    const timed = (['stay', 'together'] as const).find((key) => options[key] !== undefined);
    if (timed) requireDateOrder(tracks, option(timed));
    if (timed && !hasTimes(tracks)) {
      throw badOption(
        prose`${option('controls')}: they have no times, so they cannot be held to ${option(timed)} as the tracks are. Give controls with times.`,
      );
    }
    const twins = casesAmong(tracks, cases.given);

    const all = positionsIn(left);
    const counts = (track: number): boolean => !twins.has(left.ids?.[track] as string);
    const counted = all.filter(counts);
    const space = all.length > 0 && spaceOf(left, cases.geographic);
    const known = new Set(cases.trimmed.warnings.map((text) => spell(text)));
    return {
      findings({ center, radius }, criterion) {
        if (!space || counted.length === 0) return { controls: { passing: 0, tracks: 0 } };
        const near = options.reach ?? radius;
        const limit = near + cases.space.tolerance(near);
        const chart = space.chartAt(center);
        const joiners = criterion.joinersOf?.(space, { center, radius: near });
        let [passing, nearest] = [0, Infinity];
        for (const track of counted) {
          const distance = chart.distanceTo(track, 0, 2 * Math.max(limit, nearest));
          if (distance <= limit) passing++;
          nearest = Math.min(nearest, distance);
        }
        if (joiners) passing = joiners.filter(counts).length;
        return { controls: { passing, tracks: counted.length, nearest } };
      },
      shown({ center, radius }, criterion) {
        if (!space || counted.length === 0) return {};
        const circle = { center, radius: options.reach ?? radius };
        const joiners = criterion.joinersOf?.(space, circle);
        return { controlTracks: controlPasses(cases, left, counted, circle, joiners) };
      },
      warnings: () => [
        // If one file holds cases and controls, its warnings have been given for the cases.
        ...messages
          .filter((text) => !known.has(spell(text)))
          .map((text) => prose`${option('controls')}: ${text}`),
        ...warnings,
      ],
      facts(solution) {
        const { nearest } = solution.controls ?? {};
        const how =
          options.reach === undefined
            ? `pass through the ${cases.shape}`
            : `came within ${cases.describeDistance(options.reach)}`;
        const timing = [
          options.stay ? ` for ${exactDuration(options.stay)}` : '',
          options.together === undefined ? '' : ' during some meeting here',
        ].join('');
        const closest =
          nearest === undefined
            ? []
            : [
                `the nearest ${timing ? 'at any time ' : ''}is ${cases.describeDistance(nearest)} from the centre`,
              ];
        return [
          { label: 'Controls', items: [`${share(solution)} ${how}${timing} too`, ...closest] },
        ];
      },
      siteColumn: (sites) => ({ heading: 'controls', cells: sites.map(share) }),
    };
  },
};

function share({ controls: { passing, tracks } = { passing: 0, tracks: 0 } }: Findings): string {
  return `${formatCount(passing)} of ${formatCount(tracks)}`;
}

export function checkAlike(
  tracks: TrackSet,
  cases: Pick<Prepared, 'geographic' | 'given'>,
  options: Pick<SolveOptions, 'geographic'>,
): void {
  const fault = (why: string): InputError =>
    badOption(prose`${option('controls')}: ${why}. Give both in one coordinate system.`);
  if ((options.geographic ?? tracks.geographic ?? cases.geographic) !== cases.geographic) {
    const [degrees, planar] = cases.geographic ? ['tracks', 'controls'] : ['controls', 'tracks'];
    throw fault(`the ${degrees} are in longitude and latitude, but the ${planar} are planar`);
  }
  if (tracks.dimension !== cases.given.dimension) {
    throw fault('the controls are not in the coordinates of the other tracks');
  }
}

/**
 * One file may hold both. Ids alone can agree by chance, so a fix must too: the case's first, or its
 * first in the window, since those outside may not have been kept. A case with none in the window
 * goes by its id, once another has shown that the ids mean the same.
 */
export function casesAmong(controls: TrackSet, cases: TrackSet, window?: Period): Set<string> {
  const { coords, dimension, offsets, ids = [] } = controls;
  const caseOf = new Map(cases.ids?.map((id, track) => [id, track]));
  const isInside = (time: number): boolean =>
    !window || !(time < window.first || time > window.last);
  const hasFix = (track: number, ofCase: number): boolean => {
    const wanted = cases.coords.subarray(ofCase * dimension, (ofCase + 1) * dimension);
    for (let fix = offsets[track]; fix < offsets[track + 1]; fix++) {
      if (wanted.every((value, axis) => value === coords[fix * dimension + axis])) return true;
    }
    return false;
  };
  const namesakes = ids.flatMap((id, track) => {
    const twin = caseOf.get(id);
    if (twin === undefined) return [];
    const first = cases.offsets[twin];
    const inside = cases.times?.subarray(first, cases.offsets[twin + 1]).findIndex(isInside) ?? 0;
    const isSame = hasFix(track, first) || (inside > 0 && hasFix(track, first + inside));
    return [{ id, isSame, isUnknown: inside < 0 }];
  });
  const idsAgree = namesakes.some(({ isSame }) => isSame);
  const twins = namesakes.filter(({ isSame, isUnknown }) => isSame || (isUnknown && idsAgree));
  return new Set(twins.map(({ id }) => id));
}
