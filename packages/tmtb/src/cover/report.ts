// A cover in words.
import type { Placement } from '@tmtb/cover';
import {
  countOf,
  formatCount,
  prose,
  trackCount,
  type Fact,
  type Message,
  type Text,
} from '@tmtb/geom/internal';
import { listIds } from '../list-ids.js';
import { ignoredOptions } from '../options/check.js';
import { optionNamed } from '../options/table.js';
import { option, type CoverOptions } from '../options/types.js';
import type { Prepared } from '../prepare/prepared.js';
import { misplacedAreas } from '../questions/places/misplaced.js';
import type { Posed } from '../questions/question.js';
import { inputOf, limitsOf } from '../report/report.js';
import { COVER_HELP } from './options.js';

/**
 * A cover in words, which the command only lays out.
 *
 * @opaque
 */
export interface CoverReport {
  readonly findings: readonly Fact[];
  readonly input: readonly Fact[];
  readonly warnings: readonly Message[];
}

interface Asked {
  readonly prepared: Prepared;
  readonly options: CoverOptions;
  readonly areas?: Posed;
  /** How many places `at` lists. */
  readonly candidates?: number;
}

type Found = Placement<string>;

export function reportOnCover(found: Found, asked: Asked): CoverReport {
  const { prepared, options, areas, candidates } = asked;
  const { sites, existing, served, radius, proven, unserved } = found;
  const within = prepared.describeLength(radius) + (prepared.geographic ? '' : ' (input units)');
  const all = countOf(trackCount(prepared.given), 'track');
  const given = [
    ...(options.reach ? [`a reach of ${prepared.describeLength(options.reach)}`] : []),
    ...limitsOf(asked),
    ...(candidates ? [`among ${countOf(candidates, 'known place')}`] : []),
    ...(areas?.limits ?? []),
  ];
  const count = formatCount(sites.length);
  const findings = [
    {
      label: 'Sites',
      items: existing.length
        ? [`${count} new`, `${formatCount(existing.length)} existing`]
        : [count],
    },
    {
      label: 'Served',
      items: [`${formatCount(served)} of ${all}`, ...(served ? [`each within ${within}`] : [])],
    },
    { label: 'Proven', items: [`${proven ? 'yes' : 'no'}: ${proofOf(found, asked)}`] },
    { label: 'Unserved', items: unserved },
    { label: 'Given', items: given },
  ];
  return {
    findings: findings.filter(({ items }) => items.length > 0),
    input: inputOf(prepared),
    warnings: warningsAbout(found, asked).map((warning) => prose`${warning}`),
  };
}

function proofOf(found: Found, { prepared, options }: Asked): string {
  const { sites, proven, fewest, atMost, lowerBound = 0, served, unreachable } = found;
  const noun = found.existing.length > 0 ? 'new site' : 'site';
  if (fewest !== undefined) {
    if (!proven)
      return `the fewest ${noun}s lie between ${formatCount(fewest)} and ${formatCount(sites.length)}`;
    if (fewest === 0) return `no ${noun} ${served > 0 ? 'is needed' : 'can serve a track'}`;
    const { skip = 0 } = options;
    const every = unreachable.length > 0 ? 'every track that can be served' : 'every track';
    const goal = skip > unreachable.length ? `all but ${countOf(skip, 'track')}` : every;
    return `it takes ${countOf(fewest, noun)} to serve ${goal}`;
  }
  const these = countOf(options.sites ?? 1, noun);
  if (atMost !== undefined) {
    return proven
      ? `no choice of ${these} serves more`
      : `the most for ${these} lies between ${formatCount(served)} and ${formatCount(atMost)}`;
  }
  const [least, most] = [lowerBound, found.radius].map((one) => prepared.describeLength(one));
  if (!proven) return `the least radius for ${these} lies between ${least} and ${most}`;
  return lowerBound > 0
    ? `no choice of ${these} has a radius below ${least}`
    : 'the tracks pass through their sites';
}

function warningsAbout(found: Found, { prepared, options, areas }: Asked): Text[] {
  const warnings: Text[] = [...prepared.trimmed.warnings, ...unheeded(options)];
  const [first] = found.sites;
  if (areas?.places)
    warnings.push(...misplacedAreas(prepared, areas.places, first?.center ?? [0, 0]));
  if (trackCount(prepared.given) === 1 && prepared.files.length > 0) {
    warnings.push(
      prose`The input is one track. If it holds several, ${option('id')} names the column that tells them apart.`,
    );
  }
  if (found.unreachable.length > 0) {
    warnings.push(
      prose`No allowed place is within reach of ${countOf(found.unreachable.length, 'track')}: ${listIds(found.unreachable)}. Give a larger ${option('reach')}, or allow more places.`,
    );
  }
  if (!found.proven) {
    warnings.push(
      prose`The search stopped before its proof was complete. These sites are as measured, but better ones may exist, up to the bound. Give a longer ${option('timeLimit')} to go on.`,
    );
  }
  return warnings;
}

function unheeded(options: CoverOptions): Message[] {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const warnings = given.flatMap(([key, value]): Message[] => {
    const row = optionNamed(key);
    if (key in COVER_HELP || key === 'shouldStop' || key === 'onProgress') return [];
    if (row?.group === 'questions' || row?.group === 'solving')
      return [prose`${option(row.key)} was ignored: a cover has no such option.`];
    return ignoredOptions({ [key]: value as unknown }, 'search');
  });
  if (options.skip && options.reach && options.sites) {
    warnings.push(
      prose`${option('skip')} was ignored: with both ${option('reach')} and ${option('sites')}, as many tracks are served as can be.`,
    );
  }
  return warnings;
}
