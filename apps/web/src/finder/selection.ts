// The tracks to use, or the cases. The ticks always show them, whichever way they were chosen.
import type { OptionKey } from 'tmtb/internal';
import { GOALS, type Goal } from './goals.js';
import { textsOf, type Settings } from './settings.js';
import type { FixCounts, Matches } from './survey.js';

/** By a column, by a list and by ticks. To use one clears the others. */
export const WAYS: readonly OptionKey[] = ['where', 'onlyFrom', 'only'];

export interface Selection {
  readonly ticked: ReadonlySet<string>;
  /** The tracks that can be ticked. */
  readonly offered: FixCounts;
  /**
   * Whether the column's condition keeps only parts of tracks, as "behaviour=resting" does. Ticks
   * cannot say that, so the other ways leave such a condition in force.
   */
  readonly cutsTracks: boolean;
}

/** Whether every track is ticked until a choice is made. Cases may need the rest as controls. */
export function startsTicked(goal: Goal, { controls }: Settings): boolean {
  const { hasCases, controlsAreOptional = false } = GOALS[goal];
  return !hasCases || controlsAreOptional || controls !== undefined;
}

export function selectionOf(
  goal: Goal,
  settings: Settings,
  all: FixCounts,
  matches: Matches,
): Selection {
  const { where, onlyFrom, only } = settings;
  const matching = where ? (matches.where ?? new Map<string, number>()) : all;
  const listed = only
    ? textsOf(settings, 'only')
    : onlyFrom && [...(matches.onlyFrom?.keys() ?? [])];
  const chosen = listed ?? (where || startsTicked(goal, settings) ? [...all.keys()] : []);
  // A case always keeps its whole track.
  const cutsTracks =
    !GOALS[goal].hasCases && [...matching].some(([id, fixes]) => fixes !== all.get(id));
  return {
    ticked: new Set(chosen.filter((id) => matching.has(id))),
    offered: cutsTracks ? matching : all,
    cutsTracks,
  };
}
