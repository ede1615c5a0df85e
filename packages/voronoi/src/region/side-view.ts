import { valueAt, type Quadratic } from '../exact/quadratic.js';
import { Real } from '../exact/real.js';
import { cross, difference, dot, type Vector } from '../exact/vector.js';
import type { Segment, Side } from '../feature.js';
import { NEVER, type Curve, type Meeting } from './curve.js';
import { pieceOf, type Envelope } from './envelope.js';
import { chain, labelOf, UNMET, View, type LineCurve } from './view.js';

const { ZERO, HALF, ONE } = Real;

interface Line extends LineCurve {
  /** Where it crosses the x-axis, once some segment of it has been seen to. */
  foot: Real | undefined;
}

/**
 * The discs on one side of a segment. The disc of level r at t has its centre at (t, r). A point's
 * curve is a parabola, and a line's is the common tangent of its points' parabolas.
 */
export class SideView extends View<Line> {
  readonly horizon = NEVER;
  /** Where lines cross the x-axis, by their leading digits. */
  private readonly feet = new Map<number, { segment: Segment; t: Real }>();

  centerAt({ level }: Curve, t: Real): Vector {
    return this.frame.toWorking({ x: t, y: valueAt(level, t) });
  }

  protected levelOfPoint({ x, y }: Vector): Quadratic {
    const bend = HALF.over(y);
    return [x.times(x).times(bend).plus(y.times(HALF)), x.over(y).negated(), bend];
  }

  protected tangentAt({ x, y }: Vector, { level }: Line): Real {
    return x.plus(y.times(level[1]));
  }

  /** Lines through one point of the axis meet there, which takes no square root to see. */
  protected override newMeeting(a: Curve, b: Curve): Meeting {
    const { foot } = a as Partial<Line>;
    return foot && foot === (b as Partial<Line>).foot
      ? { roots: [foot], sign: b.level[1].compare(a.level[1]) }
      : super.newMeeting(a, b);
  }

  protected newProfile(segment: Segment): Envelope {
    let { first: low, last: high } = segment;
    let [p, q] = [this.spotOf(low.place), this.spotOf(high.place)];
    if (p.y.sign() <= 0 && q.y.sign() <= 0) return this.profileBehind(segment, p, q);
    if (p === q) return chain([this.labelOfFix(low)]);
    const rise = q.y.compare(p.y);
    if ((rise || q.x.compare(p.x)) < 0) [low, high, p, q] = [high, low, q, p];

    const top = this.labelOfFix(high);
    const [leftSide, rightSide] = [this.leftOf(segment, low), this.leftOf(segment, low, -1)];
    const rightLine = this.lineThrough(q, rightSide, () => (rise === 0 ? ZERO : halfSlope(p, q)));
    const right = labelOf(rightLine, rightSide);
    if (rise === 0) return chain([this.labelOfFix(low), right, top], [p.x, q.x]);

    const leftLine = this.lineThrough(q, leftSide, () => ONE.over(rightLine.level[1]).negated());
    const left = labelOf(leftLine, leftSide);
    const [first, last] = [this.cutBetween(top, left), this.cutBetween(top, right)];
    if (p.y.sign() <= 0) {
      leftLine.foot ??= this.footOf(segment, p, q);
      rightLine.foot = leftLine.foot;
      return chain([top, left, right, top], [first, leftLine.foot, last]);
    }
    const bottom = this.labelOfFix(low);
    const inner = [this.cutBetween(bottom, left), this.cutBetween(bottom, right)];
    return chain([top, left, bottom, right, top], [first, ...inner, last]);
  }

  /** Lines through one crossing share one number for it. */
  private footOf(segment: Segment, p: Vector, q: Vector): Real {
    const t = p.y.sign() === 0 ? p.x : cross(p, q).over(q.y.minus(p.y));
    const key = Math.fround(t.value);
    const known = this.feet.get(key);
    const own = (this.frame.feature as Side).segment;
    if (known && this.lines.areConcurrent(own, segment, known.segment)) return known.t;
    this.feet.set(key, { segment, t });
    return t;
  }

  /** No disc enters such a segment, but those that touch the axis where it does are tied with it. */
  private profileBehind(segment: Segment, p: Vector, q: Vector): Envelope {
    const touches = [...new Set([p, q])].filter(({ y }) => y.sign() === 0).map(({ x }) => x);
    if (touches.length === 0) return chain([UNMET]);
    if (touches.length === 2) {
      return chain(
        [UNMET, this.contactWith(segment), UNMET],
        touches.sort((a, b) => a.compare(b)),
      );
    }
    // An edge of this fix can be tangent to the floor there.
    return [
      pieceOf(UNMET, Real.MINUS_INFINITY, touches[0], false, true),
      pieceOf(UNMET, touches[0], Real.INFINITY, true, false),
    ];
  }

  private lineThrough({ x, y }: Vector, side: Side, slopeOf: () => Real): Line {
    return this.lineOf(side, (id) => {
      const slope = slopeOf();
      const height = y.times(HALF).times(ONE.minus(slope.times(slope)));
      const level: Quadratic = [height.minus(slope.times(x)), slope, ZERO];
      return { id, level, segment: side.segment, foot: undefined };
    });
  }
}

/** The tangent of half the angle from the x-axis to a rising step, in a form that does not cancel. */
function halfSlope(from: Vector, to: Vector): Real {
  const step = difference(to, from);
  const length = dot(step, step).sqrt();
  return step.x.value > 0 ? step.y.over(length.plus(step.x)) : length.minus(step.x).over(step.y);
}
