import type { ReadOptions } from '../../reading.js';
import { isMissing } from '../row.js';
import { namesY } from '../names.js';
import { affixedAngles, findAxes, namesAxes, type Axes } from './axes.js';
import { findPair, halfOf } from './pair-column.js';
import { looksLikeCoordinate } from '../../values/numbers/coordinate.js';

type Cells = readonly string[];

export interface Header {
  readonly names: Cells;
  readonly axes: Axes;
  /** The index of the first row after the header. */
  readonly body: number;
  /** Whether the table has no header, so that `names` only number the columns. */
  readonly nameless?: boolean;
}

const DEEPEST_HEADER = 300;
const DEEPEST_PAIR_HEADER = 10;

/** Finds the header below any titles and comments. A table without one gets numbered names. */
export function findHeader(rows: readonly Cells[], options: ReadOptions): Header | undefined {
  const top = rows.slice(0, DEEPEST_HEADER);
  const numbered = [options.lon ?? options.x, options.lat ?? options.y].every((wanted) =>
    /^\d+$/.test(wanted ?? ''),
  );
  if (numbered) return byPosition(top, options);
  return (
    byName(top, options) ?? byComment(top, options) ?? byPair(top, options) ?? byAffix(top, options)
  );
}

export function holdsPosition(cells: Cells, { x, y, pair }: Axes): boolean {
  if (pair) return [0, 1].every((half) => looksLikeCoordinate(halfOf(cells[x] ?? '', half)));
  return looksLikeCoordinate(cells[x] ?? '') && looksLikeCoordinate(cells[y] ?? '');
}

/** The first row that names the coordinates, unless it is a comment or title and another follows. */
function byName(rows: readonly Cells[], options: ReadOptions): Header | undefined {
  let header: Header | undefined;
  for (const [index, cells] of rows.entries()) {
    if (header && holdsPosition(cells, header.axes)) break;
    const hopeful = cells.length > 1 && (namesAxes(options) || cells.some(namesY));
    const axes = hopeful ? findAxes(cells, options) : undefined;
    const replaces =
      !header || header.names[0].startsWith('#') || header.names.length !== cells.length;
    if (axes && replaces) header = { names: cells, axes, body: index + 1 };
  }
  return header;
}

/** A comment such as `# id lon lat`, whose words are parted by spaces though the cells are not. */
function byComment(rows: readonly Cells[], options: ReadOptions): Header | undefined {
  const body = rows.findIndex((cells) => cells.length > 1);
  for (const [comment] of rows.slice(0, Math.max(0, body)).reverse()) {
    const names = comment.replace(/^#+\s*/, '').split(/\s+/);
    const fits = comment.startsWith('#') && names.length <= rows[body].length;
    const axes = fits ? findAxes(names, options) : undefined;
    if (axes && holdsPosition(rows[body], axes)) return { names, axes, body };
  }
  return undefined;
}

/** The first row that names a column of whole positions. */
function byPair(rows: readonly Cells[], options: ReadOptions): Header | undefined {
  for (const [index, names] of rows.slice(0, DEEPEST_PAIR_HEADER).entries()) {
    const sample = { names, rows: rows.slice(index + 1), complete: false };
    const axes = names.length > 1 ? findPair(sample, options) : undefined;
    if (axes) return { names, axes, body: index + 1 };
  }
  return undefined;
}

/** The first row with just one pair such as `gps1_lat` and `gps1_lon`, if positions lie below it. */
function byAffix(rows: readonly Cells[], options: ReadOptions): Header | undefined {
  if (namesAxes(options)) return undefined;
  for (const [index, names] of rows.entries()) {
    const [axes, rival] = affixedAngles(names);
    if (axes && !rival && rows.slice(index + 1).some((cells) => holdsPosition(cells, axes)))
      return { names, axes, body: index + 1 };
  }
  return undefined;
}

/** The data starts at the first position. Rows of words right above it are header and units. */
function byPosition(rows: readonly Cells[], options: ReadOptions): Header | undefined {
  for (const [first, cells] of rows.entries()) {
    const numbers = cells.map((_, column) => `column ${column + 1}`);
    const axes = findAxes(numbers, options);
    if (!axes || !holdsPosition(cells, axes)) continue;
    const isAsWide = (row: Cells): boolean => row.length === cells.length;
    const above = rows.slice(0, first);
    const header = above.findIndex((row) => isAsWide(row) && !isMissing(row[axes.x]));
    if (header >= 0) return { names: rows[header], axes, body: header + 1 };
    const body = above.findLastIndex((row) => !isAsWide(row)) + 1;
    return { names: numbers, axes, body, nameless: true };
  }
  return undefined;
}
