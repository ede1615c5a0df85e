// Prints how many tests passed and failed in the last run. A missing report counts as a failure.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGES } from './packages.js';

let passed = 0;
let failed = 0;
for (const { folder, manifest } of PACKAGES) {
  if (!manifest.scripts?.test) continue;
  const path = join(folder, 'test-results.json');
  /** @type {{ numPassedTests: number, numFailedTests: number }} */
  const report = existsSync(path)
    ? JSON.parse(readFileSync(path, 'utf8'))
    : { numPassedTests: 0, numFailedTests: 1 };
  passed += report.numPassedTests;
  failed += report.numFailedTests;
}
console.log(passed, failed);
