import { execSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { ROOT } from '../../../scripts/pnpm.js';

/** An empty folder in which the packages can be imported and `tmtb` is a command. */
export class Sandbox {
  readonly folder = mkdtempSync(join(tmpdir(), 'tmtb-'));

  constructor() {
    symlinkSync(join(import.meta.dirname, '../node_modules'), join(this.folder, 'node_modules'));
    mkdirSync(join(this.folder, 'bin'));
    symlinkSync(join(ROOT, 'apps/cli/dist/bin.js'), join(this.folder, 'bin/tmtb'));
  }

  write(name: string, contents: string | Uint8Array): void {
    writeFileSync(join(this.folder, name), contents);
  }

  /** Returns the standard output, and throws unless the status is 0. */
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

  remove(): void {
    rmSync(this.folder, { recursive: true });
  }
}
