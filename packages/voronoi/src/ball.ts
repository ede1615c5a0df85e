import {
  ballOf,
  euclideanSpace,
  fixAt,
  largestCoordinate,
  PartEnds,
  radiusAt,
  roundingError,
  toTrackSet,
  type Ball,
  type PackedTracks,
  type Space,
  type TrackLists,
} from '@tmtb/geom/internal';
import { farthestDiagram, type Diagram } from './diagram.js';

/** A vertex, edge or cell, by its position in the diagram's list of them. */
export interface Location {
  readonly kind: 'vertex' | 'edge' | 'cell';
  readonly index: number;
}

/** A ball, and its place in the diagram. */
export interface DiagramBall extends Ball {
  /** Where in the diagram the centre lies. In a cell only if the radius is zero. */
  readonly location: Location;
}

/**
 * The smallest touching ball, read from the diagram as in the paper's theorem. Inside a cell, a
 * step towards its track shrinks the ball. So the centre is a vertex or an edge's lowest point,
 * unless the radius is zero already.
 *
 * @param diagram The diagram of the same tracks, if it is at hand.
 */
export function ballFromDiagram(
  input: TrackLists | PackedTracks,
  diagram: Diagram = farthestDiagram(input),
): DiagramBall {
  const space = euclideanSpace(toTrackSet(input));
  const lowest = lowestOnEdges(diagram);
  const { center, lowerBound, location } =
    // With no edges, one track is farthest everywhere, so its fixes are on all the others.
    (
      lowest?.lowerBound === 0 ? lowest : (sharedFix(space, diagram, lowest?.lowerBound) ?? lowest)
    ) as Candidate;
  const radius = radiusAt(space, center);
  return { ...ballOf(center, radius, lowerBound, space.tolerance(radius)), location };
}

type Candidate = Pick<DiagramBall, 'center' | 'lowerBound' | 'location'>;

function lowestOnEdges({ edges }: Diagram): Candidate | undefined {
  if (edges.length === 0) return undefined;
  const index = edges.reduce((best, { radius }, i) => (radius < edges[best].radius ? i : best), 0);
  const { origin, radius, range, vertices } = edges[index];
  const vertex = range[0] === 0 ? vertices[0] : range[1] === 0 ? vertices[1] : null;
  const location: Location =
    vertex === null ? { kind: 'edge', index } : { kind: 'vertex', index: vertex };
  return { center: [...origin], lowerBound: radius, location };
}

/**
 * The first fix that is on every track, but for rounding.
 *
 * Trying all fixes takes quadratic time, so it waits for a sign that the radius is zero. Around such
 * a centre inside a cell, every track runs along the cell's own. They stay together up to the cell's
 * boundary, where an edge shows it, or else along a whole part of that track.
 */
function sharedFix(space: Space, diagram: Diagram, edgeRadius = Infinity): Candidate | undefined {
  const { tracks } = space;
  const zero = roundingError(largestCoordinate(tracks));
  const isShared = (fix: number): boolean => radiusAt(space, fixAt(tracks, fix), zero) <= zero;
  const fixes = Array.from({ length: tracks.coords.length / 2 }, (_, fix) => fix);
  const ends = new PartEnds(tracks);
  const isZero = edgeRadius <= zero || fixes.some((fix) => ends.startsPart(fix) && isShared(fix));
  const fix = isZero ? fixes.find(isShared) : undefined;
  if (fix === undefined) return undefined;
  const center = fixAt(tracks, fix);
  return { center, lowerBound: 0, location: { kind: 'cell', index: diagram.locate(center) } };
}
