// Prints how many tests passed and failed in the last run. A missing report counts as a failure.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './pnpm.js';

let passed = 0;
let failed = 0;
for (const group of ['packages', 'apps']) {
  for (const name of readdirSync(join(ROOT, group))) {
    if (!existsSync(join(ROOT, group, name, 'test'))) continue;
    const path = join(ROOT, group, name, 'test-results.json');
    /** @type {{ numPassedTests: number, numFailedTests: number }} */
    const report = existsSync(path)
      ? JSON.parse(readFileSync(path, 'utf8'))
      : { numPassedTests: 0, numFailedTests: 1 };
    passed += report.numPassedTests;
    failed += report.numFailedTests;
  }
}
console.log(passed, failed);
