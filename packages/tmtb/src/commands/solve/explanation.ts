import { prose, spell, type Message } from '@tmtb/core/internal';
import { MOST_DIMENSIONS } from '../../advice/effort.js';
import { adviseOnSolution } from '../../advice/suspects.js';
import { option } from '../../options/types.js';
import type { Solved } from '../../questions/question.js';
import { adviseOnArea, adviseOnChance } from '../../questions/reach/chance.js';
import { QUESTIONS } from '../../questions/table.js';
import type { Explanation } from '../../solution.js';
import { reportOn } from './report.js';
import { contactsOf, type Contact } from '../../report/touches.js';
import { warningsAbout } from './warnings.js';

const UNCHECKED = prose`There was no time to check whether this is a chance crossing, has a rival, or rests on a few stray tracks. A run with no limit, or a longer ${option('timeLimit')}, checks that.`;

export function explanationOf(solved: Solved): Explanation {
  const { prepared, options, posed, request, criterion, ball, solution } = solved;
  const { window, dropped } = prepared.trimmed;
  const contacts = contactsOf(prepared, ball, criterion, options, request.skip > 0);
  const touches = contacts.map(({ touch }) => touch);
  const warnings = [...warningsAbout(solved), ...advise(solved, contacts)];
  const places = [...posed.values()].find((one) => one.places)?.places;
  const shown = [...posed.values()].map((one) => one.shown?.(ball, criterion));
  return {
    ...solution,
    ...(Object.assign({}, ...shown) as Partial<Explanation>),
    unit: prepared.unit,
    tracks: prepared.given,
    ...(prepared.projection && { projection: prepared.projection }),
    dropped,
    ...(window && { window }),
    ...(prepared.onsets && { onsets: prepared.onsets }),
    places: places ?? { avoidBalls: [], avoidPolygons: [], withinPolygons: [] },
    touches,
    warnings: warnings.map((warning) => spell(warning)),
    report: reportOn(solved, touches, warnings),
  };
}

/** Points out the questions that were not asked, and would change the picture. */
function advise(solved: Solved, contacts: readonly Contact[]): Message[] {
  const { prepared, posed, solution } = solved;
  if (prepared.given.dimension > MOST_DIMENSIONS) return [];
  // The other advice compares plain balls anywhere, which says nothing of stays or of known places.
  if (!solved.criterion.timeless)
    return [...adviseOnSolution(solved, contacts), ...adviseOnArea(solved)];
  if (solved.criterion.candidates) return [];
  const suspects = adviseOnSolution(solved, contacts);
  // An approximate ball is not the smallest, so finding a smaller one would show nothing.
  if (!solution.proven && solution.method !== 'search') return suspects;
  const unasked = QUESTIONS.filter((question) => !posed.has(question));
  const advice = [
    ...adviseOnChance(solved, contacts),
    ...unasked.flatMap((question) => question.advise?.(solved, contacts) ?? []),
  ];
  // A search for advice that was cut short may have missed what would change that advice.
  return [...suspects, ...(solved.clock.isSpent() ? [UNCHECKED] : advice)];
}
