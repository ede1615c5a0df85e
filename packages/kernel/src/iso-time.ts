import { Byte, byteAt, FAILED } from './bytes';

const MINUTE = 60_000;
const DAY: f64 = 86_400_000;
const LARGEST_OFFSET_MINUTES = 16 * 60;
const MOST_DECIMALS: usize = 9;
const DAYS_BEFORE_MONTH = memory.data<i32>([
  0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365,
]);
const DAYS_FROM_YEAR_1_TO_1970 = 719_162;

/** Neighbouring rows mostly share their date, so the last one's ten bytes and midnight are kept. */
let lastMonth: u64 = 0;
let lastDay: u16 = 0;
let lastMidnight: f64 = NaN;

/**
 * Stores at `target` the epoch milliseconds of `yyyy-mm-ddThh:mm:ss[.sss][Z|±hh[:mm]]`, and returns
 * where it ends. The arithmetic is that of io's `parseIsoTime`, so that the two agree to the bit.
 */
export function parseIsoTime(at: usize, target: usize): usize {
  if (load<u64>(at) !== lastMonth || load<u16>(at, 8) !== lastDay) {
    lastMonth = load<u64>(at);
    lastDay = load<u16>(at, 8);
    lastMidnight = midnightAt(at);
  }
  const between = byteAt(at + 10);
  if (isNaN(lastMidnight) || (between !== Byte.T && between !== Byte.Space)) return FAILED;
  const hour = pair(at + 11);
  const minute = pair(at + 14);
  const whole = pair(at + 17);
  const hasColons = byteAt(at + 13) === Byte.Colon && byteAt(at + 16) === Byte.Colon;
  if (!hasColons || hour >= 24 || minute >= 60 || whole >= 60) return FAILED;

  at += 19;
  let second = f64(whole);
  if (byteAt(at) === Byte.Point) {
    const first = ++at;
    let scale: f64 = 1;
    for (; digit(at) < 10; at++, scale *= 10) second = second * 10 + digit(at);
    if (at - first > MOST_DECIMALS) return FAILED;
    second /= scale;
  }

  let offset = 0;
  const sign = byteAt(at);
  if (sign === Byte.Z) at++;
  else if (sign === Byte.Plus || sign === Byte.Minus) {
    const hasMinutes = byteAt(at + 3) === Byte.Colon;
    const minutes = hasMinutes ? pair(at + 4) : 0;
    offset = 60 * pair(at + 1) + minutes;
    if (minutes >= 60 || offset > LARGEST_OFFSET_MINUTES) return FAILED;
    if (sign === Byte.Minus) offset = -offset;
    at += hasMinutes ? 6 : 3;
  }
  const clock = f64((60 * hour + minute) * MINUTE) + second * 1000;
  store<f64>(target, lastMidnight + (clock - f64(offset * MINUTE)));
  return at;
}

function midnightAt(at: usize): f64 {
  if (byteAt(at + 4) !== Byte.Minus || byteAt(at + 7) !== Byte.Minus) return NaN;
  const year = 100 * pair(at) + pair(at + 2);
  const month = pair(at + 5);
  const day = pair(at + 8);
  if (year < 1 || year > 9999 || month < 1 || month > 12 || day < 1) return NaN;
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 1 : 0;
  const before = load<i32>(DAYS_BEFORE_MONTH + 4 * (month - 1));
  const length = load<i32>(DAYS_BEFORE_MONTH + 4 * month) - before + (month === 2 ? leap : 0);
  if (day > length) return NaN;
  const past = year - 1;
  const leapDays = past / 4 - past / 100 + past / 400 + (month > 2 ? leap : 0);
  return f64(past * 365 + leapDays + before + day - 1 - DAYS_FROM_YEAR_1_TO_1970) * DAY;
}

/** Ten or more if the byte is no digit. */
function digit(at: usize): u32 {
  return byteAt(at) - Byte.Zero;
}

/** Two digits. Anything else gives a number so large that no date or clock accepts it. */
function pair(at: usize): i32 {
  return max(digit(at), digit(at + 1)) < 10 ? 10 * digit(at) + digit(at + 1) : 10_000;
}
