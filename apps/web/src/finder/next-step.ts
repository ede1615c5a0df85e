import { prose, type Message } from '@tmtb/core/internal';
import { option } from 'tmtb/internal';
import { GOALS, type Goal } from './goals.js';
import type { Settings } from './settings.js';

/** What the user must still give before there is a question. That is no fault of theirs. */
export function nextStepOf(goal: Goal, settings: Settings): Message | undefined {
  const { where, only, onlyFrom, controls } = settings;
  const { hasCases, controlsAreOptional, missing } = GOALS[goal];
  // With no choice made, such a command takes every track as a case. But ticking none is a choice.
  const takesAll = controlsAreOptional && !only;
  if (hasCases && !takesAll && !(where ?? only?.[0] ?? onlyFrom ?? controls))
    return prose`Say which tracks are the cases, under ${option('where')} or ${option('only')}. If they all are, add ${option('controls')} instead.`;
  if (!hasCases && only?.length === 0 && !onlyFrom)
    return prose`No track is ticked. Tick some under ${option('only')}.`;
  return missing?.(settings);
}
