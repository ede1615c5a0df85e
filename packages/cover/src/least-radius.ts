import type { Point } from '@tmtb/geom';
import type { Highs } from 'highs';
import { layOut, spreadOut, type Layout, type SitingProblem } from './centring.js';
import type { Budget } from './greedy.js';
import { Planner } from './planner.js';
import { Service } from './service.js';
import type { PlacementOptions } from './types.js';

/** A radius is proven if its bound is within this share of it. */
const RADIUS_SHARE = 1e-3;

/**
 * The least common radius for a number of sites, by asking for which reaches they are enough.
 * Centring often lands on the very best radius, so every other question is just below the best.
 */
export function leastRadius(
  highs: Highs,
  problem: SitingProblem,
  {
    budget,
    start,
    onProgress,
  }: { budget: Budget; start: Point } & Pick<PlacementOptions, 'onProgress'>,
): Layout & { lowerBound: number; proven: boolean } {
  const { rule, ground, toExisting, clock } = problem;
  const served = { skip: budget.misses };
  const active = new Set<number>();
  let best = layOut(problem, spreadOut(problem, start, budget.sites, budget.misses), served);
  let lowerBound = 0;
  // Within a few tolerances, a plan for a smaller reach need not have a smaller radius.
  const enough = (): number =>
    Math.max(RADIUS_SHARE * best.radius, 2 * rule.tolerance(best.radius));
  const isProven = (): boolean => best.radius - lowerBound <= enough();

  for (let justBelow = false; !isProven() && !clock.isOver();) {
    onProgress?.({ of: 'radius', best: best.radius, bound: lowerBound });
    const highest = best.radius - 0.99 * enough();
    const reach: number = justBelow ? highest : Math.min(highest, (lowerBound + best.radius) / 2);
    const service = new Service(rule, ground, reach, toExisting);
    const misses = budget.misses - service.unreachable.length;
    let plan: Planner['best'];
    if (misses >= 0) {
      const task = {
        budget: { ...budget, misses },
        minimise: 'sites',
        firstWillDo: true,
        active,
      } as const;
      const planner = new Planner(highs, service, task, clock);
      planner.run(best.sites.map(({ center }) => service.spotAt(center)));
      plan = planner.best;
      if (plan ? service.unsettled > 0 : !planner.isProven) break;
    }
    if (plan)
      best = layOut(
        problem,
        plan.map(({ center }) => center),
        served,
      );
    else lowerBound = reach;
    justBelow = !justBelow && lowerBound > 0.9 * best.radius;
  }
  return { ...best, lowerBound: Math.min(lowerBound, best.radius), proven: isProven() };
}
