import type { Message } from '@tmtb/geom';
import { prose } from '@tmtb/geom/internal';
import { option } from 'tmtb/internal';
import type { Goal } from './goals.js';
import type { Settings } from './settings.js';

/** What the user must still give before there is a question. That is no fault of theirs. */
export function nextStepOf(goal: Goal, settings: Settings): Message | undefined {
  const { where, only, onlyFrom, controls, reach, sites } = settings;
  if (goal === 'scan') {
    if (!(where ?? only?.[0] ?? onlyFrom ?? controls))
      return prose`Say which tracks are the cases, under ${option('where')} or ${option('only')}. If they all are, add ${option('controls')} instead.`;
    return reach
      ? undefined
      : prose`Give the largest radius to try, which is how near a track must come to be exposed. ${option('reach', 200, '200m')} is one choice.`;
  }
  if (only?.length === 0 && !onlyFrom)
    return prose`No track is ticked. Tick some under ${option('only')}.`;
  if (goal === 'solve' || (reach ?? sites)) return undefined;
  return prose`Say what to find: ${option('reach', 300, '300m')} for the fewest sites, ${option('sites', 3)} for the least radius, or both for the most tracks.`;
}
