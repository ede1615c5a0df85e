import { BatchReader, type FixTest } from '../batches/batch-reader.js';
import type { Plan } from '../batches/batch.js';
import { prose } from '@tmtb/core/internal';
import { quote } from '../../origin.js';
import { option, type ColumnsUsed } from '../../reading.js';
import type { Order, Part, Track } from '../../tracks/arrange.js';
import type { AttributeReader } from '../../tracks/attributes.js';
import type { Intake } from '../../tracks/intake.js';
import type { RowTest } from '../../tracks/filter.js';
import { chooseId, type IdPiece } from './id-column.js';
import { createKeyReader, type KeyReader } from '../times/key-reader.js';
import { checkGrouping } from './grouping.js';
import { Marks } from './marks.js';
import { requireColumn, usualColumns, wordsOf } from '../names.js';
import { NumberedParts } from './numbered-parts.js';
import { chooseOrderColumns } from '../times/order-columns.js';
import { SUMMARY, isMissing, type Row, type Sample, type Watch } from '../row.js';
import { watchTrips } from './shared-trips.js';
import { isDate } from '../times/time-cell.js';

const AIS_NO_LONGITUDE = 181;

/** Turns rows that each hold one fix into tracks: everything about a row but its position. */
export class FixRows {
  readonly columns: ColumnsUsed = {};
  readonly idColumn: number;
  /** Every column that is read here. */
  readonly used: readonly number[];
  /** The columns that may be absent from a short row, but are read if they are there. */
  readonly consulted: readonly number[];
  private readonly id: readonly IdPiece[];
  private readonly idColumns: readonly number[];
  private readonly numbered?: NumberedParts;
  readonly trips?: Watch;
  private readonly table: NonNullable<Track['table']>;
  private readonly test?: RowTest;
  private readonly attributes?: AttributeReader;
  private readonly timeColumns: readonly number[];
  private readonly keys?: KeyReader;
  private readonly order: Order;
  private readonly isAis: boolean;
  private readonly marks: Marks;
  private readonly parts = new Map<string, Part>();
  /** Where the keys may not be times at all: the latest by part, until one goes back. */
  private latestKeys?: number[];
  private lastId?: string;
  private lastPart?: Part;
  private keyed = 0;
  private keyless = 0;
  private firstKeyless = { text: '', at: 0 };

  constructor(
    readonly sample: Sample,
    private readonly intake: Intake,
  ) {
    const { names } = sample;
    this.id = chooseId(sample, intake);
    this.idColumns = this.id.filter((piece) => typeof piece === 'number');
    this.idColumn = this.idColumns.at(0) ?? -1;
    if (this.id.length > this.idColumns.length) this.columns.id = intake.options.id;
    else if (this.idColumn >= 0) this.columns.id = this.idColumns.map((c) => names[c]).join(' + ');
    const part = usualColumns(names, 'part').at(0);
    if (part !== undefined) this.numbered = new NumberedParts(part, intake.collector);
    if (intake.options.id === undefined) this.trips = watchTrips(names, this.idColumn, intake);

    const ordering = chooseOrderColumns(sample, intake);
    this.timeColumns = ordering?.columns ?? [];
    this.keys = ordering && createKeyReader(ordering, sample, intake);
    this.order = this.keys?.order ?? 'file';
    if (this.keys)
      this.columns[this.keys.order] = this.timeColumns.map((c) => names[c]).join(' + ');

    const { id = '', time = '' } = this.columns;
    this.table = { file: intake.file, heading: wordsOf(`${id} ${time}`).join('') };

    const counted = this.order === 'sequence' && ordering?.layout !== 'sequence';
    if (counted || ordering?.guessed) this.latestKeys = [];

    this.marks = new Marks(intake.options.keepOutliers ? [] : names);
    this.isAis = usualColumns(names, 'ais').length > 0;
    this.test = intake.collector.filter?.testFor(
      (name) => requireColumn(names, name, 'where', intake),
      intake,
    );
    this.attributes = intake.collector.attributes?.readerFor(
      (name, key) => requireColumn(names, name, key, intake),
      intake,
    );
    this.used = [...this.idColumns, ...this.timeColumns];
    this.consulted = [this.numbered, this.trips]
      .flatMap((reader) => reader?.column ?? [])
      .concat(this.marks.columns, this.test?.columns ?? [], this.attributes?.columns ?? []);
  }

  /** The id's column, if the id is just that column's text. */
  get soleIdColumn(): number | undefined {
    return this.id.length === 1 && this.idColumn >= 0 ? this.idColumn : undefined;
  }

  /** Undefined if a row's key takes more than one plain cell to read. */
  inBatches({ labels, ...position }: Omit<Plan, 'key'>): BatchReader | undefined {
    const key = this.keys?.plain;
    if (this.keys && !key) return undefined;
    const plan = { ...position, key, labels: [...labels, ...this.idColumns, ...this.consulted] };
    const needsNoMessage: FixTest = (part, key, x) =>
      !(this.isAis && x === AIS_NO_LONGITUDE) && this.goesOn(part, key);
    return new BatchReader(
      plan,
      this.intake,
      this.isAis || this.latestKeys ? needsNoMessage : undefined,
    );
  }

  /** The part that the row joins, or undefined if it is dropped. `name` serves as a missing id. */
  partOf(row: Row, name: string): Part | undefined {
    const id = this.id.length === 0 ? name : this.idOf(row);
    if (id !== this.lastId) {
      const known = this.parts.get(id);
      if (!known && this.isSummary(id, row)) {
        this.intake.drop('not a fix', row.at);
        return undefined;
      }
      this.lastId = id;
      this.lastPart = id === '' ? undefined : (known ?? this.startPart(id));
    }
    const part = this.lastPart;
    if (!part) this.intake.drop(id ? 'not selected' : 'no id', row.at);
    return part && this.numbered ? this.numbered.partOf(part, row) : part;
  }

