import { ghostsOf, sausageOf, segmentsOf } from '@tmtb/approx';
import { badOption, formatCount, prose, type SausageDrawing } from '@tmtb/core/internal';
import { distanceToSegment, type Point } from '@tmtb/geom/internal';
import { LocalPlane } from '@tmtb/earth/internal';
import { option } from '../options/types.js';
import type { Explanation } from '../solution.js';

/** More would be one blot. */
const MOST_SEGMENTS = 40;
/** The largest that the paper allows. It gives 25 ghosts, where the default gives 241. */
const LEGIBLE_EPSILON = 0.5;

/**
 * The sausage that the `approx` method searched, and its ghosts for an `epsilon` of your choice.
 *
 * @example
 * const result = explain(tracks, { method: 'approx' });
 * svgFigure(sceneOf(result, { sausage: sausageDrawing(result) }));
 */
export function sausageDrawing(
  { tracks, sausage, center, unit }: Explanation,
  { epsilon = LEGIBLE_EPSILON }: { readonly epsilon?: number } = {},
): SausageDrawing {
  if (!sausage) throw badOption('Only the approx method has a sausage and ghosts. Use that.');
  if (tracks.dimension !== 2) {
    throw badOption(
      prose`A sausage is drawn only for tracks of two coordinates. Leave out ${option('z')}.`,
    );
  }
  const plane = unit === 'm' ? new LocalPlane(tracks) : undefined;
  const toInput = (point: Point): Point => plane?.fromPlane(point) ?? point;
  const middle = plane?.toPlane(center) ?? center;
  const all = segmentsOf(plane?.tracks ?? tracks, sausage.track);
  const segments = all
    .map((segment) => ({ segment, distance: distanceToSegment(segment, middle) }))
    .sort((a, b) => a.distance - b.distance)
    .slice(0, MOST_SEGMENTS)
    .map(({ segment }) => segment);

  const { tau } = sausage;
  const ghosts = [...ghostsOf(segments, tau, epsilon)].flat();
  const cut = `The sausage is drawn for the ${MOST_SEGMENTS} of ${formatCount(all.length)} segments nearest the centre.`;
  return {
    tau,
    rings: sausageOf(segments, tau).map((ring) => ring.map(toInput)),
    ghosts: ghosts.map(({ from, to }) => [from, to].map(toInput)),
    notes: [`Ghosts are drawn for ε = ${epsilon}.`, ...(all.length > MOST_SEGMENTS ? [cut] : [])],
  };
}
