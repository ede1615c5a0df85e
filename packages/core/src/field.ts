import { isoTime } from './text/format.js';

export type Cell = string | number | boolean | null;
export type FieldType = 'text' | 'integer' | 'real' | 'length' | 'seconds' | 'boolean' | 'time';

/** One column of a table. Times are ISO text, and what is missing is null. */
export interface Field {
  readonly name: string;
  readonly type: FieldType;
  readonly cells: readonly Cell[];
  /** Whether the name is a user's, which no file may respell. */
  readonly verbatim?: boolean;
}

type Fields<Row> = Record<string, [FieldType, (row: Row, index: number) => Cell | undefined]>;

export function fieldsOf<Row>(rows: readonly Row[], fields: Fields<Row>): Field[] {
  return Object.entries(fields).map(([name, [type, valueOf]]) => ({
    name,
    type,
    cells: rows.map((row, index) => {
      const value = valueOf(row, index) ?? null;
      if (typeof value !== 'number') return value;
      return type === 'time' ? (isoTime(value) ?? null) : Number.isFinite(value) ? value : null;
    }),
  }));
}

/** For fields that only some questions fill. */
export function filledFieldsOf<Row>(rows: readonly Row[], fields: Fields<Row>): Field[] {
  return fieldsOf(rows, fields).filter(({ cells }) => cells.some((cell) => cell !== null));
}
