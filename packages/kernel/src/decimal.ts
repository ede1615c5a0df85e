import { Byte, byteAt, FAILED } from './bytes';

/** Any whole number of 18 digits fits 63 bits. */
const TOO_LARGE: f64 = 1e18;
const LARGEST_EXACT: u64 = 1 << 53;
const WHOLE_POWERS = memory.data<u64>([
  1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000,
]);
const POWERS = memory.data<f64>([
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17,
  1e18, 1e19, 1e20, 1e21, 1e22,
]);
const MOST_DECIMALS: usize = 22;

/** Far more than the relative error of a correction, yet seldom enough to change a rounding. */
const CORRECTION_DOUBT: f64 = 1.0 / 1099511627776.0;
const SPLITTER: f64 = 134217729;

/**
 * Stores at `target` the digits at `at`, with an optional minus and decimal mark, rounded as `Number`
 * would round them. Returns where they end. It fails on the rare value whose rounding is in doubt.
 */
export function parseDecimal(at: usize, mark: i32, target: usize): usize {
  const negative = byteAt(at) === Byte.Minus;
  at += negative ? 1 : 0;
  let units: u64 = 0;
  let digits: usize = 0;
  let markAt: usize = 0;
  for (;;) {
    const word = load<u64>(at) ^ 0x3030303030303030;
    const count = countDigits(word);
    if (f64(units as i64) * load<f64>(POWERS + 8 * count) >= TOO_LARGE) return FAILED;
    if (count > 0) units = units * load<u64>(WHOLE_POWERS + 8 * count) + spell(word, count);
    at += count;
    digits += count;
    if (count === 8) continue;
    if (markAt !== 0 || byteAt(at) !== mark) break;
    markAt = ++at;
  }
  const decimals: usize = markAt === 0 ? 0 : at - markAt;
  if (digits === 0 || decimals > MOST_DECIMALS) return FAILED;
  const divisor = load<f64>(POWERS + 8 * decimals);
  // One division of two exact numbers is correctly rounded.
  const size = units <= LARGEST_EXACT ? f64(units as i64) / divisor : divideLong(units, divisor);
  store<f64>(target, negative ? -size : size);
  return isNaN(size) ? FAILED : at;
}

/** How many of the lowest bytes are below ten. Adding 6 carries out of the low half of any other. */
function countDigits(word: u64): usize {
  return (ctz((word | (word + 0x0606060606060606)) & 0xf0f0f0f0f0f0f0f0) >> 3) as usize;
}

/** The number whose digits are the lowest `count` bytes: pairs are joined, then fours, then eights. */
function spell(word: u64, count: usize): u64 {
  word <<= 64 - 8 * (count as u64);
  word = (word * 10 + (word >> 8)) & 0x00ff00ff00ff00ff;
  word = (word * 100 + (word >> 16)) & 0x0000ffff0000ffff;
  return (word * 10000 + (word >> 32)) & 0xffffffff;
}

/** A rough quotient, corrected by its exact remainder; or NaN if that leaves the rounding in doubt. */
function divideLong(units: i64, divisor: f64): f64 {
  const high = f64(units);
  const low = f64(units - (high as i64));
  const quotient = high / divisor;
  const remainder = high - quotient * divisor - productError(quotient, divisor);
  const correction = (remainder + low) / divisor;
  const value = quotient + correction * (1 + CORRECTION_DOUBT);
  return value === quotient + correction * (1 - CORRECTION_DOUBT) ? value : NaN;
}

/** What rounding took from a × b, exactly (Dekker's product). */
function productError(a: f64, b: f64): f64 {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}
