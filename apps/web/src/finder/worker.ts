import { expose } from 'comlink';
import { faultOf } from '../fault.js';
import { answer, type Answered, type Outcome } from './answers.js';
import { Session, type Job } from './session.js';
import type { OnProgress } from './sources.js';
import type { Matches, Survey } from './survey.js';

let headers: (readonly string[])[] = [];
let last: Answered | undefined;

const finder = {
  survey: withFaults((job: Job, report: OnProgress): Promise<Survey> => {
    [last, headers] = [undefined, []];
    return new Session(job, report).survey((names) => headers.push(names));
  }),

  /** Those that the last survey met, if it read the files. They matter most when it failed. */
  headers: (): (readonly string[])[] => headers,

  matches: withFaults((job: Job, report: OnProgress): Promise<Matches> =>
    new Session(job, report).matches(),
  ),

  listColumns: (job: Job): Promise<readonly string[]> =>
    new Session(job, () => undefined).listColumns(),

  valuesOf: async (job: Job, column: string): Promise<readonly string[]> =>
    [...new Set(await new Session(job, () => undefined).valuesOf(column))].filter(Boolean),

  answer: withFaults(async (job: Job, report: OnProgress): Promise<Outcome> => {
    last = await answer(new Session(job, report));
    return last.outcome;
  }),

  write: withFaults((extension: string, hideTracks: boolean): Promise<Blob> => {
    if (!last) throw new Error('There is no answer to write.');
    return last.write(extension, hideTracks);
  }),
};

export type Finder = typeof finder;

/** Comlink would pass on an error without the options that it names. */
function withFaults<Args extends unknown[], T>(
  task: (...args: Args) => Promise<T>,
): (...args: Args) => Promise<T> {
  // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- See above.
  return (...args) => task(...args).catch((error) => Promise.reject(faultOf(error)));
}

expose(finder);
