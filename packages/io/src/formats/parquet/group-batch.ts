import type { Batch, Plan } from '../../records/batches/batch.js';
import type { Cells, ColumnRow } from './column-row.js';
import type { Coded, Group, ParquetFile } from './parquet-file.js';
import { SLICE_ROWS } from './slices.js';

/** For some columns, the least and the greatest value, which are to stand in for all of them. */
export type StandIns = ReadonlyMap<number, readonly [number, number]>;

/** Gives a column's numbers for the next rows of the group. */
type Numbers = (length: number) => Promise<Float64Array>;

/** Decodes the planned columns of a row group as batches, and gives `row` the values of each. */
export async function* batchesOf(
  file: ParquetFile,
  group: Group,
  plan: Plan,
  row: ColumnRow,
  standIns?: StandIns,
): AsyncIterable<Batch> {
  const rows = group.rowEnd - group.rowStart;
  const cells: Cells[] = (row.values = []);
  let from = 0;

  const numbersIn = async (column: number, holds: 'decimal' | 'isoTime'): Promise<Numbers> => {
    if (column >= file.columns.length)
      return (length) => Promise.resolve(new Float64Array(length).fill(NaN));
    const ends = standIns?.get(column);
    const next = !ends && row.holdsPlain(column, holds) && (await file.readNumbers(column, group));
    // A label keeps its own cells, since a double may round it.
    const show = (own: Cells): void => {
      if (!plan.labels.includes(column)) cells[column] = own;
    };
    let whole: Cells | undefined;
    return async (length) => {
      const typed = ends
        ? new Float64Array(length).fill(ends[0]).fill(ends[1], -1)
        : next && (await next());
      if (typed) {
        show({ at: (index) => (Number.isNaN(typed[index]) ? null : typed[index]) });
        return typed;
      }
      const values = (whole ??= await file.read(column, group));
      show({ at: (index) => values.at(from + index) });
      return new Float64Array(length).map((_, index) => {
        row.index = index;
        return row[holds](column);
      });
    };
  };
  const axes: Numbers[] = [];
  for (const column of plan.coordinates) axes.push(await numbersIn(column, 'decimal'));
  const ofKeys = plan.key && (await numbersIn(plan.key.column, plan.key.holds));

  let groups: Int32Array | undefined;
  // Any further columns come from the names of folders, and are the same throughout.
  for (const column of new Set(plan.labels.filter((column) => column < file.columns.length))) {
    const { codes, values } =
      (await file.readCoded(column, group)) ?? coded(await file.read(column, group), rows);
    cells[column] = { at: (index) => values[codes[from + index]] };
    groups = groups ? combined(groups, codes, values.length) : codes;
  }
  groups ??= new Int32Array(rows);

  for (; from < rows; from += SLICE_ROWS) {
    const length = Math.min(SLICE_ROWS, rows - from);
    const coordinates: Float64Array[] = [];
    for (const numbers of axes) coordinates.push(await numbers(length));
    const keys = await ofKeys?.(length);
    const numbering = String(group.rowStart);
    yield { length, coordinates, keys, groups: groups.subarray(from, from + length), numbering };
  }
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
