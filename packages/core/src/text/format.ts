// Quantities as people read them, alike in warnings, reports and maps, and in every locale.

const SIGNIFICANT_DIGITS = 4;

/** How finely some tracks place a point, in their unit of length. */
export interface Resolution {
  /** A planar length up to this is rounding error, and is shown as 0. */
  readonly noise: number;
  /** The power of ten to which the fixes are given, or 0 if they may be exact. */
  readonly grain: number;
}

const EXACT: Resolution = { noise: 0, grain: 0 };
/** About the metres in a degree of latitude. */
const DEGREE = 1e5;

/** Four significant digits, or fewer if the fixes are coarser. On the Earth, in metres or kilometres. */
export function formatLength(
  length: number,
  unit: 'm' | 'input',
  { noise, grain } = EXACT,
): string {
  if (!Number.isFinite(length)) return 'unknown';
  if (unit === 'input') return significant(Math.abs(length) <= noise ? 0 : length, grain);
  if (length < grain / 2 && grain < 1 && Number(length.toFixed(3)) !== length) return '0 m';
  if (length < 1) return `${Number(Number(significant(length, grain)).toFixed(3))} m`;
  const kilometres = Number(significant(length, grain)) >= 1000;
  return kilometres
    ? `${significant(length / 1000, grain / 1000)} km`
    : `${significant(length, grain)} m`;
}

function significant(value: number, grain: number): string {
  if (value === 0) return '0';
  if (value >= 9999.5 && value < 1e12) return value.toFixed(0);
  const supported = Math.floor(Math.log10(Math.abs(value))) - Math.round(Math.log10(grain)) + 1;
  let digits = Math.max(1, Math.min(SIGNIFICANT_DIGITS, supported));
  // A length that somebody typed, such as a reach, keeps all of its digits.
  const isTyped = Number(value.toPrecision(SIGNIFICANT_DIGITS)) === value;
  while (isTyped && Number(value.toPrecision(digits)) !== value) digits++;
  const text = value.toPrecision(digits);
  return value < 1e12 && text.includes('e+') ? value.toFixed(0) : text;
}

/** A planar coordinate, with enough digits to place it well within `radius`, if the fixes have them. */
export function formatCoordinate(given: number, radius: number, { noise, grain } = EXACT): string {
  const value = Math.abs(given) <= noise ? 0 : given;
  const needed = Math.floor(Math.log10(radius)) - SIGNIFICANT_DIGITS;
  const finest = Math.max(needed, Math.round(Math.log10(grain)));
  if (finest >= -7 && Math.abs(value) < 1e12) return toDecimals(value, Math.max(0, -finest));
  const digits = finest > -Infinity ? Math.floor(Math.log10(Math.abs(value))) - finest + 1 : 10;
  return digits < 1 ? '0' : String(Number(value.toPrecision(Math.min(digits, 15))));
}

/** Five decimals place a point to about a metre. Smaller balls get more, if the fixes have them. */
export function formatDegrees(value: number, radius: number, { grain } = EXACT): string {
  return toDecimals(value, Math.min(radius >= 100 ? 5 : 7, Math.round(Math.log10(DEGREE / grain))));
}

/** Without the minus that `toFixed` leaves on a value that rounds to zero. */
function toDecimals(value: number, decimals: number): string {
  return value.toFixed(decimals).replace(/^-(?=[0.]+$)/, '');
}

/** With commas between the thousands, whatever the locale. */
export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function countOf(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

/** In UTC, with milliseconds only if there are any. */
export function isoTime(time: number | undefined): string | undefined {
  const date = new Date(Math.round(time ?? NaN));
  return Number.isNaN(date.getTime()) ? undefined : date.toISOString().replace('.000Z', 'Z');
}

export function formatTime(time: number | undefined): string {
  const seconds = Math.round((time ?? NaN) / 1000);
  return isoTime(seconds * 1000)?.replace(/T(.*)Z/, ' $1') ?? '';
}

export function formatDuration(seconds: number): string {
  // Each unit ends short of two of the next, so that 2 h less a second is not shown as 120 min.
  if (seconds < 119.5) return `${Number(seconds.toPrecision(3))} s`;
  if (seconds < 119.5 * 60) return `${Math.round(seconds / 60)} min`;
  if (seconds < 47.5 * 3600) return `${Math.round(seconds / 3600)} h`;
  return `${Math.round(seconds / 86_400)} d`;
}
