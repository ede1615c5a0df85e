// The changes that a user can make. Each can be undone, and each is answered afresh.
import { batch } from '@preact/signals';
import type { OptionKey } from 'tmtb/internal';
import { asLabel, controlOf } from './controls.js';
import { exampleFor, type Goal } from './goals.js';
import { itemOf, withSiblings, type Input, type Item } from './input.js';
import { startsTicked, WAYS } from './selection.js';
import { itemsIn, withSetting, type Entry } from './settings.js';
import {
  changes,
  columnChoices,
  given,
  goal,
  input,
  selection,
  settings,
  survey,
  type Given,
} from './state.js';
import { dropAnswer, find } from './work.js';

/** Settings that suit one file would quietly misread the next, so they all start afresh. */
export function open(tracks: Input, typed: Readonly<Record<string, string>> = {}): void {
  if (tracks.items.length === 0) return;
  let next: Given = { goal: goal.value, input: tracks, shared: {}, own: {} };
  for (const [key, text] of Object.entries(typed)) next = stored(next, key as OptionKey, [text]);
  record('the new tracks', next);
}

export async function openExample(): Promise<void> {
  const { name, typed, csv } = exampleFor(goal.value);
  const item = itemOf({ name: `simulated-${name}.csv`, blob: new Blob([await csv()]) });
  open({ items: [item], example: name }, typed);
}

export function pursue(wanted: Goal): void {
  record('the change of question', { ...given.value, goal: wanted });
}

/** Empty texts are left out, and with no entry left the setting is cleared. */
export function change(key: OptionKey, wanted: readonly Entry[]): void {
  const entries = wanted.filter(Boolean);
  const chooses = WAYS.includes(key) && entries.length > 0;
  // Another column of ids makes other tracks, which the ticks do not fit.
  const cleared = chooses ? replaceableWays() : key === 'id' ? (['only'] as const) : [];
  set(key, entries.length > 0 ? entries : undefined, cleared);
}

export function add(key: OptionKey, entry: Entry): void {
  change(key, [...(settings.value[key] ?? []).filter((old) => old !== entry), entry]);
}

/** A file takes the place of one with its name, which is how a corrected file comes back. */
export function attach(key: OptionKey, files: readonly Item[]): void {
  const elsewhere = itemsIn(withSetting({ ...given.value.shared, ...settings.value }, key));
  const taken = new Set([...(input.value?.items ?? []), ...elsewhere].map(({ name }) => name));
  // In a command, one name cannot stand for two files.
  const apart = (item: Item): Item =>
    taken.has(item.name) ? { ...item, name: `${key}/${item.name}` } : item;
  const items = withSiblings(files.map(apart));
  const stays = (old: Entry): boolean =>
    typeof old === 'string' || items.every(({ name }) => name !== old.name);
  const all = [...(settings.value[key] ?? []).filter(stays), ...items];
  // An option with no parser to gather its values takes only the last.
  change(key, controlOf(goal.value, key)?.value.parse ? all : all.slice(-1));
}

/** Edits the ticks as they are shown, which then take the place of any column or list. */
export function tick(ids: readonly string[], isTicked: boolean): void {
  const { ticked, offered } = selection.value;
  const edited = new Set(ids);
  const only = [...offered.keys()].filter((id) => (edited.has(id) ? isTicked : ticked.has(id)));
  const isAsAtFirst = only.length === (startsTicked(goal.value, settings.value) ? offered.size : 0);
  set('only', isAsAtFirst ? undefined : only, replaceableWays());
}

export function undo(): void {
  const last = changes.value.at(-1);
  changes.value = changes.value.slice(0, -1);
  if (last) become(last.before);
}

function replaceableWays(): OptionKey[] {
  return WAYS.filter((way) => way !== 'where' || !selection.value.cutsTracks);
}

function set(key: OptionKey, entries: Entry[] | undefined, cleared: readonly OptionKey[]): void {
  const rest = cleared.reduce((old, other) => stored(old, other), given.value);
  record(`the change to “${asLabel(goal.value, { option: key })}”`, stored(rest, key, entries));
}

function stored(old: Given, key: OptionKey, entries?: readonly Entry[]): Given {
  const { group = '', value } = controlOf(old.goal, key) ?? {};
  return ['columns', 'reading', 'list', 'fixes'].includes(group) || value?.namesFile
    ? { ...old, shared: withSetting(old.shared, key, entries) }
    : {
        ...old,
        own: { ...old.own, [old.goal]: withSetting(old.own[old.goal] ?? {}, key, entries) },
      };
}

function record(what: string, next: Given): void {
  if (input.value) changes.value = [...changes.value, { what, before: given.value }];
  become(next);
}

function become(next: Given): void {
  const old = given.value;
  batch(() => {
    given.value = next;
    if (next.input !== old.input) [survey.value, columnChoices.value] = [undefined, []];
    if (next.input !== old.input || next.goal !== old.goal) dropAnswer();
  });
  find();
}
