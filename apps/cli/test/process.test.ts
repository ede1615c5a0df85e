// What only a real process shows: signals, streams that fail, and limits set by the shell.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { isLinuxWithBash } from '@tmtb/oracles/platform';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
const BIN = join(ROOT, 'apps/cli/dist/bin.js');
const folder = mkdtempSync(join(tmpdir(), 'tmtb-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, contents: string | Uint8Array): string {
  writeFileSync(join(folder, name), contents);
  return join(folder, name);
}
const table = (length: number, rowOf: (i: number) => string) =>
  `id,x,y\n${Array.from({ length }, (_, i) => `${rowOf(i)}\n`).join('')}`;
const scribbles = (length: number, fixes: number) =>
  table(
    length,
    (i) => `${Math.floor(i / fixes)},${1e3 * Math.sin(i * i)},${1e3 * Math.cos(i * i * 1.7)}`,
  );

/** Runs a line of bash, in which `tmtb` is the command. */
const shell = (line: string) =>
  spawnSync('bash', ['-c', `tmtb() { "$0" "$BIN" "$@"; }; ${line}`, process.execPath], {
    cwd: folder,
    env: { ...process.env, BIN },
    encoding: 'utf8',
  });

describe.runIf(isLinuxWithBash)('Ctrl-C', () => {
  const ENDLESS = [file('tangle.csv', scribbles(9000, 30)), '--sites', '1000', '--json'];
  /** The watcher says whenever it listens. With ECHO, its clock stands still and output is signalled. */
  const SPY = file(
    'spy.cjs',
    `const { wait } = Atomics, { ECHO } = process.env;
    if (!require('node:worker_threads').isMainThread) {
      Atomics.wait = (flag, index, value, ms) => {
        require('node:fs').writeSync(3, '.');
        return wait(flag, index, value, ECHO ? Infinity : ms);
      };
    } else if (ECHO) {
      const write = process.stdout.write.bind(process.stdout);
      process.stdout.write = (text) => process.kill(process.pid, 'SIGINT') && write(text);
    } else setInterval(() => {}, 1000);`,
  );

  /** Starts a search in a process group of its own, as a terminal does. */
  async function searching(command: string[], env: object, limit = 'hard') {
    const args = ['-c', `ulimit -v ${limit}; exec "$@"`, '-', process.execPath, ...command];
    const child = spawn('bash', [...args, ...ENDLESS], {
      detached: true,
      env: { ...process.env, ...env, NODE_OPTIONS: `--require "${SPY}"` },
      stdio: ['ignore', 'pipe', 'ignore', 'pipe'],
    });
    onTestFinished(() => void child.kill('SIGKILL'));
    const [answer, ended] = [child.stdout!.toArray(), once(child, 'exit')];
    const listening = () => Promise.race([once(child.stdio[3]!, 'data'), ended]);
    await listening();
    return { press: () => process.kill(-child.pid!, 'SIGINT'), listening, answer, ended };
  }

  /** The launcher, in a checkout where there is nothing to install or build. */
  function launcher(): string[] {
    for (const path of ['node_modules', 'packages', 'apps/cli'])
      mkdirSync(join(folder, path), { recursive: true });
    for (const path of [
      'package.json',
      'pnpm-lock.yaml',
      'tsconfig.base.json',
      'tsconfig.package.json',
      'tsup.base.js',
      'scripts',
    ])
      cpSync(join(ROOT, path), join(folder, path), { recursive: true });
    symlinkSync(join(BIN, '..'), join(folder, 'apps/cli/dist'));
    const stubs = `INSTALL = '', pnpm = () => {}, quietly = pnpm`;
    file('scripts/pnpm.js', `export const ROOT = ${JSON.stringify(folder)}, ${stubs};`);
    return [join(folder, 'scripts/launch.js'), 'start'];
  }

  it.each([
    ['from the command', () => [BIN], undefined],
    ['under npm start', launcher, undefined],
    ['with little address space', () => [BIN], '1800000'],
  ])(
    'gives the answer so far, despite echoes before and during it: %s',
    async (_, command, limit) => {
      const { press, listening, answer, ended } = await searching(command(), { ECHO: '1' }, limit);
      press();
      await listening();
      press();
      expect(await ended).toEqual([0, null]);
      expect(JSON.parse((await answer).join('')).warnings.join()).toMatch(/stopped/);
    },
  );

  it('ends the process when it is pressed again later', async () => {
    const { press, ended } = await searching([BIN], {});
    let presses = 0;
    const pause = () => new Promise((resolve) => setTimeout(resolve, 1200));
    do press();
    while (!(await Promise.race([ended, pause()])) && ++presses < 5);
    expect(await ended).toEqual([null, 'SIGINT']);
  });
});

describe.runIf(isLinuxWithBash)('a stream that cannot be written', () => {
  file('two.csv', 'id,x,y\na,0,0\nb,1,1\n');

  it('is exit 2 and a message, for standard output', () => {
    expect(shell('tmtb two.csv > /dev/full')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^error: standard output: .* the disk is full\. .*\n$/m),
    });
  });

  it('is exit 2 and the answer, for standard error', () => {
    const { status, stdout } = shell('tmtb two.csv 2> /dev/full');
    expect([status, stdout]).toEqual([2, expect.stringContaining('Radius   0.7071')]);
  });

  it('is noticed when only the first part fits', () => {
    const { status, stderr } = shell('ulimit -f 1; tmtb --help > help.txt');
    expect([status, stderr]).toEqual([2, expect.stringContaining('ulimit -f')]);
  });
});

describe.runIf(isLinuxWithBash)('under ulimit -v', () => {
  const parquet = (length: number, options: object) => {
    const data = Float64Array.from({ length }, (_, i) => 1e3 * Math.sin(i));
    const id = { name: 'id', data: Int32Array.from(data, (_, i) => i % 2), type: 'INT32' as const };
    const axes = ['x', 'y'].map((name) => ({ name, data, type: 'DOUBLE' as const }));
    return new Uint8Array(parquetWriteBuffer({ columnData: [id, ...axes], ...options }));
  };

  it.each([
    ['large.csv', () => scribbles(120_000, 60_000), 120_000],
    ['large.parquet', () => parquet(270_000, { codec: 'UNCOMPRESSED' }), 270_000],
  ])('%s is read all the same', (name, contents, fixes) => {
    file(name, contents());
    // The CSV has room for its kernel but no thread, and the Parquet for no WebAssembly.
    const limit = name.endsWith('.csv') ? 12_000_000 : 2_000_000;
    const { status, stdout, stderr } = shell(`ulimit -v ${limit}; tmtb inspect ${name}`);
    expect([status, stdout], stderr).toEqual([
      0,
      expect.stringContaining(fixes.toLocaleString('en')),
    ]);
  });

  it.each(['cover few.csv --reach 10', 'gzip.parquet'])('names a remedy that works: %s', (args) => {
    file('few.csv', scribbles(12, 2));
    file('gzip.parquet', parquet(4, { codec: 'GZIP', compressors: { GZIP: gzipSync } }));
    const { status, stderr } = shell(`ulimit -v 4000000; tmtb ${args}`);
    expect([status, stderr]).toEqual([2, expect.stringContaining('(ulimit -v)')]);
    const [remedy] = /NODE_OPTIONS=\S+/.exec(stderr)!;
    expect(shell(`ulimit -v 4000000; ${remedy} tmtb ${args}`).status).toBe(0);
  });
});
