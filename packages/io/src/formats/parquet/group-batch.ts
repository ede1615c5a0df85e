import type { Batch, Plan } from '../../records/batches/batch.js';
import type { Cells, ColumnRow } from './column-row.js';
import type { Coded, Group, ParquetFile } from './parquet-file.js';

/** For some columns, the least and the greatest value, which are to stand in for all of them. */
export type StandIns = ReadonlyMap<number, readonly [number, number]>;

/** Decodes the planned columns of a row group as one batch, and gives `row` the same values. */
export async function batchOf(
  file: ParquetFile,
  group: Group,
  plan: Plan,
  row: ColumnRow,
  standIns?: StandIns,
): Promise<Batch> {
  const length = group.rowEnd - group.rowStart;
  const cells: Cells[] = (row.values = []);

  const numbersIn = async (column: number, holds: 'decimal' | 'isoTime'): Promise<Float64Array> => {
    if (column >= file.columns.length) return new Float64Array(length).fill(NaN);
    const ends = standIns?.get(column);
    const typed = ends
      ? new Float64Array(length).fill(ends[0]).fill(ends[1], -1)
      : row.holdsPlain(column, holds) && (await file.readNumbers(column, group));
    if (typed) {
      cells[column] = { at: (index) => (Number.isNaN(typed[index]) ? null : typed[index]) };
      return typed;
    }
    cells[column] = await file.read(column, group);
    return new Float64Array(length).map((_, index) => {
      row.index = index;
      return row[holds](column);
    });
  };
  const coordinates: Float64Array[] = [];
  for (const column of plan.coordinates) coordinates.push(await numbersIn(column, 'decimal'));
  const keys = plan.key && (await numbersIn(plan.key.column, plan.key.holds));

  let groups: Int32Array | undefined;
  // Any further columns come from the names of folders, and are the same throughout.
  for (const column of new Set(plan.labels.filter((column) => column < file.columns.length))) {
    const { codes, values } =
      (await file.readCoded(column, group)) ?? coded(await file.read(column, group), length);
    cells[column] = { at: (index) => values[codes[index]] };
    groups = groups ? combined(groups, codes, values.length) : codes;
  }
  groups ??= new Int32Array(length);
  return { length, coordinates, keys, groups, numbering: String(group.rowStart) };
}

function combined(groups: Int32Array, codes: Int32Array, size: number): Int32Array {
  return coded({ at: (index) => groups[index] * size + codes[index] }, codes.length).codes;
}

function coded(cells: Cells, length: number): Coded {
  const codes = new Int32Array(length);
  const known = new Map<unknown, number>();
  let last: unknown;
  for (let index = 0; index < length; index++) {
    const value = cells.at(index);
    if (index > 0 && value === last) codes[index] = codes[index - 1];
    else codes[index] = known.get(value) ?? known.set(value, known.size).size - 1;
    last = value;
  }
  return { codes, values: [...known.keys()] };
}
