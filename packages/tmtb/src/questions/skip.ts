import { countOf, formatCount, prose } from '@tmtb/core/internal';
import { trackCount } from '@tmtb/geom/internal';
import { listIds } from '../list-ids.js';
import { option } from '../options/types.js';
import { countFrom } from '../options/values.js';
import type { Question } from './question.js';
import { coarseLeg, touchedLegs } from './reach/chance.js';
import { findStrays } from './strays.js';

/** A longer list of ids than this may be cut short, so their number comes first. */
const FEW_IDS = 4;

/** The smallest ball that touches all but a few tracks. */
export const skip: Question = {
  options: [
    {
      key: 'skip',
      group: 'questions',
      label: 'Skip',
      help: 'touch all but this many tracks',
      task: 'place',
      example: ['--skip 2', 'where did all but two pass?'],
      value: countFrom(0),
      byDefault: '0',
    },
  ],

  pose(prepared, { skip }) {
    if (skip === undefined) return undefined;
    return {
      request: { skip },
      needsSearch: skip > 0 ? 'skip' : undefined,
      findings: (ball, criterion) => ({
        skipped: criterion.missedBy(ball).map((track) => prepared.idOf(track)),
      }),
      facts({ skipped = [] }) {
        const { length } = skipped;
        const count =
          length < skip
            ? [`only ${formatCount(length)} of the ${formatCount(skip)} allowed`]
            : length > FEW_IDS
              ? [countOf(length, 'track')]
              : [];
        return [{ label: 'Skipped', items: [...count, ...skipped], personal: true }];
      },
    };
  },

  advise(solved, contacts) {
    const { prepared, options, ball } = solved;
    const count = trackCount(prepared.given);
    // Of two tracks, either alone has a ball of no size. Lines that merely cross shrink with any skip.
    if (count < 3 || options.reach !== undefined) return [];
    const strays = coarseLeg(prepared, ball, touchedLegs(contacts))
      ? undefined
      : findStrays(solved);
    if (!strays) return [];
    const { skip, found, missed, isChance } = strays;
    const smaller = prepared.describeLength(found.radius) + (found.proven ? '' : ' or less');
    const ids = listIds(missed.map((track) => prepared.idOf(track)));
    const who =
      skip > 1 ? `${formatCount(missed.length)} of the ${formatCount(count)} tracks (${ids})` : ids;
    const next = isChance
      ? prose`But that ${prepared.shape}, which ${option('skip', skip)} shows, is likely no more than lines that happen to cross. Give ${option('reach')} with the distance that counts as near.`
      : prose`${option('skip', skip)} shows that ${prepared.shape}.`;
    return [
      prose`Without ${who}, the radius would be ${smaller} instead of ${prepared.describeLength(ball.radius)}. ${next}`,
    ];
  },
};
