import { countOf } from '@tmtb/core/internal';
import { quote } from '../../origin.js';
import { nestedText } from '../features/flatten.js';
import { propertyNames, propertyOf } from '../features/properties.js';
import { SUMMARY } from '../row.js';
import type { Sheet, SheetRow } from '../sheets.js';
import { haveRowNames, ROW_NAMES } from './from-r.js';
import { findHeader } from './header.js';

/** A sheet as named columns. */
export interface Grid {
  /** No two are alike. A data frame's index has the empty name. */
  readonly names: readonly string[];
  /** The header as it was written. */
  readonly header: readonly string[];
  /** Each has a cell for every name. */
  readonly rows: readonly SheetRow[];
  /** The rows that were passed over: titles, units, a total, notes, and the header where it comes again. */
  readonly others: readonly SheetRow[];
  readonly hasRowNames?: boolean;
  /** The first row with more cells than the header, so that some may have shifted. */
  readonly overlong?: SheetRow;
}

/** A comment, or the fence around text that was copied from Markdown. */
const COMMENT = /^(#\s|```)/;
/** A number, a date or a time, as no heading is. */
const VALUE = /^[-+]?\d[\d\s.,:/TZ+-]*$/;

export function gridOf({ rows: given, features }: Sheet): Grid {
  if (features.length > 0) {
    const names = propertyNames(features);
    const rows = features.map((feature) => ({
      cells: names.map((name) => nestedText(propertyOf(feature, name))),
      at: feature.at,
    }));
    return { names, header: names, rows, others: [] };
  }
  const all = given.filter(({ cells }, i) => i > 0 || !/^sep=/i.test(cells[0]));
  if (all.length === 0) return { names: [], header: [], rows: [], others: [] };
  const { names: written, body } = headerOf(all);
  const repeatsHeader = ({ cells }: SheetRow): boolean =>
    filled(written) > 1 && written.every((name, i) => name === (cells[i] ?? ''));
  const end = filled(written) > 1 ? startOfNotes(all, body) : all.length;
  const start = filled(written) > 1 && holdsUnits(all, body) ? body + 1 : body;
  const isTotal = ({ cells }: SheetRow): boolean =>
    filled(written) > 1 && SUMMARY.test(cells.find(Boolean) ?? '');
  const isData = (row: SheetRow, i: number): boolean =>
    i >= start &&
    i < end &&
    !repeatsHeader(row) &&
    !isNote(row) &&
    !(i === end - 1 && isTotal(row));
  const rows = all.filter(isData);
  const others = all.filter((row, i) => i !== body - 1 && !isData(row, i));

  const hasRowNames = haveRowNames(
    written,
    rows.map(({ cells }) => cells),
  );
  const headings = hasRowNames ? ['', ...written] : written;
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), headings.length);
  const columns = [...Array(width).keys()].filter(
    (column) => headings[column] || rows.some(({ cells }) => cells[column]),
  );
  return {
    names: distinct(columns.map((i) => headings[i] || (i === 0 ? '' : `column ${i + 1}`))),
    rows: rows.map(({ cells, at }) => ({ cells: columns.map((i) => cells[i] ?? ''), at })),
    header: written,
    others,
    hasRowNames,
    overlong: rows.find(({ cells }) => cells.slice(headings.length).some(Boolean)),
  };
}

/** Tells of row names, counts the rows that were passed over, and names the first that is no comment. */
export function reportOthers({ others, names, hasRowNames }: Grid, { intake }: Sheet): void {
  if (hasRowNames) intake.warn(ROW_NAMES);
  if (others.length > 0) intake.drop('heading or comment', others[0].at, others.length);
  const first = others.find(
    (row) => !isNote(row) || filled(row.cells) >= Math.max(2, names.length),
  );
  if (!first) return;
  const text = quote(first.cells.filter(Boolean).join(' '));
  const remark = `passed over ${countOf(others.length, 'row')} of titles, totals or notes, such as ${text}.`;
  intake.warn(remark, first.at);
}

function headerOf(all: readonly SheetRow[]): { names: readonly string[]; body: number } {
  const rows = all.map(({ cells }) => cells);
  const positioned = findHeader(rows, {});
  if (positioned) return positioned;
  const counts = all.filter((row) => !isNote(row)).map(({ cells }) => filled(cells));
  const typical = counts.sort((a, b) => a - b)[counts.length >> 1] ?? 0;
  // A data frame gives no heading to its first column.
  const hasFirst = rows[rows.length - 1][0] !== '';
  const fullness = (cells: readonly string[]): number =>
    filled(cells) + Number(hasFirst && cells[0] === '');
  const isWords = (cells: readonly string[]): boolean => !cells.some((text) => VALUE.test(text));
  const full = Math.max(
    0,
    all.findIndex((row) => !isNote(row) && fullness(row.cells) >= typical),
  );
  // If the first full row holds values, the header has gaps and lies above it, or else follows a
  // preamble such as "Exported, 2024-03-01" and a blank row.
  const above = rows[full - 1] ?? [];
  const below = all.findIndex(({ at }, i) => i > full && at > all[i - 1].at + 1);
  const isNext = below > 0 && below + 1 < rows.length && typical > 1 && !isWords(rows[below + 1]);
  let header = full;
  if (!isWords(rows[full])) {
    if (filled(above) > 1 && isWords(above)) header = full - 1;
    else if (isNext && isWords(rows[below]) && fullness(rows[below]) >= typical) header = below;
  }
  return { names: rows[header], body: header + 1 };
}

/** Whether the first row has only words, and only in columns where the next two have numbers or dates. */
function holdsUnits(all: readonly SheetRow[], body: number): boolean {
  const [first, ...next] = all.slice(body, body + 3).map(({ cells }) => cells);
  const isUnit = (text: string, column: number): boolean =>
    !/\d/.test(text) && next.every((cells) => VALUE.test(cells[column] ?? ''));
  return next.length > 0 && first.every((text, column) => !text || isUnit(text, column));
}

/** Notes stand at the end, after a blank row, and have one cell each. */
function startOfNotes(all: readonly SheetRow[], body: number): number {
  let start = all.length;
  for (let i = all.length - 1; i > body && filled(all[i].cells) === 1; i--) {
    if (all[i].at > all[i - 1].at + 1 && /\s/.test(all[i].cells.join(''))) start = i;
  }
  return start;
}

export function isNote({ cells }: SheetRow): boolean {
  return COMMENT.test(cells[0]);
}

function filled(cells: readonly string[]): number {
  return cells.filter(Boolean).length;
}

/** A heading that comes again gets a number, as in "date (2)". */
function distinct(headings: readonly string[]): string[] {
  const names = new Set<string>();
  for (const heading of headings) {
    let name = heading;
    for (let copy = 2; names.has(name); copy++) name = `${heading} (${copy})`;
    names.add(name);
  }
  return [...names];
}
