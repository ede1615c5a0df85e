import type { FixRows } from '../rows/fix-rows.js';
import type { BatchReader, RowSink } from '../batches/batch-reader.js';
import type { Destination } from '../batches/batch.js';
import { countOf, prose } from '@tmtb/core/internal';
import { option } from '../../reading.js';
import { haveRowNames, refuseCutGeometry, ROW_NAMES } from './from-r.js';
import { GeometryBody } from './geometry-body.js';
import { findGeometryColumn, refusalOfLists, type GeometryColumn } from './geometry-column.js';
import { cellsOf, textRow, type Row } from '../row.js';
import { openSheet, type Sheet } from '../sheets.js';
import type { Intake } from '../../tracks/intake.js';
import { namesAxes, refuseAxes } from './axes.js';
import { Body } from './body.js';
import { findHeader, holdsPosition, type Header } from './header.js';
import { FIRST_LOOK, isPlainTable } from './first-look.js';

/** Enough to see ids repeat and how numbers and times are written, yet quick to decode. */
const SAMPLE = { rows: 1000, cells: 60_000 };
/** Cells that hold whole lines are long, and then fewer rows must do. */
const LONGEST_SAMPLE = 1 << 24;
/** What a cell takes up beside its characters. */
const CELL_COST = 16;
/** More rows of numbers than this above a header are no mere preamble. */
const MOST_ROWS_ABOVE = 10;

/**
 * Reads a table of fixes or of geometries from rows of any format. It holds the first rows back
 * until it has seen enough of them to tell what the columns mean.
 */
export class Table implements RowSink {
  private ofFixes?: Body;
  private ofGeometries?: GeometryBody;
  private held: string[][] = [];
  private readonly lines: number[] = [];
  private cellCount = 0;
  private charCount = 0;

  private readonly sheet?: Sheet;

  constructor(private readonly intake: Intake) {
    this.sheet = openSheet(intake);
  }

  /** The only columns that further rows need, once that is known. */
  get used(): readonly number[] | undefined {
    return this.ofFixes?.used;
  }

  /** How many cells a row of fixes should have, once that is known. */
  get width(): number | undefined {
    return this.ofFixes?.width;
  }

  /** What its rows of fixes were found to mean. */
  get fixes(): FixRows | undefined {
    return this.ofFixes?.fixes;
  }

  batches(): BatchReader | undefined {
    return this.ofFixes?.batches;
  }

  add(row: Row): Destination | undefined {
    if (this.ofFixes) return this.ofFixes.add(row);
    if (this.ofGeometries) this.ofGeometries.add(row);
    else this.hold(row);
    return undefined;
  }

  finish(): void {
    if (this.sheet) return;
    (this.ofFixes ?? this.ofGeometries ?? this.start(true)).finish();
  }

  private hold(row: Row): void {
    const cells = cellsOf(row);
    if (!cells.some(Boolean)) return;
    if (this.sheet) return void this.sheet.rows.push({ cells, at: row.at });
    this.held.push(cells);
    this.lines.push(row.at);
    this.cellCount += cells.length;
    for (const text of cells) this.charCount += text.length + CELL_COST;
    const enough = this.held.length >= SAMPLE.rows && this.cellCount >= SAMPLE.cells;
    const isPlain = this.held.length === FIRST_LOOK && isPlainTable(this.held, this.intake.options);
    if (enough || isPlain || this.charCount >= LONGEST_SAMPLE) this.start(false);
  }

  private start(complete: boolean): Body | GeometryBody {
    const { intake, held } = this;
    if (held.length === 0) throw intake.noTracks('the file is empty.');
    refuseCutGeometry(held[held.length - 1], this.lines[held.length - 1], intake);
    const found = findHeader(held, intake.options);
    const geometries = namesAxes(intake.options) ? undefined : findGeometryColumn(held);
    // Beside a line, a longitude and a latitude are only some point of it, such as its start.
    if (geometries && (found && !found.axes.affixed ? geometries.certain : !geometries.doubtful))
      return this.startGeometries(geometries);
    const header = found && !found.nameless ? found.names : likeliestHeader(held);
    intake.options.onHeader?.(header);
    if (geometries && !found) throw intake.noTracks(refusalOfLists(geometries));
    if (!found) refuseAxes(header, intake.options, intake);
    return this.startFixes(found, complete);
  }

