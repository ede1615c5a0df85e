import { readTracks, type Reading, type Source } from '@tmtb/io';
import { readFor, readLineList, type Labelled, type Open, type Prepared } from 'tmtb/internal';
import { CONTROLS, type Control } from './controls.js';
import { GOALS, type Goal } from './goals.js';
import type { Input } from './input.js';
import { flagsOf, itemsIn, type Flags, type Settings } from './settings.js';
import { opener, sourcesOf, throttled, type OnProgress } from './sources.js';
import { surveyOf, type Survey } from './survey.js';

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
const surveys = new Kept<Survey>();
const readings = new Kept<Labelled>();
export const indexed = new Kept<Prepared>();

const isRead = ({ group }: Control): boolean => ['columns', 'reading', 'list'].includes(group);
const picksIds = ({ key }: Control): boolean => key === 'only' || key === 'onlyFrom';
const isUnfiltered = (one: Control): boolean =>
  isRead(one) && !picksIds(one) && one.key !== 'where';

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

  /** The tracks that can be ticked. A condition that marks cases leaves no track out. */
  survey(onHeader: (names: readonly string[]) => void): Promise<Survey> {
    const heeded = (one: Control): boolean =>
      GOALS[this.job.goal].hasCases ? isUnfiltered(one) : isRead(one) && !picksIds(one);
    return surveys.get(this.keyOf(heeded), async () => {
      readings.clear();
      return surveyOf(await this.read(heeded, onHeader));
    });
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

  /** The values of a column. One of the tracks' own is taken for the id, so that each becomes a track. */
  async valuesOf(column: string): Promise<readonly string[]> {
    const flags = flagsOf(this.job.goal, this.job.settings, isUnfiltered);
    const list = await readLineList(flags, this.open);
    const place = list?.find(column) ?? -1;
    if (list && place >= 0) return [...new Set(list.rows.map((row) => row[place]))].filter(Boolean);
    return (await readTracks(this.sources(), { ...flags, id: column })).tracks.ids ?? [];
  }

  private async read(
    heeded: (one: Control) => boolean,
    onHeader?: Flags['onHeader'],
  ): Promise<Reading> {
    const flags = { ...flagsOf(this.job.goal, this.job.settings, heeded), onHeader };
    // An onset may still lack its incubation, which is no reason not to list the tracks.
    const read = (): Promise<Labelled> =>
      readFor({ options: [] }, () => this.sources(), flags, this.open);
    return (await this.keep(this.keyOf(heeded), read)).reading;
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
