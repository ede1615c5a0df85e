// Which controls each goal has. They come from the library's table of commands, as the flags do.
import type { Mention } from '@tmtb/core/internal';
import { flagsOf, LAYER, type Flag, type OptionKey } from 'tmtb/internal';
import { ALL_GOALS, GOALS, type Goal } from './goals.js';

export interface Control extends Omit<Flag, 'group'> {
  /** Those of `map` change only what is drawn. */
  readonly group: Flag['group'] | 'map';
}

/** The settings that can be drawn on the map, and as what. */
export const DRAWN: Readonly<Partial<Record<OptionKey, 'point' | 'area'>>> = {
  at: 'point',
  existing: 'point',
  avoid: 'area',
  within: 'area',
};

/** Replaces help that says how to type a value, where the page lets one pick it. */
const HELP: Partial<Record<OptionKey, string>> = {
  id: 'which track a row belongs to',
  onlyFrom: 'ticks the tracks whose ids a file lists',
  time: 'when each fix was taken',
  where: 'ticks the tracks that have such rows, and keeps only those rows',
};

const HELP_FOR_CASES: typeof HELP = { ...HELP, where: 'ticks each track that has such a row' };

function controlsFor(goal: Goal): Control[] {
  const rows: Control[] = [...flagsOf(GOALS[goal]), { ...LAYER, group: 'map' }];
  return rows.map((row) => ({
    ...row,
    help: (row.task === 'cases' ? HELP_FOR_CASES : HELP)[row.key] ?? row.help,
  }));
}

export const CONTROLS: Readonly<Record<Goal, readonly Control[]>> = Object.fromEntries(
  ALL_GOALS.map((goal) => [goal, controlsFor(goal)]),
);

export function controlOf(goal: Goal, key: string): Control | undefined {
  return CONTROLS[goal].find((control) => control.key === key);
}

/** As the page spells it: `Longest gap: 6h`. */
export function asLabel(goal: Goal, { option, value, typed = value?.toString() }: Mention): string {
  const control = controlOf(goal, option) ?? controlOf(ALL_GOALS[0], option);
  const label = control?.label ?? option;
  return typed ? `${label}: ${control?.value?.choices?.[typed] ?? typed}` : label;
}
