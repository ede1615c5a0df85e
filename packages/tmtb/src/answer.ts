import { trackCount, type Ball } from '@tmtb/geom';
import { runMethod, type MethodResult } from './methods.js';
import type { SolveOptions } from './options.js';
import type { Problem } from './problem.js';
import { Controls, type ControlCount } from './questions/controls.js';
import type { RankedBall } from './questions/sites.js';

/** What the questions add to a ball. Tracks are named by id, or by position if they have none. */
export interface Findings {
  /** With `skip`: the tracks that the ball misses. */
  readonly skipped?: string[];
  /** With `controls`: how many of them the ball touches. */
  readonly controls?: ControlCount;
}

/** One of the places that `sites` asks for. */
export interface Site extends RankedBall, Findings {}

/** The smallest ball, its proof, and the answers to what else was asked. */
export interface Solution extends Omit<MethodResult, 'sites'>, Findings {
  /** With `sites`: the best places, best first. There are fewer if no more fit. */
  readonly sites?: Site[];
  /** With two or more `sites`: how far apart they were kept. */
  readonly apart?: number;
  /** With `from` or `to`: the tracks that have no fix in the window, and were left out. */
  readonly emptied?: string[];
  /** If any fixes were left out: how many, by reason. */
  readonly dropped?: Record<string, number>;
}

export interface Answer {
  /** In the caller's coordinates. */
  readonly solution: Solution;
  /** In the problem's own. */
  readonly ball: Ball;
  readonly warnings: readonly string[];
}

/** Solves the problem, and answers what was asked about each ball. */
export function answer(problem: Problem, options: SolveOptions): Answer {
  const controls = options.controls && new Controls(problem, options.controls, options);
  const { sites, basis, sausage, ...ball } = runMethod(problem, options);
  const describe = <B extends Ball>(found: B): B & Findings => ({
    ...found,
    center: problem.toInput(found.center),
    ...(options.skip !== undefined && {
      skipped: tracksMissedBy(problem, found).map((track) => problem.idOf(track)),
    }),
    ...(controls && { controls: controls.count(found) }),
  });

  const { positions, emptied, dropped } = problem.trimmed;
  const inInput = (track: number): number => positions?.[track] ?? track;
  const solution = {
    ...describe(ball),
    ...(basis && { basis: basis.map(inInput) }),
    ...(sausage && { sausage: { ...sausage, track: inInput(sausage.track) } }),
    ...(options.sites !== undefined && {
      sites: sites?.map(describe),
    }),
    ...((options.from ?? options.to) !== undefined && { emptied }),
    ...(Object.keys(dropped).length > 0 && { dropped }),
  };
  return { solution, ball, warnings: controls?.warnings ?? [] };
}

export function tracksMissedBy({ space }: Problem, { center, radius }: Ball): number[] {
  const chart = space.chartAt(center);
  const reach = radius + space.tolerance(radius);
  const missed: number[] = [];
  for (let track = 0; track < trackCount(space.tracks); track++) {
    if (chart.distanceTo(track, reach) > reach) missed.push(track);
  }
  return missed;
}
