import { lostInProduct, lostInSum } from './error-free.js';
import {
  evaluate,
  fromFixed,
  fromUlps,
  PLACES,
  toFixed,
  type Operation,
  type Precise,
} from './fixed.js';

/** Bounds the relative error of one operation on pairs of doubles, with room to spare. */
const ROUNDING = 2 ** -100;
/** With a relative error below this, the leading double is as good as the nearest. */
const SHARP = 2 ** -64;

/**
 * A number whose sign can be trusted. It carries about 106 bits as the sum of two doubles, a bound
 * on their error, and the way it was computed. The bound is zero while nothing has been rounded, so
 * a tie between short numbers is seen at once, and the second double settles what is a tie but for
 * the input's rounding. Where the sign is still in doubt, the computation is redone with 768 binary
 * places, and a result that is within its error of zero there is zero.
 */
export class Real {
  static readonly ZERO = Real.of(0);
  static readonly HALF = Real.of(0.5);
  static readonly ONE = Real.of(1);
  static readonly TWO = Real.of(2);
  /** These two may only be compared. */
  static readonly INFINITY = Real.of(Infinity);
  static readonly MINUS_INFINITY = Real.of(-Infinity);

  // Only declared, since defining fields would double the cost of making a number.
  declare value: number;
  declare private tail: number;
  /** Of `value + tail`. Infinite or NaN if nothing is known. */
  declare error: number;
  /** How to compute it from its operands, until that has been done to all places. */
  declare private source: Operation | Precise;
  declare private left: Real | undefined;
  declare private right: Real | undefined;

  private constructor(
    value: number,
    tail: number,
    error: number,
    source: Operation,
    left?: Real,
    right?: Real,
  ) {
    this.value = value;
    this.tail = tail;
    this.error = error;
    this.source = source;
    this.left = left;
    this.right = right;
  }

  static of(value: number): Real {
    return new Real(value, 0, 0, 'add');
  }

  plus(other: Real): Real {
    return this.isPlainZero() ? other : this.add('add', other, 1);
  }

  minus(other: Real): Real {
    return this === other ? Real.ZERO : this.add('subtract', other, -1);
  }

  times(other: Real): Real {
    if (this.isPlainZero() || other.isPlainZero()) return Real.ZERO;
    const a = this.value;
    const b = other.value;
    const head = a * b;
    const tail = lostInProduct(a, b, head) + (a * other.tail + this.tail * b);
    const inherited = Math.abs(a) * other.error + (Math.abs(b) + other.error) * this.error;
    const rounded = this.tail === 0 && other.tail === 0 ? 0 : ROUNDING * Math.abs(head);
    return this.derive('multiply', other, head, tail, inherited + rounded);
  }

  /** `other` must not be zero. */
  over(other: Real): Real {
    if (this.isPlainZero()) return this;
    if (!(Math.abs(other.value) > 4 * other.error)) other.refine();
    const b = other.value;
    const head = this.value / b;
    const product = head * b;
    const rest = this.value - product - lostInProduct(head, b, product);
    const tail = (rest + this.tail - head * other.tail) / b;
    const inherited = (this.error + Math.abs(head) * other.error) / (Math.abs(b) - other.error);
    const isExact = rest === 0 && this.tail === 0 && other.tail === 0;
    const rounded = isExact ? 0 : ROUNDING * Math.abs(head);
    return this.derive('divide', other, head, tail, inherited + rounded);
  }

  /** This must not be negative. */
  sqrt(): Real {
    if (this.sign() <= 0) return Real.ZERO;
    const head = Math.sqrt(this.value);
    const square = head * head;
    const rest = this.value - square - lostInProduct(head, head, square);
    const rounded = rest === 0 && this.tail === 0 ? 0 : ROUNDING * head;
    const tail = (rest + this.tail) / (2 * head);
    return this.derive('sqrt', this, head, tail, this.error / head + rounded);
  }

  negated(): Real {
    return Real.ZERO.minus(this);
  }

  sign(): number {
    if (!(Math.abs(this.value) > 2 * this.error || this.error === 0)) this.refine();
    return this.value > 0 ? 1 : this.value < 0 ? -1 : 0;
  }

  /** The sign of this less `other`. */
  compare(other: Real): number {
    if (this === other) return 0;
    const gap = this.value - other.value + (this.tail - other.tail);
    const doubt = 2 * (this.error + other.error) + ROUNDING * Math.abs(this.value);
    if (Math.abs(gap) >= doubt && gap !== 0) return gap > 0 ? 1 : -1;
    return this.minus(other).sign();
  }

  /** The nearest double, or the other neighbour if this is all but halfway. */
  rounded(): number {
    if (!(this.error <= SHARP * Math.abs(this.value))) this.refine();
    return this.value;
  }

  /** The same for equal numbers: the leading half of the places, cut where no simple number falls. */
  key(): bigint {
    return (this.refine().fixed + KEY_OFFSET) >> (PLACES / 2n);
  }

  private isPlainZero(): boolean {
    return this.value === 0 && this.error === 0;
  }

  private add(operation: Operation, other: Real, sign: number): Real {
    if (other.isPlainZero()) return this;
    const b = sign * other.value;
    const head = this.value + b;
    const tail = lostInSum(this.value, b, head) + (this.tail + sign * other.tail);
    const isExact = this.tail === 0 && other.tail === 0;
    const rounded = isExact ? 0 : ROUNDING * (Math.abs(this.value) + Math.abs(b));
    return this.derive(operation, other, head, tail, this.error + other.error + rounded);
  }

  private derive(
    operation: Operation,
    other: Real,
    head: number,
    tail: number,
    error: number,
  ): Real {
    const value = head + tail;
    const rest = lostInSum(head, tail, value);
    // An exact result need not remember where it came from.
    const left = error === 0 ? undefined : this;
    return new Real(value, rest, error, operation, left, left && other);
  }

  /** Evaluates in fixed point, sharpens the doubles if they are blunt, and lets go of the operands. */
  private refine(): Precise {
    const { source, left, right, value, tail } = this;
    if (typeof source !== 'string') return source;
    if (!left || !right) {
      const fixed = tail === 0 ? toFixed(value) : toFixed(value) + toFixed(tail);
      return (this.source = { fixed, ulps: 1 });
    }
    const precise = evaluate(
      source,
      left.refine(),
      right.refine(),
      Math.abs(left.value),
      Math.abs(right.value),
    );
    this.left = this.right = undefined;
    return (this.source = this.error < SHARP * Math.abs(value) ? precise : this.sharpen(precise));
  }

  private sharpen(precise: Precise): Precise {
    const { fixed, ulps } = precise;
    this.value = fromFixed(fixed);
    if (Math.abs(this.value) <= fromUlps(2 * ulps)) {
      this.value = this.tail = this.error = 0;
      return { fixed: 0n, ulps: 0 };
    }
    this.tail = fromFixed(fixed - toFixed(this.value));
    this.error = ROUNDING * Math.abs(this.value) + fromUlps(ulps + 1);
    return precise;
  }
}

const KEY_OFFSET = toFixed(Math.SQRT1_2) >> (PLACES / 2n);
