import { comparePlaces, type Segment, type Side } from '../feature.js';

/** Makes a whole number of any coordinate that `Units` resolves. */
const WHOLE = 2 ** 117;

/** Numbers the lines that segments lie on, so that tracks on one road tie without arithmetic. */
export class Lines {
  private readonly byEquation = new Map<string, number>();
  private readonly bySegment = new Map<Segment, number>();

  /** The same for two sides if they lie on one line and face the same way. */
  numberOf({ segment, facing }: Side): number {
    let line = this.bySegment.get(segment);
    if (line === undefined) {
      const equation = equationOf(segment);
      line = this.byEquation.get(equation) ?? this.byEquation.size;
      this.byEquation.set(equation, line);
      this.bySegment.set(segment, line);
    }
    return 2 * line + (facing === comparePlaces(segment.first.place, segment.last.place) ? 1 : 0);
  }
}

/** In lowest terms. */
function equationOf({ first, last }: Segment): string {
  const [x, y, toX, toY] = [first.place, last.place]
    .sort(comparePlaces)
    .flatMap((place) => [BigInt(place.x * WHOLE), BigInt(place.y * WHOLE)]);
  let [divisor, rest] = [toX - x, toY > y ? toY - y : y - toY];
  while (rest > 0n) [divisor, rest] = [rest, divisor % rest];
  const [dx, dy] = [(toX - x) / divisor, (toY - y) / divisor];
  return [dx, dy, dx * y - dy * x].map((term) => term.toString(32)).join();
}
