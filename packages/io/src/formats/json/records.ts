import { isObject, nestedText, type Members } from '../../records/features/flatten.js';
import { LateNames } from '../../records/features/properties.js';
import { textRow } from '../../records/row.js';
import { keepsSheets } from '../../records/sheets.js';
import { Table } from '../../records/table/table.js';
import type { Intake } from '../../tracks/intake.js';
import { doubtAbout, recordsIn, unnest, wrappedRecords } from './layouts.js';

/** The columns are the keys of the first records. */
const SAMPLE = { records: 10_000, cells: 1_000_000 };
const VALUES_TO_ASK = 100;

/** Reads JSON objects as the rows of a table. A nested key is a column such as `position.lat`. */
export class Records {
  private readonly table: Table;
  private readonly held: Members[] = [];
  private readonly keys = new Set<string>();
  /** Whether some value has held many records. Until one does, only the first few are asked. */
  private packed = false;
  private names?: string[];
  private late?: LateNames;
  private count = 0;

  constructor(private readonly intake: Intake) {
    this.table = new Table(intake);
  }

  add(value: unknown): void {
    const asked = this.packed || (!this.names && this.held.length < VALUES_TO_ASK);
    if (!asked || !isObject(value)) return this.addRecord(value);
    const isSheet = keepsSheets(this.intake);
    const records = recordsIn(value, isSheet);
    if (!records) return this.addRecord(value);
    const doubt = isSheet ? undefined : doubtAbout(value);
    if (doubt) {
      throw this.intake.fault(
        `this table is ambiguous, since ${doubt}. Save it as a list of records, in pandas with reset_index().to_json(orient="records"), or as CSV.`,
      );
    }
    this.packed = true;
    for (const record of records) this.addRecord(record);
  }

  finish(): void {
    const wrapped = !this.names && this.held.length === 1 && wrappedRecords(this.held[0]);
    if (wrapped) {
      this.held.length = 0;
      this.keys.clear();
      for (const record of wrapped) this.add(record);
    }
    if (!this.names) this.start();
    this.table.finish();
  }

  private addRecord(value: unknown): void {
    if (!isObject(value)) {
      const at = this.count + this.held.length + 1;
      const remark =
        'this is not GeoJSON, nor a record with named members such as "lon" and "lat".';
      throw at === 1 ? this.intake.noTracks(remark) : this.intake.fault(remark, at);
    }
    const record = unnest(value);
    if (this.names) return this.addRow(record, this.names);
    this.held.push(record);
    for (const key in record) this.keys.add(key);
    if (keepsSheets(this.intake)) return;
    const { length } = this.held;
    if (length >= SAMPLE.records || length * this.keys.size >= SAMPLE.cells) this.start();
  }

  private start(): void {
    const names = (this.names = [...this.keys]);
    this.late = new LateNames(names, this.intake);
    this.table.add(textRow(names, 0));
    for (const record of this.held.splice(0)) this.addRow(record, names);
  }

  private addRow(record: Members, names: readonly string[]): void {
    this.count++;
    this.late?.check(record, this.count);
    const cells = names.map((name) => nestedText(record[name]));
    this.table.add(textRow(cells, this.count));
  }
}
