import { countOf, formatCount, prose, type Text } from '@tmtb/core/internal';
import { norm } from '@tmtb/geom/internal';
import { option } from '../../options/types.js';
import type { Prepared } from '../../prepare/prepared.js';
import { formatP, LEVEL } from '../../study/p-value.js';
import type { Scan } from './types.js';

const MOST_LISTED = 10;

export function warningsAboutScan(
  prepared: Prepared,
  found: Omit<Scan, 'warnings'>,
  isPlain: boolean,
  sitesAsked = 1,
): Text[] {
  const {
    center,
    radius,
    ball,
    cases,
    controls,
    exact,
    leastP,
    permutations,
    sites,
    stopped,
    ties,
  } = found;
  const warnings: Text[] = [];
  if (stopped) {
    const state =
      stopped === 'sites'
        ? `while it looked for the best ${prepared.shape}${sitesAsked > 1 ? 's, so some may be missing' : ', and a better one may exist'}. No shuffle was tried, so p is 1 and shows nothing`
        : permutations === 0
          ? 'before it had finished any shuffles, so p is 1 and shows nothing'
          : `after ${countOf(permutations, 'shuffle')}. p counts only those, and so cannot be below ${formatP(leastP)}`;
    warnings.push(prose`The scan stopped ${state}. Give it longer with ${option('timeLimit')}.`);
  } else if (leastP > LEVEL) {
    const verdict = `p cannot be below ${formatP(leastP)}, so no place could stand out from chance`;
    warnings.push(
      exact
        ? isPlain
          ? `With ${countOf(cases.tracks, 'case')} and ${countOf(controls.tracks, 'control')}, ${verdict}. That takes more tracks.`
          : `These groups and strata allow only ${countOf(permutations, 'way')} to label the tracks, so ${verdict.replace('so no', 'and no')}. That takes more groups, or wider strata.`
        : prose`With ${countOf(permutations, 'shuffle')}, ${verdict}. Give more ${option('permutations')}.`,
    );
  }
  const chart = prepared.space.chartAt(prepared.fromInput(center));
  const away = norm(chart.offsetOf(prepared.fromInput(ball.center)));
  if (away > radius + found.reach) {
    warnings.push(
      `The cases inside come closest together ${prepared.describeLength(away)} from this ${prepared.shape}. So they share more than one place, and the core lies at another.`,
    );
  }
  if (ties) {
    const farthest = Math.max(
      ...ties.map((tie) => norm(chart.offsetOf(prepared.fromInput(tie.center)))),
    );
    const listed =
      sitesAsked > 1
        ? ''
        : prose` ${option('sites', Math.min(MOST_LISTED, ties.length + 1))} lists such places.`;
    warnings.push(
      prose`The scan cannot choose between this ${prepared.shape} and at least ${countOf(ties.length, 'other')}, up to ${prepared.describeDistance(farthest)} away, that tie with its score.${listed}`,
    );
  }
  if (sites && sites.length < sitesAsked && stopped !== 'sites') {
    warnings.push(
      `Only ${formatCount(sites.length)} of ${formatCount(sitesAsked)} sites are listed: no other ${prepared.shape} has more than its share of cases without overlapping one.`,
    );
  }
  return warnings;
}
