import type { BatchReader } from '../../records/batches/batch-reader.js';
import type { Plan } from '../../records/batches/batch.js';
import { textRow } from '../../records/row.js';
import { FIRST_LOOK } from '../../records/table/first-look.js';
import { Table } from '../../records/table/table.js';
import type { Intake } from '../../tracks/intake.js';
import { ColumnRow } from './column-row.js';
import { Decoder } from './decoder.js';
import { batchesOf, type StandIns } from './group-batch.js';
import type { Group, ParquetFile } from './parquet-file.js';
import { partitionsOf } from './partitions.js';
import { holdsNoneOf, rangeOf } from './statistics.js';

/** At least as many as a table needs to choose its columns, if its first look does not suffice. */
const FIRST_ROWS = 30_000;

/** A Parquet table with a fix in each row. Once its columns are chosen, no others are decoded. */
export class ParquetFixes {
  private readonly table: Table;
  private readonly row: ColumnRow;
  private readonly decoder: Decoder;

  constructor(
    private readonly file: ParquetFile,
    private readonly intake: Intake,
  ) {
    this.table = new Table(intake);
    const zoned = intake.options.timeZone !== undefined;
    this.row = new ColumnRow(file, partitionsOf(intake.file), zoned);
    this.decoder = new Decoder(file, intake);
  }

  async read(): Promise<void> {
    const { table } = this;
    this.intake.collector.expect(this.file.groups.at(-1)?.rowEnd ?? 0);
    table.add(textRow(this.row.names, 0));
    for (const group of this.file.groups) {
      if (this.isUnselected(group)) {
        this.intake.drop('not selected', group.rowStart + 1, group.rowEnd - group.rowStart);
        continue;
      }
      let next = group.rowStart;
      while (next < group.rowEnd && !table.batches()) next = await this.readRows(group, next);
      const batches = table.batches();
      if (batches && next < group.rowEnd) await this.readBatches(group, next, batches);
    }
    table.finish();
  }

  /** Reads rows one by one, until batches can take over. Returns the next row. */
  private async readRows(group: Group, rowStart: number): Promise<number> {
    const { table, row } = this;
    const sample = rowStart === 0 ? FIRST_LOOK : Math.max(FIRST_ROWS, rowStart - group.rowStart);
    const step = table.used ? Infinity : sample;
    const rowEnd = Math.min(rowStart + step, group.rowEnd);
    // The last values are let go before the next are decoded.
    row.values = [];
    row.values = await this.decoder.decode(group, { rowStart, rowEnd }, table.used);
    let next = rowStart;
    while (next < rowEnd && !table.batches()) table.add(row.moveTo(next++, rowStart));
    return next;
  }

  private async readBatches(group: Group, next: number, batches: BatchReader): Promise<void> {
    const { file, table, row } = this;
    const { plan } = batches;
    let first = group.rowStart;
    for await (const batch of batchesOf(file, group, plan, row, this.standInsFor(group, plan))) {
      for (
        let index = Math.max(0, next - first);
        (index = batches.addRun(batch, index)) < batch.length;
        index++
      ) {
        batches.learn(batch, index, table.add(row.moveTo(first + index, first)));
      }
      first += batch.length;
    }
    batches.forget();
  }

  private isUnselected({ stored }: Group): boolean {
    const { only } = this.intake.options;
    const column = this.table.fixes?.soleIdColumn ?? Infinity;
    const element = this.file.columns.at(column);
    return !!only && !!element && holdsNoneOf(only, element, stored[column][0]);
  }

  /**
   * The times and positions of a group that lies outside the window are not read. Its ids are, since
   * the report names each track that the window empties.
   */
  private standInsFor({ stored }: Group, { key, coordinates }: Plan): StandIns | undefined {
    const { window } = this.intake.options;
    if (!window || !key || this.table.fixes?.columns.time === undefined) return undefined;
    const ranges = new Map<number, [number, number]>();
    for (const column of [key.column, ...coordinates]) {
      const range = stored[column]?.length === 1 ? rangeOf(stored[column][0]) : undefined;
      if (!range) return undefined;
      ranges.set(column, range);
    }
    if (!this.row.holdsPlain(key.column, key.holds)) return undefined;
    const [times, xs, ys] = ranges.values();
    const [first, last] = times.map((value) => key.keyOf(value));
    const isOutside = first <= last && (last < window.first || first > window.last);
    const isPlace = (end: number): boolean =>
      this.intake.collector.positions.isReal(xs[end], ys[end], 0);
    return isOutside && isPlace(0) && isPlace(1) ? ranges : undefined;
  }
}
