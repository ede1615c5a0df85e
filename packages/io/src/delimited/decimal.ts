const ZERO = 48;
const MINUS = 45;

/** Any whole number of this many digits is exact in a double. */
const EXACT_DIGITS = 15;
const MOST_DIGITS = 22;
const POWERS_OF_TEN = Float64Array.from({ length: MOST_DIGITS + 1 }, (_, n) => Number(`1e${n}`));

/** Far more than the relative error of a correction, yet seldom enough to change a rounding. */
const CORRECTION_DOUBT = 2 ** -40;
const SPLITTER = 2 ** 27 + 1;

/**
 * Reads digits with an optional minus and decimal mark, rounded as `Number` would round them.
 * Returns NaN for anything else, and for the rare value whose rounding it cannot be sure of.
 */
export function parseDecimal(bytes: Uint8Array, from: number, to: number, mark: number): number {
  const negative = bytes[from] === MINUS;
  let head = 0;
  let tail = 0;
  let digits = 0;
  let markAt = -1;
  for (let at = negative ? from + 1 : from; at < to; at++) {
    const digit = bytes[at] - ZERO;
    if (digit >= 0 && digit <= 9) {
      if (digits++ < EXACT_DIGITS) head = head * 10 + digit;
      else tail = tail * 10 + digit;
    } else if (bytes[at] === mark && markAt < 0) {
      markAt = at;
    } else {
      return NaN;
    }
  }
  if (digits === 0 || digits > MOST_DIGITS) return NaN;
  const divisor = POWERS_OF_TEN[markAt < 0 ? 0 : to - markAt - 1];
  // One division of two exact numbers is correctly rounded.
  const value =
    digits <= EXACT_DIGITS
      ? head / divisor
      : divideLong(head, POWERS_OF_TEN[digits - EXACT_DIGITS], tail, divisor);
  return negative ? -value : value;
}

/** (head × scale + tail) / divisor: a rough quotient, corrected by its exact remainder. */
function divideLong(head: number, scale: number, tail: number, divisor: number): number {
  const high = head * scale;
  const low = productError(head, scale) + tail;
  const quotient = high / divisor;
  const remainder = high - quotient * divisor - productError(quotient, divisor);
  const correction = (remainder + low) / divisor;
  const value = quotient + correction * (1 + CORRECTION_DOUBT);
  return value === quotient + correction * (1 - CORRECTION_DOUBT) ? value : NaN;
}

/** What rounding took from a × b, exactly (Dekker's product). */
function productError(a: number, b: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}
