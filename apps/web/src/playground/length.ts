import { formatLength } from '@tmtb/geom/internal';

/** The board is some ten units wide, so what is left of a crossing after rounding is far below this. */
const NEGLIGIBLE = 1e-9;

export function describeLength(length: number): string {
  return formatLength(length < NEGLIGIBLE ? 0 : length, 'input');
}
