import { sceneOf, type Scene } from '@tmtb/draw';
import { formatLength, sizeOf } from '@tmtb/geom/internal';
import { readTracks, type Reading, type ReadOptions } from '@tmtb/io';
import { inputUsed } from '@tmtb/io/internal';
import { expose } from 'comlink';
import { describeQuestion, explain, type Explanation } from 'tmtb/internal';
import { namesOf, type Input } from './input.js';
import { questionOf, readOptionsOf } from './options.js';
import { throttled, type Report } from './progress.js';
import type { Settings } from './settings.js';
import { sourcesOf } from './sources.js';
import { surveyOf, type Survey } from './survey.js';
import { WRITERS, type Answer, type Extension } from './writers.js';

export interface Job {
  readonly input: Input;
  /** Tells one input from the next, since files lose their identity on the way here. */
  readonly inputNumber: number;
  readonly settings: Settings;
}

/** As much of an answer as the page shows. The fixes themselves stay in the worker. */
export interface Outcome extends Pick<
  Explanation,
  'center' | 'radius' | 'lowerBound' | 'proven' | 'unit' | 'warnings' | 'dropped'
> {
  /** How many tracks the ball was allowed to miss. */
  readonly skip?: number;
  /** The window and the limits, as they were understood. */
  readonly limits: readonly string[];
  readonly tracks: number;
  readonly fixes: number;
  readonly scene: Scene;
}

let lastRead: { key: string; reading: Reading } | undefined;
let lastSurveyed: { key: string; survey: Survey } | undefined;
let headers: (readonly string[])[] = [];
let answer: Answer | undefined;

const keyOf = ({ inputNumber, settings }: Job, only?: readonly string[]): string =>
  JSON.stringify([inputNumber, readOptionsOf(settings), only]);

/** A new question about the same tracks does not read the files again. */
async function read(job: Job, report: Report, extra: ReadOptions): Promise<Reading> {
  const key = keyOf(job, extra.only);
  if (lastRead?.key === key) return lastRead.reading;
  lastRead = answer = undefined;
  const options = { ...readOptionsOf(job.settings), ...extra };
  lastRead = { key, reading: await readTracks(await sourcesOf(job.input, report), options) };
  return lastRead.reading;
}

const finder = {
  async survey(job: Job, report: Report): Promise<Survey> {
    const key = keyOf(job);
    if (lastSurveyed?.key === key) return lastSurveyed.survey;
    [lastRead, lastSurveyed, headers] = [undefined, undefined, []];
    const reading = await read(job, report, { onHeader: (names) => headers.push(names) });
    lastSurveyed = { key, survey: surveyOf(reading) };
    return lastSurveyed.survey;
  },

  /** Those that the last survey met. They matter most when it failed. */
  headers: (): (readonly string[])[] => headers,

  async solve(job: Job, only: readonly string[] | undefined, report: Report): Promise<Outcome> {
    const question = questionOf(job.settings);
    const reading = await read(job, report, { only });
    const { geographic } = reading;
    const length = (value: number): string => formatLength(value, geographic ? 'm' : 'input');
    const update = throttled(report);
    report({ text: 'Solving' });
    const ball = explain(reading.tracks, {
      ...question,
      geographic,
      onProgress: ({ lowerBound, radius }) =>
        update(() => ({ text: `Solving: between ${length(lowerBound)} and ${length(radius)}` })),
    });
    report({ text: 'Drawing the map' });
    const warnings = [...reading.warnings, ...ball.warnings];
    const asked = { skip: question.skip, limits: describeQuestion(ball, question) };
    const scene = sceneOf(ball, { title: namesOf(job.input).join(', '), warnings, ...asked });
    answer = { reading, ball, warnings, scene };
    return { ...outcomeOf(answer), ...asked };
  },

  write(extension: Extension): Blob {
    if (!answer) throw new Error('There is no answer to write.');
    // With no type, a browser would add ".txt" to the name.
    return new Blob([WRITERS[extension](answer)], { type: 'application/octet-stream' });
  },
};

function outcomeOf(found: Answer): Omit<Outcome, 'skip' | 'limits'> {
  const { center, radius, lowerBound, proven, unit } = found.ball;
  const { tracks, dropped } = inputUsed(found);
  const { warnings, scene } = found;
  const counts = sizeOf(tracks);
  return { center, radius, lowerBound, proven, unit, warnings, dropped, scene, ...counts };
}

export type Finder = typeof finder;

expose(finder);
