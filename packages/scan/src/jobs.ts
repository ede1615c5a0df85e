import { finish, type JobTable } from '@tmtb/core/internal';
import type { Space } from '@tmtb/geom';
import { Explorer, type Exploring } from './explorer.js';
import type { Exposure } from './request.js';
import { Scanner, type Plan } from './scanner.js';
import { ShuffleTest, type Testing } from './shuffle-test.js';
import { estimatePairs } from './size.js';

/** What another thread does for one scan. @param exposureOf Follows an exposure's `recipe`. */
export function scanJobs(exposureOf: (space: Space, recipe: never) => Exposure): JobTable<Space> {
  let scanner: Scanner | undefined;
  const scannerFor = (space: Space, plan: Plan, check: () => void): Scanner =>
    (scanner ??= new Scanner(
      space,
      plan,
      plan.recipe === undefined ? undefined : exposureOf(space, plan.recipe as never),
      check,
    ));
  return {
    'size a scan'(space, { plan, most }: { plan: Plan; most: number }, check) {
      // The first thread has usually claimed the task, so the estimate is made here for the index's sake.
      const { lattice } = scannerFor(space, plan, check);
      finish(estimatePairs(lattice, most));
      return () => estimatePairs(lattice, most);
    },
    'scan for a site': (space, setup: Exploring & { plan: Plan }, check) =>
      new Explorer(scannerFor(space, setup.plan, check), setup).work,
    'scan with shuffles': (space, setup: Testing & { plan: Plan }, check) =>
      new ShuffleTest(scannerFor(space, setup.plan, check), setup).work,
  };
}
