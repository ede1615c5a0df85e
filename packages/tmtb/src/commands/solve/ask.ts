import type { SolveOptions } from '../../options/types.js';
import type { Prepared } from '../../prepare/prepared.js';
import { merged, pose, toolsFor } from '../../questions/pose.js';
import type { Solved } from '../../questions/question.js';
import type { Solution } from '../../solution.js';
import { chooseMethod, SOLVERS } from './methods.js';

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
    ...((window ?? prepared.onsets) && { emptied }),
    ...(Object.keys(dropped).length > 0 && { dropped }),
  };
  const { criterion, clock } = tools;
  const settled = merged(all.map((one) => one.settled?.(ball)));
  const request = { ...tools.request, ...settled, shouldStop: clock.isSpent };
  return { prepared, options, posed, request, criterion, clock, ball, solution };
}
