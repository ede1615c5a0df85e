import type { BatchReader } from '../batches/batch-reader.js';
import { UNSELECTED, type Destination } from '../batches/batch.js';
import { prose, type Projection } from '@tmtb/core/internal';
import { option } from '../../reading.js';
import { quote } from '../../origin.js';
import { FixRows } from '../rows/fix-rows.js';
import { requireColumn, usualColumns } from '../names.js';
import { cellsOf, isComment, isMissing, type Row, type Sample, type Watch } from '../row.js';
import type { Intake } from '../../tracks/intake.js';
import { namesAxes, type Axes } from './axes.js';
import { AxisReader, findMark, type Axis } from './axis-reader.js';
import { holdsPosition } from './header.js';
import { watchZones } from './zones.js';

/** Reads the rows below a table's header. */
export class Body {
  /** The only columns that a row needs to have filled in. */
  readonly used: readonly number[];
  /** Absent if the position or the order of a row is more than plain numbers or an ISO time. */
  readonly batches?: BatchReader;
  /** How many cells a row should have. */
  readonly width: number;
  readonly fixes: FixRows;
  private readonly projection?: Projection;
  private readonly x: AxisReader;
  private readonly y: AxisReader;
  private readonly z?: AxisReader;
  private readonly zones?: Watch;
  private readonly names: readonly string[];
  /** How many cells it must have. */
  private readonly leastWidth: number;
  /** Whether the rows, unlike the header, end in a delimiter. */
  private readonly padded: boolean;
  /** If every row begins with a hash, that is how the first column is written. */
  private readonly hashIsData: boolean;
  private started = false;

  constructor(
    sample: Sample,
    private readonly axes: Axes,
    private readonly intake: Intake,
  ) {
    const { names, rows } = sample;
    const { z } = intake.options;
    const columns = [axes.x, axes.y];
    if (z !== undefined) columns.push(requireColumn(names, z, 'z', intake));
    const roles: Axis[] = axes.geographic ? ['lon', 'lat', 'z'] : ['x', 'y', 'z'];
    const mark = findMark(sample, columns, intake.options);
    // Which half of a cell each coordinate is, if one cell holds both.
    const halves = axes.pair ? (axes.pair.latitudeFirst ? [1, 0] : [0, 1]) : [];
    const readers = columns.map(
      (column, i) => new AxisReader(roles[i], column, sample, mark, intake, halves[i]),
    );
    [this.x, this.y, this.z] = readers;

    this.fixes = new FixRows(sample, intake);
    const positions = Object.fromEntries(
      readers.map((reader) => [reader.axis, reader.columns.map((c) => names[c]).join(' + ')]),
    );
    this.projection = intake.systems.forUnnamed(axes.geographic);
    intake.begin(axes.geographic || this.projection !== undefined, {
      ...this.fixes.columns,
      ...positions,
    });
    if (this.fixes.columns.id === undefined) {
      intake.warnOnce(
        'no id column',
        prose`found no id column, so the table was read as one track. Name one with ${option('id')}, or confirm with ${option('id', 'file')}.`,
      );
    }
    if (axes.pair?.guessed) {
      const remark = prose`${quote(names[axes.x])} was read as latitude, then longitude, but its values allow either order. Give ${option('lon', names[axes.x])} if the longitude is first, or ${option('lat', names[axes.x])} to confirm.`;
      intake.warnOnce('order of a pair', remark);
    }
    if (axes.affixed) {
      const remark = prose`no columns have the usual names of a position, so the only pair of angles was used. To confirm, give ${option('lon', names[axes.x])} ${option('lat', names[axes.y])}.`;
      intake.warnFirst('affixed angles', remark);
    }
    const twice = names.find((name, i) => i !== axes.x && name === names[axes.x]);
    if (twice && !namesAxes(intake.options)) {
      const remark = prose`two columns are named ${quote(twice)}, and the first pair was used. To choose, give ${option(roles[0])} and ${option(roles[1])} by number.`;
      intake.warnOnce('two pairs', remark);
    }
    const hemispheres = [...usualColumns(names, 'eastWest'), ...usualColumns(names, 'northSouth')];
    this.zones = watchZones(names, axes, intake);
    const needed = [...readers.flatMap((reader) => reader.columns), ...this.fixes.used];
    this.used = [...needed, ...hemispheres, ...this.fixes.consulted].concat(
      this.zones?.column ?? [],
    );
    this.names = names;
    this.width = names.findLastIndex((name) => name !== '') + 1;
    this.leastWidth = Math.max(...needed) + 1;
    this.padded = rows.every((cells) => cells.length > names.length);
    this.hashIsData = rows.length > 0 && rows.every((cells) => cells[0].startsWith('#'));
    if (!this.projection && readers.every(({ isPlain }) => isPlain)) {
      const labels = [this.zones?.column ?? [], this.padded ? names.length : []].flat();
      this.batches = this.fixes.inBatches({
        labels,
        coordinates: columns,
        decimalMark: mark ?? '.',
      });
    }
  }