  private startGeometries(found: GeometryColumn): GeometryBody {
    const body = new GeometryBody(found, this.intake);
    this.held.splice(0).forEach((cells, i) => {
      if (i >= found.body) body.add(textRow(cells, this.lines[i]));
    });
    return (this.ofGeometries = body);
  }

  private startFixes(found: Header, complete: boolean): Body {
    const { intake, held } = this;
    const below = held.slice(found.body);
    const lines = this.lines.slice(found.body);
    this.dropRowsAbove(found);
    if (below.length === 0) throw intake.noTracks('the table has a header but no rows.');

    const { names, axes } = withRowNames(found, below);
    if (names !== found.names) intake.warnOnce('row names', ROW_NAMES, lines[0]);
    // Notes, units and repeated headers would blur the picture of what the columns hold.
    const fixes = below.filter((cells) => holdsPosition(cells, axes));
    const fits = (cells: string[]): boolean =>
      cells.length === names.length ||
      (holdsPosition(cells, axes) && !cells.slice(names.length).some(Boolean));
    if (!below.some(fits)) {
      const remark = prose`this row has ${countOf(below[0].length, 'cell')}, but the header has ${names.length}, and no other row fits it either. Put quotes around any cell that holds the delimiter, mend the header, or give ${option('lon')} and ${option('lat')} by number.`;
      throw intake.fault(remark, lines[0]);
    }
    const sample = { names, rows: fixes.length > 0 ? fixes : below, complete };
    const body = new Body(sample, axes, intake);
    below.forEach((cells, i) => body.add(textRow(cells, lines[i])));
    this.held = [];
    return (this.ofFixes = body);
  }

  /** Collars list the range of each column there, which must not pass for fixes at the poles. */
  private dropRowsAbove({ names, axes, body }: Header): void {
    const { intake, held, lines } = this;
    let full = 0;
    held.slice(0, body).forEach((cells, i) => {
      if (cells === names || !holdsPosition(cells, axes)) return;
      const reason = cells.length === names.length ? 'above the header' : 'not a fix';
      const commented = cells[0].startsWith('#');
      if (!commented && reason === 'above the header') full++;
      intake.drop(commented ? 'heading or comment' : reason, lines[i]);
    });
    if (full > MOST_ROWS_ABOVE || (full > 0 && body === held.length)) {
      const remark = `the header is here, below ${countOf(full, 'row')} with a position, as if it was sorted with them. Move it to the top.`;
      throw intake.fault(remark, lines[body - 1]);
    }
  }
}

/** The first row about as full as the middle one. A data frame's index column has no name. */
function likeliestHeader(rows: readonly string[][]): string[] {
  const filled = (cells: string[]): number => cells.filter(Boolean).length;
  const typical = filled(rows[rows.length >> 1]);
  const indexed = (cells: string[]): number => Number(cells[0] === '' && filled(cells) > 1);
  return rows.find((cells) => filled(cells) + indexed(cells) >= typical) ?? rows[0];
}

/** R's write.table numbers the rows in a first column to which it gives no name. */
function withRowNames(header: Header, rows: readonly string[][]): Header {
  const { names } = header;
  const axes = { ...header.axes, x: header.axes.x + 1, y: header.axes.y + 1 };
  const numbered =
    rows.length > 1 &&
    rows.every((cells, i) => cells[0] === String(i + 1)) &&
    rows.some((cells) => holdsPosition(cells, axes)) &&
    haveRowNames(names, rows);
  return numbered ? { ...header, names: ['', ...names], axes } : header;
}
