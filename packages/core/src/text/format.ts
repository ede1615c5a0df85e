// Quantities as people read them, alike in warnings, reports and maps, and in every locale.

const SIGNIFICANT_DIGITS = 4;

/**
 * Four significant digits, in metres or kilometres on the Earth, where a millimetre is plenty.
 *
 * @param noise A planar length up to this is rounding error, and is shown as 0.
 */
export function formatLength(length: number, unit: 'm' | 'input', noise = 0): string {
  if (!Number.isFinite(length)) return 'unknown';
  if (unit === 'input') return significant(Math.abs(length) <= noise ? 0 : length);
  if (length < 1) return `${Number(length.toFixed(3))} m`;
  const kilometres = Number(length.toPrecision(SIGNIFICANT_DIGITS)) >= 1000;
  return kilometres ? `${significant(length / 1000)} km` : `${significant(length)} m`;
}

function significant(value: number): string {
  if (value === 0) return '0';
  return value >= 9999.5 && value < 1e12 ? value.toFixed(0) : value.toPrecision(SIGNIFICANT_DIGITS);
}

/** A planar coordinate, with enough digits to place it well within `radius`. Up to `noise`, it is 0. */
export function formatCoordinate(given: number, radius: number, noise = 0): string {
  const value = Math.abs(given) <= noise ? 0 : given;
  const finest = Math.floor(Math.log10(radius)) - SIGNIFICANT_DIGITS;
  if (radius >= 1e-3 && Math.abs(value) < 1e12) return toDecimals(value, Math.max(0, -finest));
  const digits = radius > 0 ? Math.floor(Math.log10(Math.abs(value))) - finest + 1 : 10;
  return digits < 1 ? '0' : String(Number(value.toPrecision(Math.min(digits, 15))));
}

/** Five decimals place a point to about a metre. Smaller balls get more. */
export function formatDegrees(value: number, radius: number): string {
  return toDecimals(value, radius >= 100 ? 5 : 7);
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
