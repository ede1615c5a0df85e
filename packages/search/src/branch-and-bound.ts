import { badOption } from '@tmtb/core/internal';
import { trackCount, type Space } from '@tmtb/geom/internal';
import { drive, type Outcome, type SearchRequest } from './drive.js';
import { Incumbent } from './incumbent.js';
import { Prover } from './prover.js';
import { Region } from './region/region.js';

/**
 * The smallest ball that touches every track, by branch and bound on boxes of allowed centres.
 *
 * The distance to the farthest track changes no faster than the centre moves, so its value in the
 * middle of a box, less the box's half-diagonal, bounds the box. A box is pruned by that, or closed exactly
 * if it can be, or else halved, until none can beat the best ball.
 */
export function searchFor(space: Space, request: SearchRequest): Outcome {
  checkSkip(request.skip ?? 0, request.subset?.length ?? trackCount(space.tracks));
  const region = new Region(space, request);
  return drive(request, (isOver) => new Prover(new Incumbent({ space, region, isOver }, request)));
}

export function checkSkip(skip: number, count: number): void {
  if (Number.isInteger(skip) && skip >= 0 && skip < count) return;
  throw badOption(
    `Cannot skip ${skip} of ${count} tracks. Give a whole number from 0 to ${count - 1}.`,
  );
}