  add(row: Row): Destination | undefined {
    const x = this.x.quickly(row);
    const y = this.y.quickly(row);
    const z = this.z ? this.z.quickly(row) : 0;
    const plain = !Number.isNaN(x + y + z);
    const usual = this.isRegular(row) && (plain || this.seemsFix(row));
    if (!usual && !this.isFix(row)) return undefined;
    this.started = true;
    const destination = this.addFix(row, x, y, z);
    return usual ? destination : undefined;
  }

  finish(): void {
    this.fixes.finish();
  }

  /** A coordinate is NaN if it is no plain decimal. */
  private addFix(row: Row, x: number, y: number, z: number): Destination | undefined {
    const { fixes } = this;
    const plain = !Number.isNaN(x + y + z);
    const part = fixes.partOf(row, this.intake.file);
    if (!part) return fixes.isUnselected(row) ? UNSELECTED : undefined;
    if (!fixes.matches(row)) {
      fixes.leaveOut(part, row, plain || this.hasPosition(row));
      return { part, isLeftOut: true };
    }
    if (!plain) {
      x = this.x.carefully(row);
      y = this.y.carefully(row);
      z = this.z ? this.z.carefully(row) : 0;
    }
    if (!Number.isNaN(x + y + z) && fixes.dropsMarked(row)) return undefined;
    if (this.projection) [x, y] = this.intake.systems.locate(this.projection, x, y);
    this.zones?.check(row, part);
    return fixes.add(part, row, x, y, z) ? { part, isLeftOut: false } : undefined;
  }

  private hasPosition(row: Row): boolean {
    return !isMissing(row.text(this.axes.x)) && !isMissing(row.text(this.axes.y));
  }

  private isRegular(row: Row): boolean {
    const { length } = this.names;
    if (row.length < this.width || (row.startsWithHash && !this.hashIsData)) return false;
    return row.length <= length || (this.padded && row.length === length + 1 && !row.text(length));
  }

  /** Spares most rows that have no plain position the cost of decoding all their cells. */
  private seemsFix(row: Row): boolean {
    const text = row.text(this.axes.x);
    const { idColumn } = this.fixes;
    const hasId = idColumn >= 0 && row.text(idColumn) !== '';
    return this.started && (/\d/.test(text) || (hasId && isMissing(text)));
  }

  /** Whether an unusual row is meant as a fix. Any other is counted, unless it is blank. */
  private isFix(row: Row): boolean {
    const { axes, intake } = this;

    const cells = cellsOf(row);
    const filled = cells.filter(Boolean).length;
    if (filled === 0 || cells[0] === '\x1a') return false;
    const positioned = holdsPosition(cells, axes);
    const commented = isComment(row) && !(this.hashIsData && row.length >= this.leastWidth);
    if (commented) {
      intake.drop(positioned ? 'commented out' : 'heading or comment', row.at);
    } else if (!positioned && this.isHeading(cells)) {
      intake.drop('heading or comment', row.at);
    } else if (filled === 1 && row.length < this.leastWidth) {
      intake.drop('not a fix', row.at);
    } else {
      this.checkWidth(cells, row.at);
      return true;
    }
    return false;
  }

  /** The header again, as in files joined end to end, or a row of units before the first fix. */
  private isHeading(cells: readonly string[]): boolean {
    const { names, axes } = this;
    if (names.every((name, column) => name === (cells[column] ?? ''))) return true;
    const isUnit = (text = ''): boolean => /^(?!na$|nan$|null$)(\D+|wgs ?84)$/i.test(text);
    const timeless = !cells.some((text) => /\d\d[-:/.]\d\d/.test(text));
    return !this.started && timeless && isUnit(cells[axes.x]) && isUnit(cells[axes.y]);
  }

  /** A cell too many or too few may have shifted the others into the wrong columns. */
  private checkWidth(cells: readonly string[], at: number): void {
    const { width, intake, names } = this;
    const counts = `this row has ${cells.length} cells, but the table has ${width} columns`;
    if (cells.length < this.leastWidth) {
      throw intake.fault(`${counts}. The file may be truncated; mend or remove the row.`, at);
    }
    if (cells.slice(names.length).some(Boolean)) {
      throw intake.fault(`${counts}. Put quotes around any cell that holds the delimiter.`, at);
    }
    if (cells.length < width || (cells.length > names.length && !this.padded)) {
      this.intake.collector.tally.warnOfRaggedRow(counts, intake, at);
    }
  }
}