  /** For a row that joins no part: whether that is just because `only` leaves its track out. */
  isUnselected(row: Row): boolean {
    const id = this.id.length === 0 ? this.intake.file : this.idOf(row);
    return id !== '' && !SUMMARY.test(id);
  }

  /** Whether `where` keeps the row. If not, it must be given to `leaveOut`. */
  matches(row: Row): boolean {
    return !this.test || this.test.passes(row);
  }

  /** A fix that is left out cuts its track. A row with no position never was a part of it. */
  leaveOut(part: Part, row: Row, hasPosition: boolean): void {
    this.intake.collector.leaveOut(part.track, this.intake, row.at);
    if (hasPosition) this.intake.collector.cut(part, this.keys ? this.keys.read(row) : NaN);
  }

  /** Whether the row is marked as unfit, in which case it is counted as dropped. */
  dropsMarked(row: Row): boolean {
    const reason = this.marks.on(row);
    if (reason) this.intake.drop(reason, row.at);
    return reason !== undefined;
  }

  /** Returns whether the fix was stored with all that it should have. */
  add(part: Part, row: Row, x: number, y: number, z: number): boolean {
    // Elsewhere, 181 is a longitude counted from 0 to 360.
    if (x === AIS_NO_LONGITUDE && this.isAis) {
      this.intake.drop('position not available', row.at);
      return false;
    }
    if (!this.intake.collector.positions.admits(x, y, z, row.at)) return false;
    const key = this.keys ? this.keys.read(row) : NaN;
    if (!Number.isNaN(key)) this.keyed++;
    else if (this.keyless++ === 0) {
      this.firstKeyless = { text: this.timeColumns.map((c) => row.text(c)).join(' '), at: row.at };
    }
    if (!this.goesOn(part.index, key)) this.warnOfGoingBack(row.at);
    this.trips?.check(row, part);
    this.attributes?.add(part.track, row);
    this.intake.collector.add(part, key, x, y, z);
    return !this.keys || !Number.isNaN(key);
  }

  finish(): void {
    const { intake, keyless } = this;
    this.keys?.finish?.();
    if (this.keys && keyless > 0) {
      const { text, at } = this.firstKeyless;
      const outcome =
        this.keyed === 0
          ? prose`The fixes keep the file's order. ${option('time')} chooses another column.`
          : `Fixes without one (${keyless}) keep their place in a track that is in order; in any other they are not joined to the rest.`;
      const what = this.order === 'time' ? 'a date and time' : 'a number';
      intake.warn(prose`cannot read ${quote(text)} as ${what}. ${outcome}`, at);
    }
    if (this.idColumn >= 0) checkGrouping([...new Set(this.parts.values())], this, intake);
  }

  private idOf(row: Row): string {
    if (this.soleIdColumn !== undefined) return row.text(this.idColumn);
    const cells = this.id.map((piece) => (typeof piece === 'number' ? row.text(piece) : piece));
    return cells.includes('') ? '' : cells.join('/');
  }

  /** A doubtful key does harm only if it reorders: plain numbers might be a time of day. */
  private goesOn(part: number, key: number): boolean {
    const { latestKeys } = this;
    if (!latestKeys || Number.isNaN(key)) return true;
    if (key < latestKeys[part]) return false;
    latestKeys[part] = key;
    return true;
  }

  private warnOfGoingBack(at: number): void {
    const { time, sequence = '' } = this.columns;
    const remark = time
      ? prose`the fixes were sorted by ${quote(time)}, which goes back here. If that is not their date and time of day, give ${option('time')}.`
      : prose`the fixes were sorted by ${quote(sequence)}, which holds plain numbers and goes back here. If it restarts each day, give ${option('time')} DATE,TIME.`;
    this.intake.warn(remark, at);
    this.latestKeys = undefined;
  }

  /** A spreadsheet's row of totals has a label for its id, and no time. */
  private isSummary(id: string, row: Row): boolean {
    return SUMMARY.test(id) && !this.timeColumns.some((column) => isDate(row.text(column)));
  }

  private startPart(id: string): Part | undefined {
    const { intake } = this;
    const track =
      this.id.length === 0 ? intake.collector.ownTrack(id) : intake.collector.sharedTrack(id);
    if (!track) return undefined;
    if (isMissing(id)) {
      this.intake.warn(`the rows with the id ${quote(id)} were read as a track.`);
    }
    // The id may have come before in another Unicode form.
    const part =
      this.parts.get(track.id) ??
      this.partToContinue(track) ??
      intake.collector.addPart(track, this.order);
    if (this.order === 'time') this.checkKinship(track);
    this.parts.set(id, part).set(track.id, part);
    return part;
  }

  /** A table with other columns, such as one of captures, may hold no fixes of this track. */
  private checkKinship(track: Track): void {
    track.table ??= this.table;
    if (track.table.heading === this.table.heading) return;
    const remark = `${quote(track.id)} is one track with its rows in ${track.table.file}, though the id or time columns have other names. Check that both tables hold its fixes.`;
    this.intake.warnOnce('other columns', remark);
  }

  /** Times compare across files. Sequence numbers may start afresh in each, so they do not. */
  private partToContinue({ id, parts }: Track): Part | undefined {
    const part = parts.find(({ order }) => order === this.order && order !== 'sequence');
    if (!part && parts.length > 0) {
      this.intake.warnOnce(
        'not joined',
        `${quote(id)} is in an earlier file too. With no times in common, the two pieces are one track but are not joined.`,
      );
    }
    return part;
  }
}
