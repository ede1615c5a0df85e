import { readTracks, type Source } from '@tmtb/io';
import { readFor, readLineList, type Labelled, type Open, type Prepared } from 'tmtb/internal';
import { CONTROLS, type Control } from './controls.js';
import { GOALS, type Goal } from './goals.js';
import type { Input } from './input.js';
import { WAYS } from './selection.js';
import { flagsOf, itemsIn, type Flags, type Settings } from './settings.js';
import { opener, sourcesOf, throttled, type OnProgress } from './sources.js';
import { surveyOf, type Matches, type Survey } from './survey.js';

export interface Job {
  readonly goal: Goal;
  readonly input: Input;
  readonly settings: Settings;
}

/** The last of one kind of thing that is slow to make, and what it was made from. */
class Kept<T> {
  private last?: { key: string; value: T };

  async get(from: unknown, make: () => Promise<T> | T): Promise<T> {
    const key = JSON.stringify(from);
    if (this.last?.key === key) return this.last.value;
    // The old one goes first, as there may be no room for both.
    this.clear();
    this.last = { key, value: await make() };
    return this.last.value;
  }

  clear(): void {
    this.last = undefined;
  }
}

// A new question about the same tracks neither reads nor indexes them again.
const surveys = {
  all: new Kept<Survey>(),
  where: new Kept<Survey>(),
  onlyFrom: new Kept<Survey>(),
};
const readings = new Kept<Labelled>();
export const indexed = new Kept<Prepared>();

const isRead = ({ group }: Control): boolean => ['columns', 'reading', 'list'].includes(group);
const isUnfiltered = (one: Control): boolean => isRead(one) && !WAYS.includes(one.key);

/** One job in the worker: its settings as the library takes them, and its tracks. */
export class Session {
  readonly open: Open;
  readonly update: ReturnType<typeof throttled>;

  constructor(
    readonly job: Job,
    readonly report: OnProgress,
  ) {
    this.open = opener(itemsIn(job.settings), report);
    this.update = throttled(report);
  }

  get flags(): Flags {
    return flagsOf(this.job.goal, this.job.settings);
  }

  /** Every track. Some files can be read only once a condition has left rows out. */
  survey(onHeader: Flags['onHeader']): Promise<Survey> {
    const all = this.surveyBy('all', onHeader);
    return this.job.settings.where ? all.catch(() => this.surveyBy('where')) : all;
  }

  async matches(): Promise<Matches> {
    const matches: Matches = {};
    for (const way of ['where', 'onlyFrom'] as const)
      if (this.job.settings[way]) matches[way] = (await this.surveyBy(way)).fixes;
    return matches;
  }

  /** The tracks for the goal. Without cases, they are often those that the survey has read. */
  tracks(): Promise<Labelled> {
    const command = GOALS[this.job.goal];
    const key = this.keyOf((one) => isRead(one) || one.task === 'cases');
    return this.keep(command.hasCases ? ['cases', key] : key, () =>
      readFor(command, () => this.sources(), this.flags, this.open),
    );
  }

  /** The columns of the line list, if there is one. */
  async listColumns(): Promise<readonly string[]> {
    const flags = flagsOf(this.job.goal, this.job.settings, isUnfiltered);
    return (await readLineList(flags, this.open))?.columns ?? [];
  }

  /** The values that a column of the line list has, or else one of the tracks' own. */
  async valuesOf(column: string): Promise<readonly string[]> {
    const flags = flagsOf(this.job.goal, this.job.settings, isUnfiltered);
    const list = await readLineList(flags, this.open);
    const place = list?.find(column) ?? -1;
    if (list && place >= 0) return list.rows.map((row) => row[place]);
    const { tracks, varying } = await readTracks(this.sources(), {
      ...flags,
      keepColumns: [column],
    });
    const later = varying?.flatMap(({ values }) => values.map((row) => row[column]));
    return [tracks.attributes?.[column] ?? [], later ?? []].flat();
  }

  private surveyBy(way: keyof typeof surveys, onHeader?: Flags['onHeader']): Promise<Survey> {
    const heeded = (one: Control): boolean => isUnfiltered(one) || one.key === way;
    const key = this.keyOf(heeded);
    return surveys[way].get(key, async () => {
      // So that the headers are met again.
      if (onHeader) readings.clear();
      const flags = { ...flagsOf(this.job.goal, this.job.settings, heeded), onHeader };
      // An onset may still lack its incubation, which is no reason not to list the tracks.
      const read = (): Promise<Labelled> =>
        readFor({ options: [] }, () => this.sources(), flags, this.open);
      return surveyOf((await this.keep(key, read)).reading);
    });
  }

  private keep(key: unknown, read: () => Promise<Labelled>): Promise<Labelled> {
    return readings.get(key, () => (indexed.clear(), read()));
  }

  private sources(): Source[] {
    return sourcesOf(this.job.input.items, this.report);
  }

  private keyOf(heeded: (one: Control) => boolean): unknown {
    const { goal, input, settings } = this.job;
    const given = CONTROLS[goal].filter((one) => heeded(one) && settings[one.key]);
    return [input.items.map(({ serial }) => serial), given.map(({ key }) => [key, settings[key]])];
  }
}
