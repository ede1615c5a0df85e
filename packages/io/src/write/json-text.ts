import { printable } from '@tmtb/core/internal';

/** One line of JSON that is safe to print to a terminal. */
export function jsonText(
  value: unknown,
  change?: (key: string, member: unknown) => unknown,
): string {
  return `${printable(JSON.stringify(value, change))}\n`;
}
