import type { Message } from '@tmtb/geom';
import { readTracks, type Reading, type Source } from '@tmtb/io';
import {
  optionsFor,
  prepare,
  readInput,
  readLabelled,
  type Labelled,
  type Open,
  type PreparedTracks,
} from 'tmtb/internal';
import { CONTROLS, type Control } from './controls.js';
import type { Goal } from './goals.js';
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
const readings = new Kept<Reading | Labelled>();
const indexed = new Kept<PreparedTracks>();

const isRead = ({ group }: Control): boolean => group === 'columns' || group === 'reading';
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

  /** The tracks that can be ticked. In a scan a condition marks cases, and leaves no track out. */
  survey(onHeader: (names: readonly string[]) => void): Promise<Survey> {
    const heeded = (one: Control): boolean =>
      this.job.goal === 'scan' ? isUnfiltered(one) : isRead(one) && !picksIds(one);
    return surveys.get(this.keyOf(heeded), async () => {
      readings.clear();
      return surveyOf(await this.read(heeded, onHeader));
    });
  }

  tracks(): Promise<Reading> {
    return this.read(isRead);
  }

  groups(): Promise<Labelled> {
    const key = ['groups', this.keyOf((one) => isRead(one) || one.key === 'controls')];
    return this.keep(key, () => readLabelled(this.sources(), this.flags, this.open));
  }

  prepared(reading: Reading, more: readonly Message[]): Promise<PreparedTracks> {
    const options = optionsFor('preparing', this.flags);
    const messages = [...reading.messages, ...more];
    return indexed.get([options, more], () => prepare({ ...reading, messages }, options));
  }

  /** The values of a column: taken for the id, each of them becomes a track. */
  async valuesOf(column: string): Promise<readonly string[]> {
    const flags = flagsOf(this.job.goal, this.job.settings, isUnfiltered);
    return (await readTracks(this.sources(), { ...flags, id: column })).tracks.ids ?? [];
  }

  private read(heeded: (one: Control) => boolean, onHeader?: Flags['onHeader']): Promise<Reading> {
    const flags = { ...flagsOf(this.job.goal, this.job.settings, heeded), onHeader };
    return this.keep(this.keyOf(heeded), () => readInput(this.sources(), flags, this.open));
  }

  private keep<T extends Reading | Labelled>(key: unknown, read: () => Promise<T>): Promise<T> {
    return readings.get(key, () => (indexed.clear(), read())) as Promise<T>;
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
