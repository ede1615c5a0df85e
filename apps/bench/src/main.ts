import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { program, runNode } from './child.js';
import { toMarkdown, withoutTargets, writeImage, writeSection } from './report/page.js';
import type { Row } from './suite.js';
import { SUITES } from './suites/suites.js';

const { names, quick, json, docs } = readArguments();
const machine = `${cpus()[0].model}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.version}`;
const results: Record<string, Row[]> = {};
if (!json) console.log(machine);
if (!json && quick)
  console.log('One tiny row of each suite: answers are checked, but targets mean nothing.');
if (docs) writeSection('machine', `Measured on: ${machine}.`);

for (const name of names) {
  const suite = SUITES[name];
  // In a process of its own, so that no suite inherits another's memory or compiled code.
  const heap = suite.heap ? [`--max-old-space-size=${suite.heap}`] : [];
  const { ms, stdout } = runNode([...heap, program('suite'), name, quick ? 'quick' : 'full']);
  const rows = (results[name] = JSON.parse(stdout) as Row[]);
  const [table, image] = [toMarkdown(rows), suite.plot?.(rows)];
  if (!json) console.log(`\n${suite.title} (${name}, ${(ms / 1000).toFixed(1)} s)\n\n${table}`);
  if (docs) writeSection(name, toMarkdown(rows.map(withoutTargets)));
  if (docs && image) writeImage(name, image);
}
if (json) console.log(JSON.stringify({ machine, results }, null, 2));

function readArguments(): { names: string[]; quick?: boolean; json?: boolean; docs?: boolean } {
  const flag = { type: 'boolean' } as const;
  const all = Object.keys(SUITES);
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: { quick: flag, json: flag, docs: flag },
    });
    const unknown = positionals.find((name) => !all.includes(name));
    if (unknown !== undefined) throw new Error(`There is no suite "${unknown}".`);
    if (values.quick && values.docs) throw new Error('The figures of --quick are not for --docs.');
    const usual = all.filter((name) => !SUITES[name].optIn);
    return { ...values, names: positionals.length > 0 ? positionals : usual };
  } catch (error) {
    console.error((error as Error).message);
    console.error(`Give --quick, --json or --docs, and any of these suites: ${all.join(', ')}.`);
    process.exit(2);
  }
}
