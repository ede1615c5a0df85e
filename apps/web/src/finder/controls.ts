// Which controls each goal has. They come from the library's tables of options, as the flags do.
import type { Mention } from '@tmtb/geom';
import {
  COVER_HELP,
  isForReading,
  LAYER,
  ONLY_FROM,
  OPTIONS,
  SCAN_QUESTIONS,
  type Option,
  type OptionKey,
} from 'tmtb/internal';
import type { Goal } from './goals.js';

export type Setting = OptionKey | typeof ONLY_FROM.key | typeof LAYER.key;

export interface Control extends Omit<Option, 'key' | 'group' | 'value'> {
  readonly key: Setting;
  /** Those of `map` change only what is drawn. */
  readonly group: Option['group'] | 'map';
  readonly value: NonNullable<Option['value']>;
}

/** The settings that can be drawn on the map, and as what. */
export const DRAWN: Readonly<Partial<Record<Setting, 'point' | 'area'>>> = {
  at: 'point',
  existing: 'point',
  avoid: 'area',
  within: 'area',
};

/** Replaces help that says how to type a value, where the page lets one pick it. */
const HELP: Partial<Record<Setting, string>> = {
  id: 'which track a row belongs to',
  time: 'when each fix was taken',
  where: 'a row counts if it has one of the values given for each column',
};

/** In a scan, the options that choose tracks mark the cases instead. */
const MARKING: Partial<Record<Setting, Partial<Control>>> = {
  where: { label: 'Cases by a column', help: 'a track is a case if any of its rows matches' },
  only: { label: 'Cases by ticking' },
  onlyFrom: { label: 'List of cases', help: 'a file with the id of each case' },
  controls: { label: 'Controls from other files' },
};

/** What a goal makes of an option of the table, or nothing if it does not heed it. */
function meaningIn(goal: Goal, row: Option): Partial<Control> | undefined {
  if (isForReading(row) || row.group === 'fixes' || row.group === goal) return {};
  if (goal === 'solve')
    return row.group === 'questions' || row.group === 'solving' ? {} : undefined;
  const meaning = goal === 'scan' ? SCAN_QUESTIONS[row.key] : { help: COVER_HELP[row.key] };
  // The table's default is for a plain solve, so it goes where the option means something else.
  if (meaning?.help) return { ...meaning, byDefault: undefined };
  return goal === 'scan' ? meaning : undefined;
}

function controlsFor(goal: Goal): Control[] {
  const heeded = OPTIONS.flatMap((row) => {
    const meaning = meaningIn(goal, row);
    return row.value && meaning ? [{ ...row, value: row.value, ...meaning }] : [];
  });
  return [...heeded, ONLY_FROM, { ...LAYER, group: 'map' as const }].map((row) => ({
    ...row,
    help: HELP[row.key] ?? row.help,
    ...(goal === 'scan' && MARKING[row.key]),
  }));
}

export const CONTROLS: Readonly<Record<Goal, readonly Control[]>> = {
  solve: controlsFor('solve'),
  scan: controlsFor('scan'),
  cover: controlsFor('cover'),
};

export function controlOf(goal: Goal, key: string): Control | undefined {
  return CONTROLS[goal].find((control) => control.key === key);
}

/** As the page spells it: `Longest gap: 6h`. */
export function asLabel(goal: Goal, { option, value, typed = value?.toString() }: Mention): string {
  const control = controlOf(goal, option) ?? OPTIONS.find(({ key }) => key === option);
  const label = control?.label ?? option;
  return typed ? `${label}: ${control?.value?.choices?.[typed] ?? typed}` : label;
}
