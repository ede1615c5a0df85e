import { midnight } from './calendar.js';
import { parseWrittenTime } from './spelling.js';

/** The zero of Unix, of spreadsheets, of old Macs, of Windows and of .NET. */
const ZERO_DAYS = [
  midnight(1970, 1, 1),
  midnight(1900, 1, 1),
  midnight(1899, 12, 30),
  midnight(1899, 12, 31),
  midnight(1904, 1, 1),
  midnight(1601, 1, 1),
  midnight(1, 1, 1),
];
const FIRST_RECENT_YEAR = 1980;

/** The midnights that stand for "unknown" in this column: none, if its other dates are old too. */
export function findPlaceholderDates(sample: readonly string[]): readonly number[] {
  const others = sample
    .flatMap((text) => parseWrittenTime(text) ?? [])
    .filter(({ year, month, day }) => !ZERO_DAYS.includes(midnight(year, month, day)));
  const recent = others.length > 0 && others.every(({ year }) => year >= FIRST_RECENT_YEAR);
  return recent ? ZERO_DAYS : [];
}
