import { boundsOf, distance, interpolate, norm, type Point } from '@tmtb/geom/internal';
import Flatbush from 'flatbush';
import { orient2d } from 'robust-predicates';

/** Each round quarters the sag of the chords that it halves. */
const UNTANGLING_ROUNDS = 12;

/** A stretch of a line or parabola, and the points at which it is drawn. */
export class Polyline {
  points: Point[];
  private fractions: number[];

  /**
   * @param bow The curve is its chord less `u (1 - u) bow`, for u from 0 to 1.
   * @param ends The two ends as they are to be drawn.
   * @param place From the curve's plane to the drawing.
   */
  constructor(
    private readonly from: Point,
    private readonly to: Point,
    private readonly bow: Point,
    ends: readonly [Point, Point],
    private readonly place: (point: Point) => Point,
    { sag, step }: { sag: number; step: number },
  ) {
    const curved = norm(bow) > 0;
    const length = distance(from, to) + norm(bow);
    // One chord would flatten a thin cell between this curve and another to nothing.
    const count = Math.ceil(
      Math.max(curved ? 2 : 1, Math.sqrt(norm(bow) / (4 * sag)), length / step),
    );
    this.fractions = Array.from({ length: count + 1 }, (_, i) => i / count);
    this.points = [ends[0], ...this.fractions.slice(1, -1).map((u) => this.pointAt(u)), ends[1]];
  }

  /** How far the curve can be from one chord. */
  sagOf(chord: number): number {
    return (norm(this.bow) * (this.fractions[chord + 1] - this.fractions[chord]) ** 2) / 4;
  }

  halve(chord: number): void {
    const u = (this.fractions[chord] + this.fractions[chord + 1]) / 2;
    this.fractions = this.fractions.toSpliced(chord + 1, 0, u);
    this.points = this.points.toSpliced(chord + 1, 0, this.pointAt(u));
  }

  private pointAt(u: number): Point {
    const [x, y] = interpolate(this.from, this.to, u);
    return this.place([x - u * (1 - u) * this.bow[0], y - u * (1 - u) * this.bow[1]]);
  }
}

interface Chord {
  readonly line: Polyline;
  readonly index: number;
  readonly a: Point;
  readonly b: Point;
}

/** Edges that run close together can cross once flattened. Halves their chords until they do not. */
export function untangle(lines: readonly Polyline[]): void {
  for (let round = 0; round < UNTANGLING_ROUNDS && lines.length > 0; round++) {
    const chords = lines.flatMap((line) =>
      line.points.slice(1).map((b, index) => ({ line, index, a: line.points[index], b })),
    );
    const index = new Flatbush(chords.length);
    for (const chord of chords) index.add(...boxOf(chord));
    index.finish();

    const culprits = chords.filter((chord) => {
      const sag = chord.line.sagOf(chord.index);
      const isBlamed = (other: Chord): boolean =>
        other.line.sagOf(other.index) <= sag && cross(chord, other);
      return sag > 0 && index.search(...boxOf(chord)).some((i) => isBlamed(chords[i]));
    });
    if (culprits.length === 0) return;
    for (const { line, index } of culprits.reverse()) line.halve(index);
  }
}

function boxOf({ a, b }: Chord): [number, number, number, number] {
  return boundsOf([...a, ...b]);
}

function cross(first: Chord, second: Chord): boolean {
  const separates = ({ a, b }: Chord, other: Chord): boolean => {
    const [p, q] = [other.a, other.b].map(([x, y]) =>
      Math.sign(orient2d(a[0], a[1], b[0], b[1], x, y)),
    );
    return p * q < 0;
  };
  return separates(first, second) && separates(second, first);
}
