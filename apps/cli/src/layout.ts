import { wrap, type Answer, type Block, type Fact } from '@tmtb/core/internal';
import { printable } from './printable.js';

export const SCREEN = { columns: 80, lines: 23 };

const LABEL_WIDTH = 9;
const LEAST_TABLE_LINES = 7;

/** The report for people. Its long tables share what the rest, and the warnings, leave of the screen. */
export function textOf(
  { sections, report }: Pick<Answer, 'sections' | 'report'>,
  warnings: readonly string[],
): string {
  const all = [...sections, { facts: report.input }];
  const fixed = all.filter((section) => typeof section !== 'function');
  const taken = [
    ...fixed.map((block) => linesOfBlock(block).length + 1),
    ...warnings.map((warning) => Math.ceil(`warning: ${warning}`.length / SCREEN.columns)),
  ].reduce((sum, lines) => sum + lines);
  const share = Math.floor((SCREEN.lines - taken) / (all.length - fixed.length));
  const blocks = all.map((section) =>
    typeof section === 'function'
      ? fitted(section, Math.max(share, LEAST_TABLE_LINES))
      : linesOfBlock(section),
  );
  // A long table ends with a line of its own that names --json.
  const listed = all.length === fixed.length ? blocks.slice(0, -1) : [];
  if (listed.flat().some((line) => line.endsWith(', …')))
    listed.at(-1)?.push('--json lists every track.');
  return `${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}

/** A row with a long id takes two lines, and then fewer rows fit. */
function fitted(section: (lines: number) => Block, most: number, asked = most): string[] {
  const lines = linesOfBlock(section(asked));
  return lines.length <= most || asked === 1 ? lines : fitted(section, most, asked - 1);
}

function linesOfBlock({ title, facts = [], table, note }: Block): string[] {
  const rows = table?.[0].cells.map((_, row) => table.map(({ cells }) => cells[row]));
  return [
    ...(title ? wrap(printable(title), SCREEN.columns) : []),
    ...linesOf(facts),
    ...(table && rows ? alignColumns([table.map(({ heading }) => heading), ...rows]) : []),
    ...(note ? [note] : []),
  ];
}

export function linesOf(facts: readonly Fact[]): string[] {
  return facts.flatMap(({ label, items }) => labelled(label, items));
}

/** A label and a list of items, which wraps between items where it can, and stops after three such lines. */
function labelled(label: string, items: readonly string[]): string[] {
  const indent = Math.max(LABEL_WIDTH, label.length + 1);
  const room = SCREEN.columns - indent - ', …'.length;
  const lines: string[] = [];
  for (const item of items.map(printable)) {
    const joined = `${lines.at(-1)}, ${item}`;
    if (lines.length > 0 && joined.length <= room) lines[lines.length - 1] = joined;
    else lines.push(item);
  }
  return lines
    .slice(0, 3)
    .flatMap((line, i) =>
      wrap(line + (i === lines.length - 1 ? '' : i === 2 ? ', …' : ','), SCREEN.columns - indent),
    )
    .map((line, i) => (i === 0 ? label : '').padEnd(indent) + line);
}

export type Column<Row> = readonly [heading: string, cell: (row: Row) => string];

export function tableOf<Row>(columns: readonly Column<Row>[], rows: readonly Row[]): string[] {
  const cells = rows.map((row) => columns.map(([, cell]) => cell(row)));
  return alignColumns([columns.map(([heading]) => heading), ...cells]);
}

/** Lines up rows of cells. A first cell that is too wide for the screen gets a line of its own. */
export function alignColumns(given: readonly (readonly string[])[]): string[] {
  const rows = given.map((row) => row.map(printable));
  const widths = rows[0].map((_, column) => widest(rows.map((row) => row[column])));
  const others = widths.slice(1).reduce((sum, width) => sum + width + 2, 0);
  const room = Math.max(LABEL_WIDTH, SCREEN.columns - others);
  const firstWidth = widest(rows.map(([first]) => first).filter(({ length }) => length <= room));
  return rows.flatMap(([first, ...rest]) => {
    const after = rest.map((cell, i) => `  ${cell.padStart(widths[i + 1])}`).join('');
    const lines =
      first.length > room
        ? [...wrap(first, SCREEN.columns), ''.padEnd(firstWidth) + after]
        : [first.padEnd(firstWidth) + after];
    return lines.map((line) => line.trimEnd());
  });
}

/** A loop, since a call can take only about a hundred thousand arguments. */
function widest(cells: readonly string[]): number {
  return cells.reduce((most, { length }) => Math.max(most, length), 0);
}
