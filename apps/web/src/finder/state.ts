import type { OptionKey } from 'tmtb/internal';
import { computed, signal } from '@preact/signals';
import type { Fault } from '../fault.js';
import type { Outcome } from './answers.js';
import { controlOf, CONTROLS } from './controls.js';
import type { Goal } from './goals.js';
import type { Input } from './input.js';
import { nextStepOf } from './next-step.js';
import { selectionOf } from './selection.js';
import type { Settings } from './settings.js';
import type { Progress } from './sources.js';
import type { ColumnChoice, Matches, Survey } from './survey.js';

/** All that the user has given. Every change makes a new one, so that it can be undone. */
export interface Given {
  readonly goal: Goal;
  readonly input?: Input;
  /** The settings about the tracks and the places, which hold for every goal. */
  readonly shared: Settings;
  /** The others: three sites for a fleet are not the three best shared places. */
  readonly own: Partial<Record<Goal, Settings>>;
}

export const given = signal<Given>({ goal: 'solve', shared: {}, own: {} });
/** What each change was to, and what held before it. The latest is last. */
export const changes = signal<readonly { what: string; before: Given }[]>([]);
/** The setting that clicks on the map are adding to. */
export const drawing = signal<OptionKey>();
/** Whether downloads leave out every track, as with `--hide-tracks`. */
export const hidesTracks = signal(false);

export const goal = computed(() => given.value.goal);
export const input = computed(() => given.value.input);
export const controls = computed(() => CONTROLS[goal.value]);
/** Those that the present goal heeds. */
export const settings = computed((): Settings => {
  const all = Object.entries({ ...given.value.shared, ...given.value.own[goal.value] });
  return Object.fromEntries(all.filter(([key]) => controlOf(goal.value, key)));
});
export const nextStep = computed(() => input.value && nextStepOf(goal.value, settings.value));

// What the worker has made of it.
export const columnChoices = signal<readonly ColumnChoice[]>([]);
/** Those of the line list. */
export const listColumns = signal<readonly string[]>([]);
/** For a condition or an onset, which may name a column of the tracks or of the line list. */
export const allColumns = computed(() => [
  ...listColumns.value.filter(Boolean).map((value) => ({ value, label: `${value} (line list)` })),
  ...columnChoices.value.filter(({ value }) => !listColumns.value.includes(value)),
]);
export const survey = signal<Survey>();
export const matches = signal<Matches>({});
export const selection = computed(() =>
  selectionOf(goal.value, settings.value, survey.value?.fixes ?? new Map(), matches.value),
);
export const outcome = signal<Outcome>();
export const downloads = computed(() =>
  (outcome.value?.downloads ?? []).filter(({ listsTracks }) => !(listsTracks && hidesTracks.value)),
);
export const fault = signal<Fault>();
/** Set for as long as the worker is busy. */
export const progress = signal<Progress>();
