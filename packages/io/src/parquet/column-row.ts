import type { SchemaElement } from 'hyparquet';
import { cellText, nestedText } from '../features/flatten.js';
import type { Row } from '../rows/row.js';

/** Whether a column's numbers are milliseconds since 1970 in UTC, or on a local clock. */
type Clock = 'utc' | 'local' | undefined;

/** Stands for a cell that was not read. A row of such cells has no position, yet is not blank. */
const UNREAD = '?';

/** One row of some decoded columns. */
export class ColumnRow implements Row {
  readonly startsWithHash = false;
  readonly length: number;
  at = 0;
  index = 0;
  values: readonly (ArrayLike<unknown> | undefined)[] = [];
  private readonly clocks: readonly Clock[];

  constructor(
    columns: readonly SchemaElement[],
    /** Whether local clocks show something other than UTC. */
    private readonly zoned: boolean,
  ) {
    this.length = columns.length;
    this.clocks = columns.map(clockOf);
  }

  text(column: number): string {
    if (column >= this.length) return '';
    const values = this.values[column];
    if (!values) return UNREAD;
    const value = values[this.index];
    const clock = this.clocks[column];
    if (clock && typeof value === 'number') {
      return cellText(new Date(value)).slice(0, clock === 'utc' ? undefined : -1);
    }
    return value instanceof Date ? cellText(value).slice(0, 10) : nestedText(value);
  }

  label(column: number): string {
    return this.text(column);
  }

  decimal(column: number): number {
    const value = this.values[column]?.[this.index];
    return Number.isFinite(value) && !this.clocks[column] ? (value as number) : NaN;
  }

  isoTime(column: number): number {
    const clock = this.clocks[column];
    const value = this.values[column]?.[this.index];
    const isInstant = clock === 'utc' || (clock === 'local' && !this.zoned);
    return isInstant && typeof value === 'number' ? value : NaN;
  }
}

function clockOf({ type, logical_type, converted_type }: SchemaElement): Clock {
  if (logical_type?.type === 'TIMESTAMP') return logical_type.isAdjustedToUTC ? 'utc' : 'local';
  return type === 'INT96' || converted_type?.startsWith('TIMESTAMP') ? 'utc' : undefined;
}
