/** The piece of a track that is nearest to a vertex or an edge. */
export interface Generator {
  readonly track: number;
  /** An end point of a segment, or its interior. */
  readonly kind: 'fix' | 'segment';
  /** The position in the track, from 0, of the fix or of the segment's first fix. */
  readonly index: number;
}

/** A point where edges meet. */
export interface Vertex {
  readonly point: number[];
  /** The distance to the generators. No track is farther. */
  readonly radius: number;
  /** Those of the edges that meet here. */
  readonly generators: Generator[];
  /** Counterclockwise. */
  readonly edges: number[];
}

/** The points `origin + t * direction + t² * bend`, for t from `range[0]` to `range[1]`. */
export interface Edge {
  readonly shape: 'line' | 'parabola';
  /** The point of the edge that is nearest to its generators. */
  readonly origin: number[];
  /** The distance from `origin` to the generators. */
  readonly radius: number;
  /** Of length 1. */
  readonly direction: number[];
  /** Zero for a line. */
  readonly bend: number[];
  /** Infinite where the edge is unbounded. */
  readonly range: [number, number];
  /** The vertices at the two ends of the range, or null at infinity. */
  readonly vertices: [number | null, number | null];
  /** On the left, then on the right. */
  readonly cells: [number, number];
  /** Of the left cell's track, then of the right's. */
  readonly generators: [Generator, Generator];
}

/** A connected region in which one track is the farthest, or the earliest of the farthest. */
export interface Cell {
  readonly track: number;
  /** The edges of each connected boundary, in order with the cell on the left. */
  readonly boundaries: number[][];
  readonly neighbors: number[];
  readonly bounded: boolean;
}
