import { badOption, prose } from '@tmtb/core/internal';
import { positionsIn, type Space } from '@tmtb/geom/internal';
import type { Exposure } from '@tmtb/scan/internal';
import { StayRadii, timedTolerance, Timetable } from '@tmtb/visits/internal';
import { listIds } from '../../list-ids.js';
import { option } from '../../options/types.js';
import type { Prepared } from '../../prepare/prepared.js';
import { requireDateOrder } from '../../prepare/trim/trim.js';
import { isUntimed } from '../../questions/time/refusals.js';

/** Counts a track as inside a circle only if it stays there so many seconds. */
export function staying(prepared: Prepared, stay: number, reach: number): Exposure {
  requireDateOrder(prepared.given, option('stay'));
  // A control with no times would stay nowhere, and so make every place look like a source.
  const untimed = positionsIn(prepared.given).filter((track) => isUntimed(prepared.given, track));
  if (untimed.length > 0) {
    throw badOption(
      prose`${option('stay')} needs times, and there are none in ${listIds(untimed.map((track) => prepared.idOf(track)))}. If a column holds a time for each fix, name it with ${option('time')}.`,
    );
  }
  return stayingIn(prepared.space, { stay, reach });
}

export function stayingIn(space: Space, recipe: { stay: number; reach: number }): Exposure {
  const radii = new StayRadii(new Timetable(space, { stay: recipe.stay }));
  return Object.assign(radii, { tolerance: timedTolerance(space, recipe.reach), recipe });
}
