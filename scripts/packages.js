// The packages of this workspace.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './pnpm.js';

/**
 * @typedef {object} Package
 * @property {string} folder
 * @property {{ name: string, version: string, private?: boolean, bin?: object, exports?: object, scripts?: { test?: string } }} manifest
 */

/** @type {Package[]} */
export const PACKAGES = ['packages', 'apps']
  .flatMap((group) => readdirSync(join(ROOT, group)).map((name) => join(ROOT, group, name)))
  .filter((folder) => existsSync(join(folder, 'package.json')))
  .map((folder) => ({
    folder,
    manifest: JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')),
  }));

export const PUBLISHED = PACKAGES.filter(({ manifest }) => !manifest.private);
