import { prose, type Message } from '@tmtb/core/internal';
import { option } from 'tmtb/internal';
import { GOALS, type Goal } from './goals.js';
import { startsTicked } from './selection.js';
import type { Settings } from './settings.js';

/** What the user must still give before there is a question. That is no fault of theirs. */
export function nextStepOf(goal: Goal, settings: Settings): Message | undefined {
  const { where, only, onlyFrom } = settings;
  if (only ? only.length > 0 : (where ?? onlyFrom ?? startsTicked(goal, settings)))
    return GOALS[goal].missing?.(settings);
  return startsTicked(goal, settings)
    ? prose`No track is ticked. Tick some under ${option('only')}.`
    : prose`Say which tracks are the cases, under ${option('where')} or ${option('only')}. If they all are, add ${option('controls')} instead.`;
}
