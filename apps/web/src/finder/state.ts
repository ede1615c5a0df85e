import type { OptionKey } from 'tmtb/internal';
import { computed, signal } from '@preact/signals';
import type { Fault } from '../fault.js';
import type { Outcome } from './answers.js';
import { controlOf, CONTROLS } from './controls.js';
import type { Goal } from './goals.js';
import type { Input } from './input.js';
import { nextStepOf } from './next-step.js';
import type { Settings } from './settings.js';
import type { Progress } from './sources.js';
import type { ColumnChoice, Survey } from './survey.js';

// What the user has given.
export const goal = signal<Goal>('solve');
export const input = signal<Input>();
/** Those about the tracks and the places, which hold for every goal. */
export const sharedSettings = signal<Settings>({});
/** The others: three sites for a fleet are not the three best shared places. */
export const ownSettings = signal<Partial<Record<Goal, Settings>>>({});
/** The setting that clicks on the map are adding to. */
export const drawing = signal<OptionKey>();

export const controls = computed(() => CONTROLS[goal.value]);
/** Those that the present goal heeds. */
export const settings = computed((): Settings => {
  const all = Object.entries({ ...sharedSettings.value, ...ownSettings.value[goal.value] });
  return Object.fromEntries(all.filter(([key]) => controlOf(goal.value, key)));
});
export const nextStep = computed(() => input.value && nextStepOf(goal.value, settings.value));

// What the worker has made of it.
export const columnChoices = signal<readonly ColumnChoice[]>([]);
/** Those of the line list. */
export const listColumns = signal<readonly string[]>([]);
/** For a condition or an onset, which may name a column of the tracks or of the line list. */
export const allColumns = computed(() => [
  ...listColumns.value.map((name) => ({ value: name, label: `${name} (line list)` })),
  ...columnChoices.value.filter(({ value }) => !listColumns.value.includes(value)),
]);
export const survey = signal<Survey>();
export const outcome = signal<Outcome>();
export const fault = signal<Fault>();
/** Set for as long as the worker is busy. */
export const progress = signal<Progress>();
