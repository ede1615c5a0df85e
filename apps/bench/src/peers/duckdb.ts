import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { program, runNode, type Finished } from '../child.js';

const VERSION = '2.0.0-r.1';
/** From a built chunk. It takes 90 MB, so it is no dependency, and is fetched when first needed. */
const FOLDER = fileURLToPath(new URL(`../node_modules/.cache/duckdb-${VERSION}`, import.meta.url));

/** Runs SQL in a process of its own. */
export function duckdb(sql: string): Finished {
  if (!existsSync(join(FOLDER, 'package-lock.json'))) {
    mkdirSync(FOLDER, { recursive: true });
    writeFileSync(join(FOLDER, 'package.json'), '{}');
    execSync(`npm install --prefix . @duckdb/node-api@${VERSION}`, { cwd: FOLDER, stdio: 'pipe' });
  }
  return runNode([program('duckdb'), FOLDER, sql]);
}

export function literal(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}
