// A map of the source in words.
import {
  countOf,
  formatCount,
  prose,
  type Block,
  type Column,
  type Report,
} from '@tmtb/core/internal';
import type { Point } from '@tmtb/geom';
import type { Prepared } from '../../prepare/prepared.js';
import { formatArea } from '../../questions/reach/describe-area.js';
import { inputOf, limitsOf } from '../../report/report.js';
import { formatP, LEVEL } from '../../study/p-value.js';
import type { Mapped } from './locate.js';
import type { Located, LocateOptions, ProbablePlace } from './types.js';
import {
  describePresence,
  formatLevel,
  formatShare,
  roughDuration,
  roughLength,
  roughPlace,
} from './words.js';

/** Lesser odds are no real difference. */
const TELLING_ODDS = 3;
const MOST_PATCHES = 4;
const PLACES_IN_A_LINE = 3;

export function reportOnMap(prepared: Prepared, options: LocateOptions, mapped: Mapped): Report {
  const { answer, given, warnings } = mapped;
  const { center, region, contours, reach, widerReach, error, straying, cases, controls } = answer;
  const area = (size: number): string => formatArea(size, prepared.geographic);
  const others = contours.filter(({ level }) => level !== region.level);
  return {
    verdict: verdictOf(answer, area(region.size)),
    circle: [
      {
        label: 'Region',
        items: [
          `${area(region.size)} in ${countOf(region.patches.length, 'patch', 'patches')}`,
          ...others.map(({ level, size }) => `${area(size)} at ${formatLevel(level)}`),
        ],
      },
      {
        label: 'Peak',
        items: [
          'the likeliest point',
          ...roughPlace(prepared, answer, center).map((one) => one.join(' ')),
        ],
      },
    ],
    findings: [
      { label: 'Cases', items: describePresence(cases) },
      { label: 'Controls', items: controls ? describePresence(controls) : [] },
      { label: 'Exposure', items: describeExposure(answer) },
      { label: 'Chance', items: describeTest(answer) },
      {
        label: 'Given',
        items: [
          `reach ${roughLength(prepared, reach, 4)}${widerReach ? ` (mapped at ${roughLength(prepared, widerReach, 4)})` : ''}`,
          `GPS error ${roughLength(prepared, error, 4)}${options.error === undefined ? ' (the default)' : ''}`,
          ...limitsOf({ prepared, options }),
          ...given,
        ],
      },
      {
        label: 'Straying',
        items:
          straying > error / 2
            ? [
                `about ${roughLength(prepared, straying)} from the lines between the cases' fixes there`,
              ]
            : [],
      },
    ],
    input: inputOf(prepared),
    warnings: warnings.map((warning) => prose`${warning}`),
  };
}

function verdictOf({ region, p, leastP = 0, controls, stopped }: Located, size: string): string {
  const where = `in a region of ${size}, with a chance of ${formatLevel(region.level)}`;
  if (stopped === 'map') return `The map is unfinished. So far, its region covers ${size}.`;
  if (!controls) return `The cases' place is ${where}.`;
  if (p === undefined) return `If there is one source, it is ${where}.`;
  const shown = `(p = ${formatP(p)})`;
  if (p <= LEVEL) return `The source is ${where} ${shown}.`;
  const doubt =
    leastP > LEVEL
      ? 'The test is too small to rule out chance'
      : 'No place stands out: chance would do as well';
  return `${doubt} ${shown}. If there is one source, it is ${where}.`;
}

function describeExposure({ exposure: { better, odds, seconds = 0 } }: Located): string[] {
  if (odds === undefined) return ['by passing alone, as the tracks show no time spent'];
  if (odds < TELLING_ODDS) return ['passing by and total time spent fit about equally well'];
  if (better === 'passing') return ['passing by fits better than total time spent'];
  return [
    'total time spent fits better than passing by',
    `about ${roughDuration(seconds)} brings most of the risk`,
  ];
}

function describeTest({ p, permutations = 0, exact, controls }: Located): string[] {
  if (p === undefined) return controls ? ['not tested'] : [];
  const all = formatCount(permutations);
  return exact
    ? [
        `${formatCount(Math.round(p * permutations))} of all ${all} ways to label the tracks found as good a place`,
      ]
    : [
        `${formatCount(Math.round(p * (permutations + 1)) - 1)} of ${all} shuffles of the labels found as good a place`,
      ];
}

/** Nothing for a region in one piece. */
export function patchTable(prepared: Prepared, answer: Located): Block[] {
  const { patches } = answer.region;
  if (patches.length < 2) return [];
  const [shown, rest] = [patches.slice(0, MOST_PATCHES), patches.slice(MOST_PATCHES)];
  const held = formatShare(rest.reduce((sum, { share }) => sum + share, 0));
  const table = [
    { heading: '  patch', cells: shown.map((_, i) => `  ${i + 1}`) },
    { heading: 'chance', cells: shown.map(({ share }) => formatShare(share)) },
    { heading: 'size', cells: shown.map(({ size }) => formatArea(size, prepared.geographic)) },
    ...placeColumns(prepared, answer, shown),
  ];
  const more = `  ${formatCount(rest.length)} more, with ${held} in all. --json lists them.`;
  return [{ table, ...(rest.length > 0 && { note: more }) }];
}

/** The likeliest places, in so many lines. */
export function placeTable(prepared: Prepared, answer: Located, lines: number): Block {
  const { places = [], unlisted = 0 } = answer;
  const shown = places.slice(0, Math.max(1, lines - 3));
  const rest = places.length - shown.length;
  return {
    table: [
      { heading: '  known place', cells: shown.map((place, i) => `  ${nameOf(place, i)}`) },
      { heading: 'chance', cells: shown.map(({ probability }) => formatShare(probability)) },
      ...(shown.every(({ name }) => name) ? [] : placeColumns(prepared, answer, shown)),
    ],
    note: `  Somewhere not on the list: ${formatShare(unlisted)}.${rest > 0 ? ` --json lists ${countOf(rest, 'more place')}.` : ''}`,
  };
}

/** The same as phrases. */
export function describePlaces({ places, unlisted = 0 }: Located): string[] {
  if (!places) return [];
  const likeliest = places.slice(0, PLACES_IN_A_LINE);
  return [
    ...likeliest.map((place, i) => `${nameOf(place, i)} (${formatShare(place.probability)})`),
    `somewhere not on the list (${formatShare(unlisted)})`,
  ];
}

function nameOf({ name }: ProbablePlace, rank: number): string {
  return name ?? `place ${rank + 1}`;
}

function placeColumns(
  prepared: Prepared,
  answer: Located,
  rows: readonly { readonly center: Point }[],
): Column[] {
  const places = rows.map(({ center }) => roughPlace(prepared, answer, center));
  return places[0].map(([heading], axis) => ({
    heading,
    cells: places.map((place) => place[axis]?.[1] ?? ''),
  }));
}
