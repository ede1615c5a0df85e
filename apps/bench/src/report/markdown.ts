import type { Row } from '../suite.js';

/** A table, padded as prettier would. A row need not have every column. */
export function toMarkdown(rows: readonly Row[]): string {
  const header = [...new Set(rows.flatMap((row) => Object.keys(row)))];
  const body = rows.map((row) => header.map((column) => show(row[column])));
  const widths = header.map((_, i) =>
    Math.max(3, ...[header, ...body].map((line) => line[i].length)),
  );
  return [header, widths.map((width) => '-'.repeat(width)), ...body]
    .map((line) => `| ${line.map((cell, i) => cell.padEnd(widths[i])).join(' | ')} |`)
    .join('\n');
}

function show(cell: string | number = ''): string {
  return typeof cell === 'string'
    ? cell
    : cell.toLocaleString('en-US', { maximumSignificantDigits: 3 });
}
