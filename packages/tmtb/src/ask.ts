import type { Ball } from '@tmtb/geom';
import { Clock } from '@tmtb/search/internal';
import { chooseMethod, SOLVERS } from './methods.js';
import type { SolveOptions } from './options/types.js';
import type { Prepared } from './prepare/prepared.js';
import type { Posed, Question, Request, Solved, Tools } from './questions/question.js';
import { touching } from './questions/criterion.js';
import { QUESTIONS } from './questions/table.js';
import type { Findings, Solution } from './solution.js';

const PLAIN: Request = { skip: 0, avoidBalls: [], avoidPolygons: [], withinPolygons: [] };

/** Finds the best ball, and adds the answer to each question that the options ask. */
export function ask(prepared: Prepared, options: SolveOptions): Solved {
  const posed = pose(prepared, options);
  const all = [...posed.values()];
  const tools = toolsFor(prepared, options, all);
  const method = chooseMethod(prepared, options, all.find((one) => one.needsSearch)?.needsSearch);
  const { basis, sausage, ...ball } = SOLVERS[method](prepared, options, tools);

  const { positions, window, emptied, dropped } = prepared.trimmed;
  const inInput = (track: number): number => positions?.[track] ?? track;
  const solution: Solution = {
    ...tools.describe({ ...ball, method }),
    ...(basis && { basis: basis.map(inInput) }),
    ...(sausage && { sausage: { ...sausage, track: inInput(sausage.track) } }),
    ...merged(all.map((one) => one.run?.(ball, tools))),
    ...(window && { emptied }),
    ...(Object.keys(dropped).length > 0 && { dropped }),
  };
  const { criterion, clock } = tools;
  const settled = merged(all.map((one) => one.settled?.(ball)));
  const request = { ...tools.request, ...settled, shouldStop: clock.isSpent };
  return { prepared, options, posed, request, criterion, clock, ball, solution };
}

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

function merged<Fields extends object>(parts: readonly (Fields | undefined)[]): Fields {
  return Object.assign({}, ...parts) as Fields;
}
