import type { JobTable } from '@tmtb/core/internal';
import type { Space } from '@tmtb/geom';
import { Tester, type Testing } from './tester.js';
import { Frame } from './frame.js';
import { Ground, type GroundPlan } from './ground.js';
import { Risk } from './risk.js';
import { weighing, type Surveying } from './survey.js';

/** What another thread does for one map. */
export function locateJobs(): JobTable<Space> {
  const grounds = new Map<number, Ground>();
  const groundFor = (space: Space, plan: GroundPlan, check: () => void): Ground => {
    const { reach, legs, ...setting } = plan;
    const ground =
      grounds.get(reach) ??
      new Ground({ ...setting, space, frame: new Frame(space, 0), check }, reach, legs);
    grounds.set(reach, ground);
    return ground;
  };
  return {
    'map the source'(space, { plan, study, fewest }: Surveying, check) {
      const ground = groundFor(space, plan, check);
      return weighing(ground, new Risk(ground, study), fewest);
    },
    'test the map': (space, setup: Testing & { plan: GroundPlan }, check) =>
      new Tester(groundFor(space, setup.plan, check), setup).work,
  };
}
