import { distanceToSegment, type Segment } from '@tmtb/geom';
import { basisOf, noiseOf, type Basis } from './basis.js';
import { solveLpType } from './lp-type.js';
import { extendInPlane } from './planar-basis.js';

/** The basis of a basis's segments together with one that its ball misses. */
export function extendBasis<S extends Segment>(basis: Basis<S>, violator: S): Basis<S> {
  return extendInPlane(basis, violator);
}

/** The basis of a list of segments. */
export function findBasis<S extends Segment>(segments: readonly S[]): Basis<S> {
  const noise = noiseOf(segments);
  return solveLpType({
    size: segments.length,
    start: (i) => basisOf(segments[i]),
    violation: ({ center, radius }, i) =>
      distanceToSegment(segments[i], center) - radius - 2 * noise,
    extend: (basis, i) => extendBasis(basis, segments[i]),
  });
}
