import { latestYear, midnight } from './calendar.js';
import { isoTimeOf } from './iso-time.js';
import { parseWrittenTime, type WrittenTime } from './spelling.js';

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
const THIS_YEAR = new Date().getUTCFullYear();

/** The midnights that stand for "unknown" in this column: none, if its other dates are old too. */
export function findPlaceholderDates(sample: readonly string[]): readonly number[] {
  // A recent ISO time is far quicker to recognise than to parse in full.
  const unsure = sample.filter(
    (text) => !(isoTimeOf(text) > midnight(FIRST_RECENT_YEAR + 1, 1, 1)),
  );
  const others = unsure
    .flatMap((text) => parseWrittenTime(text) ?? [])
    .filter((date) => !fallsOn(date, ZERO_DAYS));
  const hasOthers = others.length > 0 || unsure.length < sample.length;
  const recent = hasOthers && others.every((date) => yearOf(date) >= FIRST_RECENT_YEAR);
  return recent ? ZERO_DAYS : [];
}

/** Whether the date is one of these placeholders, be its day or its month written first. */
export function fallsOn(date: WrittenTime, placeholders: readonly number[]): boolean {
  const year = yearOf(date);
  if (year >= FIRST_RECENT_YEAR) return false;
  return (
    placeholders.includes(midnight(year, date.month, date.day)) ||
    (date.swappable && placeholders.includes(midnight(year, date.day, date.month)))
  );
}

function yearOf({ year, shortYear }: WrittenTime): number {
  return shortYear ? latestYear(year, THIS_YEAR) : year;
}
