import {
  distance,
  distanceToSegment,
  interpolate,
  nearestFraction,
  norm,
  type Chart,
  type Piece,
  type Point,
} from '@tmtb/geom/internal';

/** The pieces of a track that can be its nearest somewhere in a box. */
export interface Contenders {
  readonly pieces: readonly Piece[];
  /** In the box, the track is at most this much nearer than the nearest piece. */
  readonly error: number;
}

export interface ContenderLimits {
  /** How far the box extends from the chart's centre. */
  readonly halfDiagonal: number;
  /** Segments that stay farther than this from the whole box are of no interest. */
  readonly radius: number;
  /** A piece that strays at most this far from another is merged into it. */
  readonly mergeWithin: number;
  readonly mostSegments: number;
  readonly mostPieces: number;
}

/** A track's contenders, nearest first, or nothing if there are too many to branch on. */
export function contendersOf(
  chart: Chart,
  track: number,
  { halfDiagonal, radius, mergeWithin, mostSegments, mostPieces }: ContenderLimits,
): Contenders | undefined {
  const segments = chart.contenders(track, radius + halfDiagonal, halfDiagonal, mostSegments);
  if (!segments) return undefined;

  const middle = chart.center.map(() => 0);
  const pieces: Piece[] = [];
  let foot: Point | undefined;
  let error = 0;
  for (const segment of segments) {
    const piece = chart.flatten(segment, halfDiagonal);
    error = Math.max(error, piece.error);
    if (foot && staysBehind(piece, foot, middle, halfDiagonal)) continue;
    foot ??= interpolate(piece.from, piece.to, nearestFraction(piece, middle));
    // Merging makes a hundred laps of one road cost no more than one.
    let stray = Infinity;
    for (const kept of pieces) stray = Math.min(stray, strayFrom(kept, piece));
    if (stray <= mergeWithin) error = Math.max(error, piece.error + stray);
    else if (pieces.push(piece) > mostPieces) return undefined;
  }
  return { pieces, error };
}

/**
 * Whether `foot` is nearer than the piece to every q within `halfDiagonal` of the middle. For x on the
 * piece, |q - x|² - |q - foot|² = |x|² - |foot|² - 2 q·(x - foot).
 */
function staysBehind(piece: Piece, foot: Point, middle: Point, halfDiagonal: number): boolean {
  const lead = distanceToSegment(piece, middle) ** 2 - norm(foot) ** 2;
  return lead >= 2 * halfDiagonal * Math.max(distance(piece.from, foot), distance(piece.to, foot));
}

function strayFrom(kept: Piece, piece: Piece): number {
  return Math.max(distanceToSegment(kept, piece.from), distanceToSegment(kept, piece.to));
}
