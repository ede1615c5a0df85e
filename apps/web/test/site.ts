import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import type { Locator } from 'playwright-core';
import { preview, type PreviewServer } from 'vite';
import { afterAll, beforeAll } from 'vitest';

const DIST = fileURLToPath(new URL('../dist', import.meta.url));
const COMMAND = createRequire(import.meta.url).resolve('@tmtb/cli/dist/bin.js');

/** Serves the built pages for the tests of one file. Below a folder, so that absolute paths fail. */
export function useSite(): (page: string) => string {
  let server: PreviewServer;
  beforeAll(async () => {
    server = await preview({
      configFile: false,
      appType: 'mpa',
      base: '/some/folder/',
      build: { outDir: DIST },
      preview: { host: '127.0.0.1', port: 0 },
    });
  });
  afterAll(() => server.close());
  return (page) => new URL(page, server.resolvedUrls?.local[0]).href;
}

/** Writes files into a folder that goes when the tests end, and returns their paths. */
export function useFiles(): (name: string, content: string | Uint8Array) => string {
  let folder: string;
  beforeAll(() => void (folder = mkdtempSync(join(tmpdir(), 'tmtb-web-'))));
  afterAll(() => rmSync(folder, { recursive: true }));
  return (name, content) => {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
    return path;
  };
}

/** What bash prints for a line in which `tmtb` is the built command. */
export async function inShell(line: string, cwd?: string): Promise<string> {
  const env = { ...process.env, NODE: process.execPath, COMMAND };
  const script = `tmtb() { "$NODE" "$COMMAND" "$@"; }\n${line}`;
  return (await promisify(execFile)('bash', ['-c', script], { cwd, env })).stdout;
}

/** As the operating system does it, so that folders work too. */
export async function dropOn(target: Locator, ...files: string[]): Promise<void> {
  const page = target.page();
  const place = await target.evaluate((element) => {
    element.scrollIntoView({ block: 'center' });
    const { x, y } = element.getBoundingClientRect();
    return { x: x + 5, y: y + 5 };
  });
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files, dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await session.send('Input.dispatchDragEvent', { type, ...place, data });
  }
  await page
    .locator('.file-names, .entries, dialog', { hasText: basename(files[0]) })
    .first()
    .waitFor();
}
