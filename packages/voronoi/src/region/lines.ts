import { comparePlaces, type Segment, type Side } from '../feature.js';

/** Makes a whole number of any coordinate that `Units` resolves. */
const WHOLE = 2 ** 117;

/** The points with dx·y - dy·x = offset, in lowest terms. */
interface Line {
  readonly number: number;
  readonly dx: bigint;
  readonly dy: bigint;
  readonly offset: bigint;
}

/**
 * The lines that segments lie on, in whole numbers. Tracks on one road, or through one crossing,
 * then tie by identity rather than by long arithmetic.
 */
export class Lines {
  private readonly byEquation = new Map<string, Line>();
  private readonly bySegment = new Map<Segment, Line>();

  /** The same for two sides if they lie on one line and face the same way. */
  numberOf({ segment, facing }: Side): number {
    const sense = comparePlaces(segment.first.place, segment.last.place);
    return 2 * this.lineOf(segment).number + (facing === sense ? 1 : 0);
  }

  /** Whether three lines, which are not all parallel, have a point in common. */
  areConcurrent(first: Segment, second: Segment, third: Segment): boolean {
    const [a, b, c] = [this.lineOf(first), this.lineOf(second), this.lineOf(third)];
    const term = ({ offset }: Line, p: Line, q: Line): bigint =>
      offset * (p.dx * q.dy - p.dy * q.dx);
    return term(a, b, c) + term(b, c, a) + term(c, a, b) === 0n;
  }

  private lineOf(segment: Segment): Line {
    let line = this.bySegment.get(segment);
    if (!line) {
      const [dx, dy, offset] = equationOf(segment);
      const key = [dx, dy, offset].map((term) => term.toString(32)).join();
      line = this.byEquation.get(key) ?? { number: this.byEquation.size, dx, dy, offset };
      this.byEquation.set(key, line);
      this.bySegment.set(segment, line);
    }
    return line;
  }
}

function equationOf({ first, last }: Segment): bigint[] {
  const [x, y, toX, toY] = [first.place, last.place]
    .sort(comparePlaces)
    .flatMap((place) => [BigInt(place.x * WHOLE), BigInt(place.y * WHOLE)]);
  let [divisor, rest] = [toX - x, toY > y ? toY - y : y - toY];
  while (rest > 0n) [divisor, rest] = [rest, divisor % rest];
  const [dx, dy] = [(toX - x) / divisor, (toY - y) / divisor];
  return [dx, dy, dx * y - dy * x];
}
