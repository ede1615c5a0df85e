import { lostInProduct, lostInSum } from './error-free.js';
import { fromFixed, fromUlps, PLACES, sqrtFixed, toFixed } from './fixed.js';

type Operation = 'add' | 'subtract' | 'multiply' | 'divide' | 'sqrt';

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

  private fixed: bigint | undefined = undefined;
  /** A bound on the error of `fixed`, in units of its last place. */
  private ulps = 0;

  private constructor(
    public value: number,
    private tail: number,
    /** Of `value + tail`. Infinite or NaN if nothing is known. */
    public error: number,
    private readonly operation: Operation,
    private left: Real | undefined,
    private right: Real | undefined,
  ) {}

  static of(value: number): Real {
    return new Real(value, 0, 0, 'add', undefined, undefined);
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
    return (this.refine() + KEY_OFFSET) >> (PLACES / 2n);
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
  private refine(): bigint {
    if (this.fixed !== undefined) return this.fixed;
    if (!this.left || !this.right) {
      this.ulps = 1;
      const head = toFixed(this.value);
      return (this.fixed = this.tail === 0 ? head : head + toFixed(this.tail));
    }
    this.fixed = this.evaluate(this.left, this.right);
    this.left = this.right = undefined;
    if (!(this.error < SHARP * Math.abs(this.value))) this.sharpen(this.fixed);
    return this.fixed;
  }

  private sharpen(fixed: bigint): void {
    this.value = fromFixed(fixed);
    if (Math.abs(this.value) <= fromUlps(2 * this.ulps)) {
      this.fixed = 0n;
      this.value = this.tail = this.error = this.ulps = 0;
    } else {
      this.tail = fromFixed(fixed - toFixed(this.value));
      this.error = ROUNDING * Math.abs(this.value) + fromUlps(this.ulps + 1);
    }
  }

  private evaluate(left: Real, right: Real): bigint {
    const a = left.refine();
    const b = right.refine();
    const sizeA = Math.abs(left.value);
    const sizeB = Math.abs(right.value);
    switch (this.operation) {
      case 'multiply':
        this.ulps = 1 + sizeA * right.ulps + sizeB * left.ulps;
        return (a * b) >> PLACES;
      case 'divide':
        this.ulps = 1 + (left.ulps + (sizeA / sizeB) * right.ulps) / sizeB;
        return (a << PLACES) / b;
      case 'sqrt':
        this.ulps = 2 + left.ulps / Math.sqrt(sizeA);
        return sqrtFixed(a);
      default:
        this.ulps = left.ulps + right.ulps;
        return this.operation === 'add' ? a + b : a - b;
    }
  }
}

const KEY_OFFSET = toFixed(Math.SQRT1_2) >> (PLACES / 2n);
