// Runs the named suite and prints its rows as JSON. A quick run takes the first row, on tiny input.
import type { Row } from '../suite.js';
import { SUITES } from '../suites/suites.js';

const QUICK_SHRINK = 1000;

const [name, mode] = process.argv.slice(2);
const quick = mode === 'quick';
const rows: Row[] = [];
for await (const row of SUITES[name].rows(quick ? QUICK_SHRINK : 1)) {
  rows.push(row);
  if (quick) break;
}
console.log(JSON.stringify(rows));
