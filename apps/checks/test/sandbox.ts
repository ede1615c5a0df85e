import { execSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { format } from 'node:util';
import { hasBash } from '@tmtb/oracles/platform';
import { vi } from 'vitest';
import { ROOT } from '../../../scripts/pnpm.js';
// eslint-disable-next-line no-restricted-imports -- The command has no entry point but its bundle.
import { runInto } from '../../cli/test/in-memory.js';

/** The command, with words that a shell would pass on as they are, and perhaps a redirection. */
const PLAIN_CALL = /^tmtb((?: [-\w.,:=/]+)*)(?: > ([-\w.]+)| (2>&1))?$/;

/** An empty folder in which the packages can be imported and `tmtb` is a command. */
export class Sandbox {
  readonly folder = mkdtempSync(join(tmpdir(), 'tmtb-'));
  private modules = 0;

  constructor() {
    // Any user of Windows may make a junction. Elsewhere it is a symbolic link.
    const modules = join(import.meta.dirname, '../node_modules');
    symlinkSync(modules, join(this.folder, 'node_modules'), 'junction');
    if (!hasBash) return;
    mkdirSync(join(this.folder, 'bin'));
    symlinkSync(join(ROOT, 'apps/cli/dist/bin.js'), join(this.folder, 'bin/tmtb'));
  }

  write(name: string, contents: string | Uint8Array): void {
    writeFileSync(join(this.folder, name), contents);
  }

  /** Needs `hasBash`. Returns the standard output, and throws unless the status is 0. */
  run(command: string): string {
    const env = { ...process.env, PATH: join(this.folder, 'bin') + delimiter + process.env.PATH };
    return execSync(command, {
      cwd: this.folder,
      env,
      encoding: 'utf8',
      stdio: 'pipe',
      maxBuffer: Infinity,
    });
  }

  /**
   * As `run`, but a pipeline of plain calls of `tmtb` runs in this process. A new process spends
   * most of its time compiling what this one has compiled already.
   */
  async runWarm(line: string): Promise<string> {
    const stages = line.replace(/ +#.*/, '').split(' | ');
    const calls = stages.map((stage) => PLAIN_CALL.exec(stage));
    if (calls.includes(null)) return this.run(line);
    let piped = '';
    for (const [call, words, file, withErrors] of calls) {
      const args = words.split(' ').slice(1);
      let [stdout, both] = ['', ''];
      const status = await this.inFolder(() =>
        runInto(args, piped, (stream, text) => {
          both += text;
          if (stream === 'stdout') stdout += text;
        }),
      );
      if (status !== 0) throw new Error(`${call} ended with status ${status}:\n${both}`);
      if (file) this.write(file, stdout);
      piped = file ? '' : withErrors ? both : stdout;
    }
    return piped;
  }

  /** Imports JavaScript from a file in the folder, and returns what it logged. */
  async importWarm(code: string): Promise<string> {
    const name = `example-${++this.modules}.mjs`;
    this.write(name, code);
    const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
    try {
      await this.inFolder(() => import(pathToFileURL(join(this.folder, name)).href));
      return log.mock.calls.map((args) => `${format(...args)}\n`).join('');
    } finally {
      log.mockRestore();
    }
  }

  private async inFolder<T>(work: () => Promise<T>): Promise<T> {
    const before = process.cwd();
    process.chdir(this.folder);
    try {
      return await work();
    } finally {
      process.chdir(before);
    }
  }

  remove(): void {
    rmSync(this.folder, { recursive: true });
  }
}
