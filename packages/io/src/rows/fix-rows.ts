import { quote, type Origin } from '../origin.js';
import type { ColumnsUsed } from '../reading.js';
import type { Order, Part, Track } from '../tracks/arrange.js';
import type { Collector } from '../tracks/collector.js';
import type { Reason } from '../tracks/tally.js';
import { chooseIdColumn } from './id-column.js';
import { createKeyReader, type KeyReader } from './key-reader.js';
import { usualColumns } from './names.js';
import { chooseOrderColumns } from './order-columns.js';
import { isMissing, type Row, type Sample } from './row.js';

const YES = /^(true|t|yes|y|1|wahr|vrai|verdadero)$/i;
const NO = /^(false|f|no|n|0|falsch|faux|falso)$/i;

/** A column that can mark a row as unfit. */
interface Mark {
  readonly column: number;
  readonly pattern: RegExp;
  readonly reason: Reason;
  /** The last value that did not mark its row, which spares most rows the pattern. */
  harmless: string;
}

/** Turns rows that each hold one fix into tracks: everything about a row but its position. */
export class FixRows {
  readonly columns: ColumnsUsed = {};
  readonly idColumn: number;
  /** Every column that is read here. */
  readonly used: readonly number[];
  private readonly timeColumns: readonly number[];
  private readonly keys?: KeyReader;
  private readonly order: Order;
  private readonly marks: Mark[];
  private readonly parts = new Map<string, Part>();
  private lastId?: string;
  private lastPart?: Part;
  private keyed = 0;
  private keyless = 0;
  private firstKeyless = { text: '', at: 0 };

  constructor(
    sample: Sample,
    private readonly origin: Origin,
    private readonly collector: Collector,
  ) {
    const { names } = sample;
    this.idColumn = chooseIdColumn(sample, origin, collector);
    if (this.idColumn >= 0) this.columns.id = names[this.idColumn];

    const ordering = chooseOrderColumns(sample, origin, collector.options.time);
    this.timeColumns = ordering?.columns ?? [];
    this.keys = ordering && createKeyReader(ordering, sample, origin, collector);
    this.order = this.keys?.order ?? 'file';
    if (this.keys)
      this.columns[this.keys.order] = this.timeColumns.map((c) => names[c]).join(' + ');

    this.marks = collector.options.keepOutliers ? [] : findMarks(names);
    this.used = [this.idColumn, ...this.timeColumns];
  }

  /** The part that the row joins, or undefined if it is dropped. `name` serves as a missing id. */
  partOf(row: Row, name: string): Part | undefined {
    const id = this.idColumn < 0 ? name : row.label(this.idColumn);
    if (id !== this.lastId) {
      this.lastId = id;
      this.lastPart = id === '' ? undefined : (this.parts.get(id) ?? this.startPart(id));
    }
    if (!this.lastPart)
      this.collector.tally.drop(id ? 'not selected' : 'no id', this.origin, row.at);
    return this.lastPart;
  }

  /** Whether the row is marked as unfit, in which case it is counted as dropped. */
  dropsMarked(row: Row): boolean {
    for (const mark of this.marks) {
      const value = row.label(mark.column);
      if (value === mark.harmless) continue;
      if (mark.pattern.test(value)) {
        this.collector.tally.drop(mark.reason, this.origin, row.at);
        return true;
      }
      mark.harmless = value;
    }
    return false;
  }

  add(part: Part, row: Row, x: number, y: number, z: number): void {
    if (!this.collector.admits(x, y, z, row.at)) return;
    const key = this.keys ? this.keys.read(row) : NaN;
    if (!Number.isNaN(key)) this.keyed++;
    else if (this.keyless++ === 0) {
      this.firstKeyless = { text: this.timeColumns.map((c) => row.text(c)).join(' '), at: row.at };
    }
    this.collector.add(part, key, x, y, z);
  }

  finish(): void {
    const { origin, collector, parts, keyless, columns } = this;
    this.keys?.finish?.();
    if (this.keys && keyless > 0) {
      const { text, at } = this.firstKeyless;
      const outcome =
        this.keyed === 0
          ? "The fixes keep the file's order. --time chooses another column."
          : `Fixes without one (${keyless}) keep their place in a track that is in order; in any other they are not joined to the rest.`;
      const what = this.order === 'time' ? 'a date and time' : 'a number';
      collector.tally.warn(origin.say(`cannot read ${quote(text)} as ${what}. ${outcome}`, at));
    }
    if (columns.id && parts.size > 1 && [...parts.values()].every((part) => part.fixes <= 1)) {
      collector.tally.warn(
        origin.say(
          `${quote(columns.id)} never repeats, so every track is a single fix. --id chooses another column.`,
        ),
      );
    }
  }

  private startPart(id: string): Part | undefined {
    const { collector } = this;
    const track = this.idColumn < 0 ? collector.ownTrack(id) : collector.sharedTrack(id);
    if (!track) return undefined;
    if (isMissing(id)) {
      collector.tally.warn(
        this.origin.say(`the rows with the id ${quote(id)} were read as a track.`),
      );
    }
    const part = this.partToContinue(track) ?? collector.addPart(track, this.order);
    this.parts.set(id, part);
    return part;
  }

  /** Times compare across files. Sequence numbers may start afresh in each, so they do not. */
  private partToContinue({ id, parts }: Track): Part | undefined {
    const part = parts.find(({ order }) => order === this.order && order !== 'sequence');
    if (!part && parts.length > 0) {
      this.collector.tally.warnOnce('not joined', () =>
        this.origin.say(
          `${quote(id)} is in an earlier file too. With no times in common, the two pieces are one track but are not joined.`,
        ),
      );
    }
    return part;
  }
}

function findMarks(names: readonly string[]): Mark[] {
  const mark = (pattern: RegExp, reason: Reason) => (column: number) => ({
    column,
    pattern,
    reason,
    harmless: '',
  });
  return [
    ...usualColumns(names, 'outlier').map(mark(YES, 'marked as an outlier')),
    ...usualColumns(names, 'visible').map(mark(NO, 'not visible')),
  ];
}
