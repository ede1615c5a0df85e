import { badOption, countOf, formatTime, prose } from '@tmtb/core/internal';
import { option } from '../../options/types.js';
import { FINITE_DURATION } from '../../options/values.js';
import { hasTimes, requireDateOrder } from '../../prepare/trim/trim.js';
import type { Question } from '../question.js';
import { exactDuration } from './exact-duration.js';
import { inTime } from './in-time.js';
import { checkPossible } from './refusals.js';

export interface TimeOptions {
  /** Seconds. A visit counts only if it lasts this long, unbroken. */
  readonly stay?: number;
  /** Seconds. One span this long meets a counting visit of every track that is not skipped. 0 is one instant. */
  readonly together?: number;
}

/** A span of time, in milliseconds since 1970 UTC, that meets a counting visit of each track. */
export interface Meeting {
  readonly from: number;
  readonly to: number;
}

declare module '../../options/types.js' {
  interface SolveOptions extends TimeOptions {}
}

declare module '../../solution.js' {
  interface Findings {
    /** With `together`. */
    readonly meeting?: Meeting;
  }
}

/** The smallest ball in which each track stayed, or in which they all met. */
export const time: Question<TimeOptions> = {
  options: [
    {
      key: 'stay',
      group: 'questions',
      label: 'Stay',
      help: 'count only visits that last this long, as 30min',
      task: 'time',
      example: ['--stay 30min', 'where did each spend half an hour?'],
      value: FINITE_DURATION,
    },
    {
      key: 'together',
      group: 'questions',
      label: 'Together within',
      help: 'find where all met within this time; 0 is at once',
      task: 'time',
      example: ['--together 0', 'where and when did they meet?'],
      value: FINITE_DURATION,
    },
  ],

  pose(prepared, options) {
    const { stay, together } = options;
    if (stay === undefined && together === undefined) return undefined;
    const asked = stay === undefined ? 'together' : 'stay';
    const { given } = prepared;
    requireDateOrder(given, option(asked));
    if (!hasTimes(given)) {
      throw badOption(
        prose`${option(asked)} needs times, and the tracks have none. If a column holds a time for each fix, name it with ${option('time')}.`,
      );
    }
    const criterion = inTime(prepared.space, { stay, together });
    checkPossible(prepared, criterion.timetable, options);
    const untimed = given.times.reduce((sum, time) => sum + +Number.isNaN(time), 0);
    return {
      needsSearch: asked,
      criterion: () => ({ ...criterion, condition: conditionOf(stay, together) }),
      findings(ball) {
        const meeting = together !== undefined && criterion.attendanceAt(ball).meeting;
        return meeting ? { meeting } : {};
      },
      warnings: () =>
        untimed > 0
          ? [
              prose`${option(asked)} counts no visit on the legs next to a fix with no time (${countOf(untimed, 'fix', 'fixes')}).`,
            ]
          : [],
      facts: ({ meeting, reach }) => [
        {
          label: 'Meeting',
          items: meeting && reach?.tracks !== 0 ? [describe(meeting)] : [],
          personal: true,
        },
      ],
      siteColumn: (sites) => ({
        heading: 'meeting (UTC)',
        personal: true,
        cells: sites.map(({ meeting }) => formatTime(meeting?.from)),
      }),
    };
  },
};

function conditionOf(stay: number | undefined, together: number | undefined): string {
  const lasting = stay ? [`for ${exactDuration(stay)}`] : [];
  if (together === undefined) return lasting.join();
  return [...lasting, together ? `within ${exactDuration(together)}` : 'at once'].join(', all ');
}

function describe({ from, to }: Meeting): string {
  const [start, end] = [formatTime(from), formatTime(to)];
  return start === end ? `at ${start} UTC` : `from ${start} to ${end} UTC`;
}
