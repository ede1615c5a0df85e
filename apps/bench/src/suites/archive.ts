import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { runNode } from '../child.js';
import { COMMAND, peakOf, REPORT_PEAK, type Printed } from '../command.js';
import { duckdb, literal } from '../peers/duckdb.js';
import { DOCS } from '../report/page.js';
import { count, verdict, type Row, type Suite } from '../suite.js';

const VEHICLES = 1000;
const FLEETS = 200;
const FIXES_PER_DAY = 100;
const DAYS = 1000;
const MOST_MEGABYTES = 300;
const WEEK = ['--from', '2024-01-08', '--to', '2024-01-14'];

/** With the number of rows that each must keep from so many days. */
const SELECTIONS: [name: string, flags: string[], kept: (days: number) => number][] = [
  ['one week', WEEK, () => 7 * FIXES_PER_DAY * VEHICLES],
  ['one fleet', ['--where', 'fleet=f7'], (days) => (days * FIXES_PER_DAY * VEHICLES) / FLEETS],
  ['three vehicles', ['--only', 'v1,v2,v3'], (days) => 3 * days * FIXES_PER_DAY],
];

export const archive: Suite = {
  title: 'A part of an archive that comes down a pipe',
  optIn: true,
  async *rows(shrink) {
    checkRecipe();
    const days = Math.max(14, Math.ceil(DAYS / shrink));
    for (const [name, flags, kept] of SELECTIONS) yield await stream(name, flags, days, kept(days));
  },
};

/** Vehicles on rings of their own, in the order of time. Each day is the same but for its date. */
function* textOf(days: number): Iterable<Buffer> {
  yield Buffer.from('id,fleet,time,lon,lat\n');
  const rows = Array.from({ length: FIXES_PER_DAY * VEHICLES }, (_, row) => {
    const [vehicle, fix] = [row % VEHICLES, Math.floor(row / VEHICLES)];
    const clock = new Date((fix * 864e5) / FIXES_PER_DAY).toISOString().slice(10, 19);
    const angle = (2 * Math.PI * fix) / FIXES_PER_DAY;
    const lon = 8 + (Math.cos(vehicle) + Math.cos(angle) / 4) / 10;
    const lat = 47 + (Math.sin(vehicle) + Math.sin(angle) / 4) / 10;
    return `v${vehicle},f${vehicle % FLEETS},yyyy-mm-dd${clock}Z,${lon.toFixed(6)},${lat.toFixed(6)}\n`;
  });
  const template = rows.join('');
  const dates = Array.from(template.matchAll(/yyyy/g), ({ index }) => index);
  const bytes = Buffer.from(template);
  for (let day = 0; day < days; day++) {
    const date = Buffer.from(new Date(Date.UTC(2024, 0, 1 + day)).toISOString().slice(0, 10));
    for (const at of dates) for (let i = 0; i < date.length; i++) bytes[at + i] = date[i];
    yield Buffer.from(bytes);
  }
}

async function stream(name: string, flags: string[], days: number, kept: number): Promise<Row> {
  const start = performance.now();
  const heap = `--max-old-space-size=${MOST_MEGABYTES}`;
  const child = spawn(process.execPath, [
    heap,
    ...REPORT_PEAK,
    COMMAND,
    '--json',
    '--precision',
    '1m',
    ...flags,
  ]);
  const [stdout, stderr] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    pipeline(textOf(days), child.stdin),
  ]);
  const seconds = (performance.now() - start) / 1000;
  const { fixes, dropped } = (JSON.parse(stdout) as Printed).input;
  const rows = days * FIXES_PER_DAY * VEHICLES;
  if (fixes !== kept || Object.values(dropped).reduce((sum, some) => sum + some, fixes) !== rows) {
    throw new Error(
      `Of ${rows} rows, the command kept ${fixes} and dropped ${JSON.stringify(dropped)}.`,
    );
  }
  const peak = peakOf({ stderr });
  return {
    taken: name,
    rows: count(rows),
    'fixes kept': count(fixes),
    'time (s)': seconds,
    'peak (MB)': peak,
    'memory target': verdict(`≤ ${MOST_MEGABYTES}`, peak <= MOST_MEGABYTES),
  };
}

/** The manual's SQL must cut from an archive just what the command's own flags would. */
function checkRecipe(): void {
  const recipe = /```sql\n([^]*?)```/.exec(readFileSync(new URL('large-files.md', DOCS), 'utf8'));
  const folder = mkdtempSync(join(tmpdir(), 'tmtb-bench-'));
  try {
    const [all, part] = [join(folder, 'all.csv'), join(folder, 'archive', 'part.parquet')];
    mkdirSync(join(folder, 'archive'));
    writeFileSync(all, Buffer.concat([...textOf(15)]));
    duckdb(`COPY (FROM ${literal(all)}) TO ${literal(part)}`);
    duckdb(
      recipe?.[1].replace(/'([^']*\.parquet)'/g, (_, path: string) =>
        literal(join(folder, path)),
      ) ?? '',
    );
    const solve = (...args: string[]): Printed =>
      JSON.parse(runNode([COMMAND, '--json', ...args]).stdout) as Printed;
    const cut = solve(join(folder, 'week.parquet'));
    const own = solve(all, ...WEEK, '--only', cut.touches.map(({ id }) => id).join());
    const isSome = cut.input.tracks > 1 && cut.input.tracks < VEHICLES;
    if (
      !isSome ||
      cut.input.fixes !== own.input.fixes ||
      Math.abs(cut.radius - own.radius) > 0.02
    ) {
      throw new Error(`The recipe gives ${cut.radius} m, and the flags ${own.radius} m.`);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
