import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import type { Row } from '../suite.js';

/** From the built main.js. */
export const DOCS = new URL('../../../docs/', import.meta.url);

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->` in the performance page. */
export function writeSection(name: string, markdown: string): void {
  const path = new URL('performance.md', DOCS);
  const page = readFileSync(path, 'utf8');
  const [open, close] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
  const [from, to] = [page.indexOf(open), page.indexOf(close)];
  if (from < 0 || to < from) throw new Error(`docs/performance.md lacks ${open} … ${close}.`);
  writeFileSync(path, `${page.slice(0, from)}${open}\n\n${markdown}\n\n${page.slice(to)}`);
}

export function writeImage(name: string, svg: string): void {
  mkdirSync(new URL('images/', DOCS), { recursive: true });
  writeFileSync(new URL(`images/${name}.svg`, DOCS), svg);
}

/** The manual gives figures. How they stand to the targets is for whoever runs the benchmark. */
export function withoutTargets(row: Row): Row {
  return Object.fromEntries(Object.entries(row).filter(([column]) => !column.includes('target')));
}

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
