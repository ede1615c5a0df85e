import type { FileMetaData, SchemaElement } from 'hyparquet';
import { cellText, nestedText } from '../../records/features/flatten.js';
import type { Row } from '../../records/row.js';

/** Whether a column's numbers are milliseconds since 1970 in UTC, or on a local clock. */
type Clock = 'utc' | 'local' | undefined;

/** Stands for a cell that was not read. A row of such cells has no position, yet is not blank. */
const UNREAD = '?';

const TICKS = new Map(Object.entries({ TIME_MILLIS: 1, TIME_MICROS: 1e3, TIME_NANOS: 1e6 }));

/** The values of one column. An array is one. */
export interface Cells {
  at(row: number): unknown;
}

/** One row of some decoded columns. */
export class ColumnRow implements Row {
  readonly startsWithHash = false;
  readonly length: number;
  readonly names: readonly string[];
  at = 0;
  index = 0;
  values: readonly (Cells | undefined)[] = [];
  private readonly clocks: readonly Clock[];
  /** For each column of times of day, the units in a millisecond. */
  private readonly ticks: readonly (number | undefined)[];
  /** The cells that follow the file's own in every row. */
  private readonly constants: readonly string[];

  constructor(
    { columns, metadata }: { columns: readonly SchemaElement[]; metadata: FileMetaData },
    partitions: ReadonlyMap<string, string>,
    /** Whether local clocks show something other than UTC. */
    private readonly zoned: boolean,
  ) {
    const own = columns.map(({ name }) => name);
    const added = [...partitions].filter(([name]) => !own.includes(name));
    this.names = [...own, ...added.map(([name]) => name)];
    this.length = this.names.length;
    this.constants = added.map(([, value]) => value);
    this.ticks = columns.map(ticksOf);
    this.clocks = columns.map((column) => clockOf(column, metadata));
  }

  /** Moves to a row of the file. `first` is the one that `values` begin with. */
  moveTo(row: number, first: number): this {
    this.index = row - first;
    this.at = row + 1;
    return this;
  }

  text(column: number): string {
    if (column >= this.clocks.length) return this.constants[column - this.clocks.length] ?? '';
    const values = this.values[column];
    if (!values) return UNREAD;
    const value = values.at(this.index);
    const clock = this.clocks[column];
    if (clock && typeof value === 'number') {
      return cellText(new Date(value)).slice(0, clock === 'utc' ? undefined : -1);
    }
    const ticks = this.ticks[column];
    if (ticks && value !== null && value !== undefined) {
      return cellText(new Date(Number(value) / ticks)).slice(11, -1);
    }
    return value instanceof Date ? cellText(value).slice(0, 10) : nestedText(value);
  }

  decimal(column: number): number {
    const value = this.values[column]?.at(this.index);
    return Number.isFinite(value) && this.holdsPlain(column, 'decimal') ? (value as number) : NaN;
  }

  isoTime(column: number): number {
    const value = this.values[column]?.at(this.index);
    return typeof value === 'number' && this.holdsPlain(column, 'isoTime') ? value : NaN;
  }

  /** Whether a number in this column is what that shortcut gives. */
  holdsPlain(column: number, shortcut: 'decimal' | 'isoTime'): boolean {
    const clock = this.clocks[column];
    if (shortcut === 'decimal') return !clock && !this.ticks[column];
    return clock === 'utc' || (clock === 'local' && !this.zoned);
  }
}

function ticksOf({ logical_type, converted_type }: SchemaElement): number | undefined {
  const type = logical_type?.type === 'TIME' ? `TIME_${logical_type.unit}` : converted_type;
  return TICKS.get(type ?? '');
}

/** INT96 names no zone. Spark and Hive, which write with parquet-mr, store UTC in it. */
export function hasInt96InUtc({ schema, created_by = '' }: FileMetaData): boolean {
  return created_by.startsWith('parquet-mr') && schema.some(({ type }) => type === 'INT96');
}

function clockOf({ type, logical_type, converted_type }: SchemaElement, file: FileMetaData): Clock {
  if (logical_type?.type === 'TIMESTAMP') return logical_type.isAdjustedToUTC ? 'utc' : 'local';
  if (type === 'INT96') return hasInt96InUtc(file) ? 'utc' : 'local';
  return converted_type?.startsWith('TIMESTAMP') ? 'utc' : undefined;
}
