import type { Reason } from '../../tracks/tally.js';
import { usualColumns, type Role } from '../names.js';
import type { Row } from '../row.js';

const YES = /^(true|t|yes|y|1|1\.0|wahr|vrai|verdadero)$/i;
const NO = /^(false|f|no|n|0|0\.0|falsch|faux|falso)$/i;
const NO_FIX = /^no[ _-]?(gps ?)?fix$/i;
const FAILED = new RegExp(`${NO_FIX.source}|^(none|failed|invalid|false)$`, 'i');

/** For each role of a column, the values that mark a row as unfit. */
const KINDS: readonly [Role, RegExp, Reason][] = [
  ['outlier', YES, 'marked as an outlier'],
  ['visible', NO, 'not visible'],
  ['valid', new RegExp(`${NO.source}|${FAILED.source}|^v$`, 'i'), 'no fix'],
  ['kindOfFix', FAILED, 'no fix'],
  ['status', NO_FIX, 'no fix'],
];

interface Mark {
  readonly column: number;
  readonly pattern: RegExp;
  readonly reason: Reason;
  /** The last value that did not mark its row, which spares most rows the pattern. */
  harmless: string;
}

/** The columns in which a file says that a row is unfit. */
export class Marks {
  readonly columns: readonly number[];
  private readonly marks: readonly Mark[];
  /** Movebank's `manually-marked-valid`, which overrides any mark of an outlier. */
  private readonly vouched: readonly number[];

  constructor(names: readonly string[]) {
    this.marks = KINDS.flatMap(([role, pattern, reason]) =>
      usualColumns(names, role).map((column) => ({ column, pattern, reason, harmless: '' })),
    );
    this.vouched = usualColumns(names, 'vouched');
    this.columns = [...this.marks.map(({ column }) => column), ...this.vouched];
  }

  /** Why the row is unfit, if it is marked so. */
  on(row: Row): Reason | undefined {
    for (const mark of this.marks) {
      const value = row.text(mark.column);
      if (value === mark.harmless) continue;
      if (!mark.pattern.test(value)) mark.harmless = value;
      else if (mark.reason !== 'marked as an outlier' || !this.isVouched(row)) return mark.reason;
    }
    return undefined;
  }

  private isVouched(row: Row): boolean {
    return this.vouched.some((column) => YES.test(row.text(column)));
  }
}
