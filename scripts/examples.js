// The code examples of the manual, and what they say that they print.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * @param {string} page The path of a Markdown file.
 * @returns {{ language: string, code: string, line: number }[]}
 */
export function examplesIn(page) {
  const text = readFileSync(page, 'utf8');
  return [...text.matchAll(/^ *```(\w*)\n([^]*?)^ *```$/gm)].map(
    ({ 1: language, 2: code, index }) => ({
      language,
      code,
      line: text.slice(0, index).split('\n').length,
    }),
  );
}

/**
 * Whether `actual` reads as `shown` does, in which … stands for any text, or for any lines.
 * @param {string} actual
 * @param {string} shown
 * @returns {boolean}
 */
export function readsAs(actual, shown) {
  const pieces = shown.trim().split(/\s*…\s*/);
  const pattern = pieces.map((piece) => piece.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('[^]*?');
  return new RegExp(`^${pattern}$`).test(actual.trim());
}

/**
 * Runs JavaScript in a folder, in a process of its own, and checks what it prints.
 * @param {string} code
 * @param {string} folder
 * @returns {void}
 */
export function runExample(code, folder) {
  writeFileSync(join(folder, 'example.mjs'), code);
  const run = spawnSync(process.execPath, ['example.mjs'], { cwd: folder, encoding: 'utf8' });
  if (run.status !== 0) throw new Error(`The example failed:\n${run.stderr}`);
  checkPrinted(code, run.stdout);
}

/**
 * The comment after each `console.log` must be what it printed.
 * @param {string} code
 * @param {string} printed
 * @returns {void}
 */
export function checkPrinted(code, printed) {
  const shown = [...code.matchAll(/console\.log\(.*\); +\/\/ (.*)/g)]
    .map(([, line]) => line)
    .join('\n');
  if (!readsAs(printed, shown)) {
    throw new Error(`The example printed:\n${printed}\nIts comments say:\n${shown}`);
  }
}
