import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { approx } from './approx-suite.js';
import { enclose, lpTypeGrowth } from './lptype-suites.js';
import { hardShapes, walks } from './search-suites.js';
import type { Row, Suite } from './suite.js';
import { voronoi } from './voronoi-suite.js';

const SUITES: Record<string, Suite> = {
  walks,
  hard: hardShapes,
  enclose,
  lptype: lpTypeGrowth,
  voronoi,
  approx,
};
const QUICK_SHRINK = 100;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { quick: { type: 'boolean' }, json: { type: 'boolean' }, child: { type: 'boolean' } },
});
const names = positionals.length > 0 ? positionals : Object.keys(SUITES);
const unknown = names.find((name) => !Object.hasOwn(SUITES, name));
if (unknown !== undefined) {
  console.error(`There is no suite "${unknown}". Choose from: ${Object.keys(SUITES).join(', ')}.`);
  process.exit(2);
}

if (values.child) {
  console.log(JSON.stringify([...SUITES[names[0]].rows(values.quick ? QUICK_SHRINK : 1)]));
} else {
  const machine = `${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`;
  const results: Record<string, Row[]> = {};
  if (!values.json) console.log(machine);
  for (const name of names) {
    results[name] = runAlone(name);
    if (!values.json) console.log(`\n${SUITES[name].title}\n\n${toMarkdown(results[name])}`);
  }
  if (values.json) console.log(JSON.stringify({ machine, results }, null, 2));
}

/** In a process of its own, so that no suite inherits another's memory or compiled code. */
function runAlone(name: string): Row[] {
  const { heap } = SUITES[name];
  const args = [
    ...(heap ? [`--max-old-space-size=${heap}`] : []),
    ...[process.argv[1], name, '--child'],
    ...(values.quick ? ['--quick'] : []),
  ];
  const output = execFileSync(process.execPath, args, {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  return JSON.parse(output) as Row[];
}

function toMarkdown(rows: Row[]): string {
  const header = Object.keys(rows[0]);
  const show = (cell: string | number): string =>
    typeof cell === 'string' ? cell : cell.toLocaleString('en-US', { maximumSignificantDigits: 3 });
  const body = rows.map((row) => header.map((column) => show(row[column])));
  const widths = header.map((_, i) => Math.max(...[header, ...body].map((line) => line[i].length)));
  return [header, widths.map((width) => '-'.repeat(width)), ...body]
    .map((line) => `| ${line.map((cell, i) => cell.padEnd(widths[i])).join(' | ')} |`)
    .join('\n');
}
