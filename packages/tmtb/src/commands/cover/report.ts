// A cover in words.
import { countOf, formatCount, prose, type Report, type Text } from '@tmtb/core/internal';
import { trackCount } from '@tmtb/geom/internal';
import type { Placement } from '@tmtb/cover';
import { listIds } from '../../list-ids.js';
import { option, type CoverOptions } from '../../options/types.js';
import type { Prepared } from '../../prepare/prepared.js';
import type { Posed } from '../../questions/question.js';
import { exactDuration } from '../../questions/time/exact-duration.js';
import { inputOf, limitsOf } from '../../report/report.js';

/**
 * A cover in words, which the command only lays out.
 *
 * @opaque
 */
export type CoverReport = Report;

interface Asked {
  readonly prepared: Prepared;
  readonly options: CoverOptions;
  readonly areas?: Posed;
  /** How many places `at` lists. */
  readonly candidates?: number;
}

type Found = Placement<string>;

export function reportOnCover(found: Found, asked: Asked, general: readonly Text[]): CoverReport {
  const { prepared, options, areas, candidates } = asked;
  const { sites, existing, served, radius, proven, unserved } = found;
  const within = prepared.describeLength(radius) + (prepared.geographic ? '' : ' (input units)');
  const all = countOf(trackCount(prepared.given), 'track');
  const given = [
    ...(options.reach ? [`a reach of ${prepared.describeLength(options.reach)}`] : []),
    ...(options.stay ? [`a stay of ${exactDuration(options.stay)}`] : []),
    ...(options.ends ? ['only the ends of the tracks'] : []),
    ...limitsOf(asked),
    ...(candidates ? [`among ${countOf(candidates, 'known place')}`] : []),
    ...(areas?.limits ?? []),
  ];
  const count = formatCount(sites.length);
  const counts = existing.length
    ? [`${count} new`, `${formatCount(existing.length)} existing`]
    : [count];
  const verdict = proofOf(found, asked);
  const findings = [
    {
      label: 'Served',
      items: [`${formatCount(served)} of ${all}`, ...(served ? [`each within ${within}`] : [])],
    },
    { label: 'Proven', items: [`${proven ? 'yes' : 'no'}: ${verdict}`] },
    { label: 'Unserved', items: unserved, personal: true },
    { label: 'Given', items: given },
  ];
  return {
    verdict,
    circle: [{ label: 'Sites', items: counts }],
    findings: findings.filter(({ items }) => items.length > 0),
    input: inputOf(prepared),
    warnings: [...general, ...warningsAbout(found, asked)].map((warning) => prose`${warning}`),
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
    : `the tracks ${options.stay || options.ends ? 'stop at' : 'pass through'} their sites`;
}

function warningsAbout(found: Found, { prepared, options }: Asked): Text[] {
  const warnings: Text[] = [];
  if (options.skip && options.reach && options.sites) {
    warnings.push(
      prose`${option('skip')} was ignored: with both ${option('reach')} and ${option('sites')}, as many tracks are served as can be.`,
    );
  }
  if (trackCount(prepared.given) === 1 && prepared.files.length > 0) {
    warnings.push(
      prose`The input is one track. If it holds several, ${option('id')} names the column that tells them apart.`,
    );
  }
  if (found.unreachable.length > 0) {
    const some = `${countOf(found.unreachable.length, 'track')}: ${listIds(found.unreachable)}`;
    warnings.push(
      options.stay
        ? prose`No allowed place sees a stay that long by ${some}. Give a shorter ${option('stay')} or a larger ${option('reach')}.`
        : prose`No allowed place is within reach of ${options.ends ? 'an end of ' : ''}${some}. Give a larger ${option('reach')}, or allow more places.`,
    );
  }
  if (!found.proven) {
    warnings.push(
      prose`The search stopped before its proof was complete. These sites are as measured, but better ones may exist, up to the bound. Give a longer ${option('timeLimit')} to go on.`,
    );
  }
  return warnings;
}
