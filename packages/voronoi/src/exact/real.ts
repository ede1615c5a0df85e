import { fromFixed, fromUlps, PLACES, sqrtFixed, toFixed } from './fixed.js';

type Operation = 'given' | 'add' | 'subtract' | 'multiply' | 'divide' | 'sqrt';

/** Twice the unit roundoff, which also covers the rounding of the error bounds themselves. */
const ROUNDING = Number.EPSILON;

/**
 * A number whose sign can be trusted. It carries a double, a bound on that double's error, and
 * the way it was computed. Where the bound leaves the sign in doubt, the computation is redone
 * with 768 binary places, and a result that is still within its error of zero is zero.
 */
export class Real {
  static readonly ZERO = Real.of(0);
  static readonly HALF = Real.of(0.5);
  static readonly ONE = Real.of(1);
  static readonly TWO = Real.of(2);

  private fixed: bigint | undefined = undefined;
  /** A bound on the error of `fixed`, in units of its last place. */
  private ulps = 0;

  private constructor(
    public value: number,
    /** Infinite or NaN if nothing is known. */
    public error: number,
    private readonly operation: Operation,
    private left: Real | undefined,
    private right: Real | undefined,
  ) {}

  static of(value: number): Real {
    return new Real(value, 0, 'given', undefined, undefined);
  }

  plus(other: Real): Real {
    if (other.isPlainZero()) return this;
    if (this.isPlainZero()) return other;
    return this.derive('add', other, this.value + other.value, this.error + other.error);
  }

  minus(other: Real): Real {
    if (other.isPlainZero()) return this;
    return this.derive('subtract', other, this.value - other.value, this.error + other.error);
  }

  times(other: Real): Real {
    if (this.isPlainZero() || other.isPlainZero()) return Real.ZERO;
    const error =
      Math.abs(this.value) * other.error + (Math.abs(other.value) + other.error) * this.error;
    return this.derive('multiply', other, this.value * other.value, error);
  }

  /** `other` must not be zero. */
  over(other: Real): Real {
    if (!(Math.abs(other.value) > 2 * other.error)) other.refine();
    const value = this.value / other.value;
    const error =
      (this.error + Math.abs(value) * other.error) / (Math.abs(other.value) - other.error);
    return this.derive('divide', other, value, error);
  }

  /** This must not be negative. */
  sqrt(): Real {
    if (this.sign() <= 0) return Real.ZERO;
    const value = Math.sqrt(this.value);
    return this.derive('sqrt', this, value, this.error / value);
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
    const gap = this.value - other.value;
    return Math.abs(gap) > 2 * (this.error + other.error)
      ? Math.sign(gap)
      : this.minus(other).sign();
  }

  /** The nearest double. */
  rounded(): number {
    this.refine();
    return this.value;
  }

  /** The same for equal numbers: the leading half of the places, cut where no simple number falls. */
  key(): bigint {
    return (this.refine() + KEY_OFFSET) >> (PLACES / 2n);
  }

  private isPlainZero(): boolean {
    return this.value === 0 && this.error === 0;
  }

  private derive(operation: Operation, other: Real, value: number, error: number): Real {
    return new Real(value, error + ROUNDING * Math.abs(value), operation, this, other);
  }

  /** Evaluates in fixed point, sharpens the double to match, and lets go of the operands. */
  private refine(): bigint {
    if (this.fixed !== undefined) return this.fixed;
    if (!this.left || !this.right) return (this.fixed = toFixed(this.value));
    let fixed = this.evaluate(this.left, this.right);
    this.value = fromFixed(fixed);
    if (Math.abs(this.value) <= fromUlps(2 * this.ulps))
      [fixed, this.value, this.ulps] = [0n, 0, 0];
    this.error = ROUNDING * Math.abs(this.value) + fromUlps(this.ulps);
    this.left = this.right = undefined;
    return (this.fixed = fixed);
  }

  private evaluate(left: Real, right: Real): bigint {
    const a = left.refine();
    const b = right.refine();
    const [sizeA, sizeB] = [Math.abs(left.value), Math.abs(right.value)];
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
