import { finish } from '@tmtb/core/internal';
import type { Space } from '@tmtb/geom';
import { Clock } from '@tmtb/search/internal';
import { scanFor } from './scan.js';
import type { CircleOptions, ScannedCircles } from './types.js';

/**
 * Finds the circle that best sets the cases apart from the controls, and its p-value.
 *
 * It tries every radius up to the reach at each centre of a fine lattice. So a circle that it misses
 * can score higher only if some track's closest approach lies within an eighth of the reach of that
 * circle's edge. The lattice does not depend on the labels, so repeating the search with shuffled
 * labels gives a valid test.
 *
 * @param isCase For each track of the space, whether it is a case.
 * @throws {InputError} If the labels or options are unusable, or the scan would be too large.
 */
export function scanCircles(
  space: Space,
  isCase: readonly boolean[],
  options: CircleOptions,
): ScannedCircles {
  const { reach, permutations, seed, sites, onProgress } = options;
  const request = { reach, permutations, seed, sites, onProgress };
  return finish(scanFor(space, isCase, request, new Clock(options)));
}
