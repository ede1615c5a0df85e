import type { Ball } from '@tmtb/geom';
import { Clock } from '@tmtb/search/internal';
import type { SolveOptions } from '../options/types.js';
import type { Prepared } from '../prepare/prepared.js';
import type { Findings } from '../solution.js';
import { touching } from './criterion.js';
import type { Posed, Question, Request, Tools } from './question.js';
import { QUESTIONS } from './table.js';

const PLAIN: Request = { skip: 0, avoidBalls: [], avoidPolygons: [], withinPolygons: [] };

/** The questions that the options ask. */
export function pose(prepared: Prepared, options: SolveOptions): Map<Question, Posed> {
  const posed = new Map<Question, Posed>();
  for (const question of QUESTIONS) {
    const asked = question.pose(prepared, options);
    if (asked) posed.set(question, asked);
  }
  return posed;
}

export function toolsFor(
  prepared: Prepared,
  { timeLimit, precision, shouldStop, onProgress }: SolveOptions,
  all: readonly Posed[],
): Tools {
  const request = { ...PLAIN, ...merged(all.map((one) => one.request)) };
  const criterion = all.reduce((inner, one) => one.criterion?.(inner) ?? inner, touching(prepared));
  const clock = new Clock({ timeLimit, shouldStop });
  return {
    request,
    criterion,
    clock,
    search: (changes) =>
      criterion.search({
        ...request,
        precision,
        shouldStop: clock.isOver,
        onProgress,
        mostWork: timeLimit === undefined ? undefined : Infinity,
        ...changes,
      }),
    describe: <B extends Ball>(ball: B): B & Findings => ({
      ...ball,
      center: prepared.toInput(ball.center),
      ...merged(all.map((one) => one.findings?.(ball, criterion))),
    }),
  };
}

export function merged<Fields extends object>(parts: readonly (Fields | undefined)[]): Fields {
  return Object.assign({}, ...parts) as Fields;
}
