// What the worker does for the page, and how its progress and its faults are shown.
import { batch } from '@preact/signals';
import { proxy, type Remote } from 'comlink';
import { Background, Cancelled } from '../background.js';
import { faultOf } from '../fault.js';
import { save } from './save.js';
import type { Job } from './session.js';
import type { OnProgress, Progress } from './sources.js';
import {
  columnChoices,
  downloads,
  drawing,
  fault,
  goal,
  hidesTracks,
  input,
  listColumns,
  matches,
  nextStep,
  outcome,
  progress,
  settings,
  survey,
} from './state.js';
import { columnChoicesOf } from './survey.js';
import type { Finder } from './worker.js';
import script from './worker.js?worker&url';

type Task = (job: Job, finder: Remote<Finder>, report: OnProgress) => Promise<void>;

const background = new Background<Finder>(script);
/** A second worker lists a column's values, so that this does not cancel an answer. */
const aside = new Background<Finder>(script);

/** The extensions of the downloads that wait for an answer, or for their turn. */
const awaited = new Set<string>();

/** Reads and answers with the present settings, in place of any work that is under way. */
export function find(): void {
  if (nextStep.value) dropAnswer();
  void work('Reading', answer);
}

export function download(extension: string): void {
  awaited.add(extension);
  if (!progress.value) void work('Writing the file', writeAwaited);
}

export function cancel(): void {
  background.cancel();
  progress.value = undefined;
  dropAnswer();
}

/** None, if the column cannot be read. The user can still type a value. */
export async function valuesOf(column: string): Promise<readonly string[]> {
  const job = presentJob();
  return job ? aside.run((finder) => finder.valuesOf(job, column)).catch(() => []) : [];
}

function presentJob(): Job | undefined {
  return input.value && { goal: goal.value, input: input.value, settings: settings.value };
}

export function dropAnswer(): void {
  outcome.value = drawing.value = undefined;
  awaited.clear();
}

const answer: Task = async (job, finder, report) => {
  await surveyFor(job, finder, report);
  try {
    matches.value = await finder.matches(job, report);
  } catch (error) {
    matches.value = {};
    throw error;
  }
  if (nextStep.value) return;
  outcome.value = await finder.answer(job, report);
  await writeAwaited(job, finder, report);
};

const surveyFor: Task = async (job, finder, report) => {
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
};

const writeAwaited: Task = async (job, finder) => {
  const stem = job.input.items[0].name.replace(/(\.\w{1,8})?(\.gz)?$/, '');
  // The loop also meets those that are asked for while it writes.
  for (const extension of awaited) {
    progress.value = { text: `Writing the ${extension} file` };
    if (downloads.value.some((kind) => kind.extension === extension))
      save(await finder.write(extension, hidesTracks.value), `${stem}-tmtb${extension}`);
    awaited.delete(extension);
  }
};

/** Shows a task's progress and its fault. An earlier answer never outlives a fault. */
async function work(text: string, task: Task): Promise<void> {
  const job = presentJob();
  if (!job) return;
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
    await background.run((finder) => task(job, finder, report));
    progress.value = undefined;
  } catch (error) {
    if (error instanceof Cancelled) return;
    batch(() => {
      fault.value = faultOf(error);
      progress.value = undefined;
      dropAnswer();
    });
  } finally {
    ended = true;
  }
}
