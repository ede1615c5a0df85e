import type { Origin } from '../origin.js';
import { cellsOf, textRow, type Row } from '../rows/row.js';
import type { Collector } from '../tracks/collector.js';
import { refuseAxes } from './axes.js';
import { Body } from './body.js';
import { findHeader, holdsPosition, type Header } from './header.js';

/** Enough to see ids repeat and how numbers and times are written, yet quick to decode. */
const SAMPLE = { rows: 1000, cells: 60_000 };

/**
 * Reads a table of fixes from rows of any format. It holds the first rows back until it has seen
 * enough of them to tell what the columns mean.
 */
export class Table {
  private body?: Body;
  private held: string[][] = [];
  private readonly lines: number[] = [];
  private cellCount = 0;

  constructor(
    private readonly origin: Origin,
    private readonly collector: Collector,
  ) {}

  add(row: Row): void {
    if (this.body) return this.body.add(row);
    const cells = cellsOf(row);
    if (!cells.some(Boolean)) return;
    this.held.push(cells);
    this.lines.push(row.at);
    this.cellCount += cells.length;
    if (this.held.length >= SAMPLE.rows && this.cellCount >= SAMPLE.cells) this.start(false);
  }

  finish(): void {
    (this.body ?? this.start(true)).finish();
  }

  private start(complete: boolean): Body {
    const { origin, collector, held } = this;
    if (held.length === 0) throw origin.fault('the file is empty.');
    const found = findHeader(held, collector.options);
    if (!found) refuseAxes(likeliestHeader(held), collector.options, origin);
    // Sorting a file can leave fixes above its header.
    const inBody = (_: unknown, i: number): boolean =>
      i >= found.body ||
      (held[i].length === found.names.length && holdsPosition(held[i], found.axes));
    const below = held.filter(inBody);
    const lines = this.lines.filter(inBody);
    if (below.length === 0) throw origin.fault('the table has a header but no rows.');

    held.slice(0, found.body).forEach((cells, i) => {
      if (inBody(cells, i) || cells === found.names || !holdsPosition(cells, found.axes)) return;
      const reason = cells[0].startsWith('#') ? 'heading or comment' : 'not a fix';
      collector.tally.drop(reason, origin, this.lines[i]);
    });

    const { names, axes } = withRowNames(found, below);
    // Notes, units and repeated headers would blur the picture of what the columns hold.
    const fixes = below.filter((cells) => holdsPosition(cells, axes));
    const sample = { names, rows: fixes.length > 0 ? fixes : below, complete };
    const body = new Body(sample, axes, origin, collector);
    below.forEach((cells, i) => body.add(textRow(cells, lines[i])));
    this.held = [];
    return (this.body = body);
  }
}

/** The first row that is as wide as the table's middle row: titles are narrower or mostly empty. */
function likeliestHeader(rows: readonly string[][]): string[] {
  const filled = (cells: string[]): number => cells.filter(Boolean).length;
  const typical = filled(rows[rows.length >> 1]);
  return rows.find((cells) => filled(cells) >= typical) ?? rows[0];
}

/** R's write.table numbers the rows in a first column to which it gives no name. */
function withRowNames(header: Header, rows: readonly string[][]): Header {
  const { names, axes } = header;
  const numbered =
    rows.length > 1 &&
    rows.every((cells) => cells.length === names.length + 1) &&
    rows.every((cells, i) => cells[0] === String(i + 1)) &&
    rows.some((cells) => cells[names.length] !== '');
  if (!numbered) return header;
  return { ...header, names: ['', ...names], axes: { ...axes, x: axes.x + 1, y: axes.y + 1 } };
}
