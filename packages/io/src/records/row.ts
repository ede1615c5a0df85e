import type { Part } from '../tracks/arrange.js';
import { isoTimeOf } from '../values/time/iso-time.js';

/** One record of any format. It may be reused for the next, so take from it and let it go. */
export interface Row {
  /** Its 1-based line or feature. */
  readonly at: number;
  readonly length: number;
  readonly startsWithHash: boolean;
  /** A cell without its surrounding spaces; empty past the end of the row. */
  text(column: number): string;
  /** A shortcut for a plain decimal with the given mark. NaN means only "ask `text`". */
  decimal(column: number, mark: string): number;
  /** A shortcut for an ISO time, as epoch milliseconds. NaN means only "ask `text`". */
  isoTime(column: number): number;
}

/** The names of some rows' columns, and enough of the rows to tell what the columns hold. */
export interface Sample {
  readonly names: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** Whether these are all the rows that there are. */
  readonly complete: boolean;
  /** Whether the rows are point features, each of which is a track unless an id groups them. */
  readonly arePoints?: boolean;
}

/** Looks at one column of each fix, to warn of what it shows. */
export interface Watch {
  readonly column: number;
  check(row: Row, part: Part): void;
}

const DECIMAL = /^-?\d{1,20}(\.\d+)?$/;
const MISSING =
  /^(|#?n\/?a|<na>|n\.a\.|-?nan|nat|null|\(null\)|none|nil|missing|unknown|no ?(data|fix)|\\n|[-–—.?]+|#[a-z/0]+[!?])$/i;

/** What a spreadsheet's last row has in place of an id. */
export const SUMMARY = /^((grand |sub)?totals?|sum|summe|gesamt|totaal|totale|average|mean):?$/i;

export function isMissing(text: string): boolean {
  return MISSING.test(text);
}

/** A spreadsheet's errors, such as `#N/A`, begin with a hash too. */
export function isComment(row: Row): boolean {
  return row.startsWithHash && !isMissing(row.text(0));
}

export function textRow(cells: readonly string[], at: number): Row {
  return new TextRow(cells, at);
}

class TextRow implements Row {
  readonly length: number;
  readonly startsWithHash: boolean;

  constructor(
    private readonly cells: readonly string[],
    readonly at: number,
  ) {
    this.length = cells.length;
    this.startsWithHash = this.text(0).startsWith('#');
  }

  text(column: number): string {
    return this.cells[column] ?? '';
  }

  decimal(column: number, mark: string): number {
    const text = this.text(column);
    return mark === '.' && DECIMAL.test(text) ? Number(text) : NaN;
  }

  isoTime(column: number): number {
    return isoTimeOf(this.text(column));
  }
}

/** A row that has no shortcuts. */
export function plainRow(text: Row['text'], length: number, at: number): Row {
  const none = (): number => NaN;
  return { at, length, startsWithHash: false, text, decimal: none, isoTime: none };
}

/** Most guesses about a column rest on this many of its values. */
export const VALUES_TO_JUDGE = 200;

/** The first values of a column that are not missing. */
export function valuesOf({ rows }: Sample, column: number, most = VALUES_TO_JUDGE): string[] {
  const values: string[] = [];
  for (let row = 0; row < rows.length && values.length < most; row++) {
    const text = rows[row][column] ?? '';
    if (!isMissing(text)) values.push(text);
  }
  return values;
}

export function cellsOf(row: Row): string[] {
  const cells: string[] = [];
  for (let column = 0; column < row.length; column++) cells.push(row.text(column));
  return cells;
}
