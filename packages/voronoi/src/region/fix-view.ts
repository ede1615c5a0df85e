import { valueAt, type Quadratic } from '../exact/quadratic.js';
import { Real } from '../exact/real.js';
import { cross, difference, dot, scaled, sum, turnedLeft, type Vector } from '../exact/vector.js';
import { comparePlaces, turnOf, type Fix, type Segment, type Side } from '../feature.js';
import type { Curve } from './curve.js';
import type { Envelope, Label } from './envelope.js';
import { chain, labelOf, MET, View, type LineCurve } from './view.js';

const { ZERO, HALF, ONE, TWO } = Real;

interface Line extends LineCurve {
  /** The unit normal that points to the origin, and twice the origin's distance. */
  readonly normal: Vector;
  readonly span: Real;
}

/** A stretch of a segment that starts at the view's fix. */
export interface Spoke {
  readonly segment: Segment;
  readonly tip: Fix;
}

/**
 * The discs through one fix. The centre of a disc at t lies in the direction (-2t, 1 - t²), which
 * turns counterclockwise as t grows. With radius r its level is -(1 + t²) / 2r. Levels above zero
 * belong to no disc.
 */
export class FixView extends View<Line> {
  readonly horizon: Curve = { id: 0, level: [ZERO, ZERO, ZERO] };
  private readonly normals = new Map<number, Real>();

  centerAt({ level }: Curve, t: Real): Vector | undefined {
    return this.centerAtLevel(valueAt(level, t), t);
  }

  centerAtLevel(level: Real, t: Real): Vector | undefined {
    if (level === Real.MINUS_INFINITY) return this.frame.origin.at;
    if (level.sign() === 0) return undefined;
    const y = t.times(t).minus(ONE).times(HALF);
    return this.frame.toWorking({ x: t.over(level), y: y.over(level) });
  }

  /** None, one or two, if the segment passes through the fix. */
  spokesOf(segment: Segment): Spoke[] | undefined {
    const { origin } = this.frame;
    const { first, last } = segment;
    const isBetween = comparePlaces(first.place, origin) * comparePlaces(last.place, origin) <= 0;
    if (!isBetween || !segment.isInLineWith(origin)) return undefined;
    return [first, last].filter(({ place }) => place !== origin).map((tip) => ({ segment, tip }));
  }

  /** A spoke's side on the left in this frame, or for a `sense` of -1 on the right, and the t of its normal. */
  normalOf({ segment, tip }: Spoke, sense: number): { side: Side; t: Real } {
    const side = this.leftOf(segment, tip, -sense);
    const key = this.lines.numberOf(side);
    let t = this.normals.get(key);
    if (!t) {
      const normal = scaled(turnedLeft(this.spotOf(tip.place)), Real.of(sense));
      this.normals.set(key, (t = parameterOf(normal, dot(normal, normal).sqrt())));
    }
    return { side, t };
  }

  protected levelOfPoint(point: Vector): Quadratic {
    const squared = dot(point, point);
    const y = point.y.over(squared);
    return [y.negated(), point.x.plus(point.x).over(squared), y];
  }

  protected tangentAt(point: Vector, { normal, span }: Line): Real {
    return parameterOf(sum(scaled(point, span.over(dot(point, point))), normal), ONE);
  }

  protected newProfile(segment: Segment): Envelope {
    const spokes = this.spokesOf(segment);
    if (spokes) return this.profileThrough(segment, spokes);

    const { origin, facing } = this.frame;
    const { first, last } = segment;
    const turn = first === last ? 0 : facing * turnOf(origin, first.place, last.place);
    if (turn === 0) {
      const isFirstNearer =
        comparePlaces(origin, first.place) === comparePlaces(first.place, last.place);
      return chain([this.labelOfFix(isFirstNearer ? first : last)]);
    }
    const [from, to] = turn > 0 ? [first, last] : [last, first];
    const side = this.leftOf(segment, from);
    const line = this.lineOf(side, (id) => this.newLine(id, segment, from, to));
    const [before, along, after] = [
      this.labelOfFix(from),
      labelOf(line, side),
      this.labelOfFix(to),
    ];
    // Straight away from the line no disc meets the segment, so the labels can change there unseen.
    const away = parameterOf(line.normal, ONE);
    return cycle(
      [before, along, after],
      [away, this.cutBetween(before, along), this.cutBetween(after, along)],
    );
  }

  /** A spoke enters every disc whose centre is less than a right angle from it. */
  private profileThrough(segment: Segment, spokes: readonly Spoke[]): Envelope {
    const contact = this.contactWith(segment);
    if (spokes.length === 0) return chain([contact]);
    if (spokes.length === 2 || contact === MET) return chain([MET]);
    return cycle(
      [MET, contact],
      [-1, 1].map((sense) => this.normalOf(spokes[0], sense).t),
    );
  }

  private newLine(id: number, segment: Segment, from: Fix, to: Fix): Line {
    const [p, q] = [this.spotOf(from.place), this.spotOf(to.place)];
    const step = difference(q, p);
    const shrink = ONE.over(dot(step, step).sqrt());
    const normal = scaled(turnedLeft(step), shrink);
    const span = TWO.times(cross(p, step)).times(shrink);
    // These are 1 - y and 1 + y. The smaller would cancel, so it comes from their product, x².
    const { x, y } = normal;
    const larger = y.value > 0 ? ONE.plus(y) : ONE.minus(y);
    const smaller = x.times(x).over(larger);
    const [less, more] = y.value > 0 ? [smaller, larger] : [larger, smaller];
    const factor = ONE.over(span).negated();
    const level: Quadratic = [less.times(factor), x.plus(x).times(factor), more.times(factor)];
    return { id, level, segment, normal, span };
  }
}

/** The t of a direction. */
function parameterOf({ x, y }: Vector, length: Real): Real {
  if (y.value >= 0 && y.error < length.value / 2) return x.over(length.plus(y)).negated();
  if (x.sign() === 0) return y.sign() > 0 ? ZERO : Real.INFINITY;
  return y.minus(length).over(x);
}

/** An envelope from labels in counterclockwise order, and the cuts at which they start. */
function cycle(labels: readonly Label[], cuts: readonly Real[]): Envelope {
  const least = cuts.reduce((best, cut, i) => (cut.compare(cuts[best]) < 0 ? i : best), 0);
  const turned = [...labels.slice(least), ...labels.slice(0, least)];
  return chain(
    [turned[turned.length - 1], ...turned],
    [...cuts.slice(least), ...cuts.slice(0, least)],
  );
}
