import type { OptionKey } from 'tmtb/internal';
import { batch } from '@preact/signals';
import { proxy, type Remote } from 'comlink';
import { Background, Cancelled } from '../background.js';
import { faultOf } from '../fault.js';
import { controlOf, type Control } from './controls.js';
import { exampleFor, GOALS, type Goal } from './goals.js';
import { itemOf, withSiblings, type Input, type Item } from './input.js';
import { save } from './save.js';
import type { Job } from './session.js';
import { itemsIn, textsOf, withSetting, type Entry, type Settings } from './settings.js';
import type { OnProgress, Progress } from './sources.js';
import {
  columnChoices,
  drawing,
  fault,
  goal,
  input,
  listColumns,
  nextStep,
  outcome,
  ownSettings,
  progress,
  settings,
  sharedSettings,
  survey,
} from './state.js';
import { columnChoicesOf } from './survey.js';
import type { Finder } from './worker.js';
import script from './worker.js?worker&url';

const background = new Background<Finder>(script);
/** A second worker lists a column's values, so that this does not cancel an answer. */
const aside = new Background<Finder>(script);

/** Settings that suit one file would quietly misread the next, so they all start afresh. */
export function open(given: Input, typed: Readonly<Record<string, string>> = {}): void {
  if (given.items.length === 0) return;
  batch(() => {
    input.value = given;
    sharedSettings.value = ownSettings.value = {};
    columnChoices.value = [];
    survey.value = outcome.value = drawing.value = undefined;
    for (const [key, text] of Object.entries(typed)) store(key as OptionKey, [text]);
  });
  find();
}

export async function openExample(wanted: Goal): Promise<void> {
  const { name, typed, csv } = exampleFor(wanted);
  const item = itemOf({ name: `simulated-${name}.csv`, blob: new Blob([await csv()]) });
  goal.value = wanted;
  open({ items: [item], example: name }, typed);
}

export function pursue(wanted: Goal): void {
  batch(() => {
    goal.value = wanted;
    outcome.value = drawing.value = undefined;
  });
  find();
}

/** Empty texts are left out, and with no entry left the setting is cleared. */
export function change(key: OptionKey, given: readonly Entry[]): void {
  const entries = given.filter(Boolean);
  store(key, entries.length > 0 ? entries : undefined);
  if (key === 'id') store('only', undefined);
  find();
}

export function add(key: OptionKey, entry: Entry): void {
  change(key, [...(settings.value[key] ?? []).filter((old) => old !== entry), entry]);
}

/** A file takes the place of one with its name, which is how a corrected file comes back. */
export function attach(key: OptionKey, given: readonly Item[]): void {
  const elsewhere = itemsIn(withSetting({ ...sharedSettings.value, ...settings.value }, key));
  const taken = new Set([...(input.value?.items ?? []), ...elsewhere].map(({ name }) => name));
  // In a command, one name cannot stand for two files.
  const apart = (item: Item): Item =>
    taken.has(item.name) ? { ...item, name: `${key}/${item.name}` } : item;
  const items = withSiblings(given.map(apart));
  const stays = (old: Entry): boolean =>
    typeof old === 'string' || items.every(({ name }) => name !== old.name);
  change(key, [...(settings.value[key] ?? []).filter(stays), ...items]);
}

/** Whether all tracks are ticked at first. Ticks that mark cases, or add to a list, start empty. */
function startsTicked(): boolean {
  return !GOALS[goal.value].hasCases && !settings.value.onlyFrom;
}

export function tickedIds(): Set<string> {
  const all = startsTicked() ? survey.value?.tracks.map(({ id }) => id) : [];
  return new Set(settings.value.only ? textsOf(settings.value, 'only') : all);
}

export function tick(ids: readonly string[], ticked: boolean): void {
  const next = tickedIds();
  for (const id of ids) next[ticked ? 'add' : 'delete'](id);
  const all = survey.value?.tracks.map(({ id }) => id) ?? [];
  const only = all.filter((id) => next.has(id));
  store('only', only.length === (startsTicked() ? all.length : 0) ? undefined : only);
  find();
}

/** Turns a scan's condition into ticks, which can then be changed one by one. */
export function tickMatches(): void {
  const job = presentJob();
  if (!job) return;
  void work('Reading', async (finder, report) => {
    // For any other goal, a survey lists only the tracks that match.
    const { tracks } = await finder.survey({ ...job, goal: 'solve' }, report);
    store('where', undefined);
    store(
      'only',
      tracks.map(({ id }) => id),
    );
    await answer(finder, report);
  });
}

function store(key: OptionKey, entries: readonly Entry[] | undefined): void {
  const updated = (old: Settings = {}): Settings => withSetting(old, key, entries);
  const own = ownSettings.value;
  if (isShared(controlOf(goal.value, key))) sharedSettings.value = updated(sharedSettings.value);
  else ownSettings.value = { ...own, [goal.value]: updated(own[goal.value]) };
}

function isShared(control?: Control): boolean {
  const { group = '', value } = control ?? {};
  return ['columns', 'reading', 'list', 'fixes'].includes(group) || value?.namesFile === true;
}

function presentJob(): Job | undefined {
  return input.value && { goal: goal.value, input: input.value, settings: settings.value };
}

/** Reads and answers with the present settings, in place of any work that is under way. */
export function find(): void {
  if (nextStep.value) outcome.value = drawing.value = undefined;
  if (input.value) void work('Reading', answer);
}

async function answer(finder: Remote<Finder>, report: OnProgress): Promise<void> {
  const job = presentJob();
  if (!job) return;
  await surveyFor(job, finder, report);
  if (!nextStep.value) outcome.value = await finder.answer(job, report);
}

/** None, if the column cannot be read that way. The user can still type a value. */
export async function valuesOf(column: string): Promise<readonly string[]> {
  const job = presentJob();
  return job ? aside.run((finder) => finder.valuesOf(job, column)).catch(() => []) : [];
}

export function download(extension: string): void {
  if (!input.value || progress.value) return;
  const stem = input.value.items[0].name.replace(/(\.\w{1,8})?(\.gz)?$/, '');
  void work('Writing the file', async (finder) => {
    save(await finder.write(extension), `${stem}-tmtb${extension}`);
  });
}

export function cancel(): void {
  background.cancel();
  progress.value = outcome.value = drawing.value = undefined;
}

async function surveyFor(job: Job, finder: Remote<Finder>, report: OnProgress): Promise<void> {
  try {
    survey.value = await finder.survey(job, report);
  } catch (error) {
    survey.value = undefined;
    throw error;
  } finally {
    listColumns.value = await finder.listColumns(job).catch(() => []);
    const choices = columnChoicesOf(await finder.headers());
    // A setting may be refused before any file is opened.
    if (choices.length > 0) columnChoices.value = choices;
  }
}

/** Shows a task's progress and its fault. An earlier answer never outlives a fault. */
async function work(
  text: string,
  task: (finder: Remote<Finder>, report: OnProgress) => Promise<void>,
): Promise<void> {
  let ended = false;
  const report = proxy((latest: Progress) => {
    // Reports travel apart from the result, and may come after it.
    if (!ended) progress.value = latest;
  });
  batch(() => {
    fault.value = undefined;
    progress.value = { text };
  });
  try {
    await background.run((finder) => task(finder, report));
    progress.value = undefined;
  } catch (error) {
    if (error instanceof Cancelled) return;
    batch(() => {
      fault.value = faultOf(error);
      progress.value = outcome.value = drawing.value = undefined;
    });
  } finally {
    ended = true;
  }
}
