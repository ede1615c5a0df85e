import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { Runs, USUAL, withFile } from '../command.js';
import {
  writeCsv,
  writeCsvFolder,
  writeGpx,
  writePltFolder,
  writeWideCsv,
  type Layout,
  type Write,
} from '../inputs/track-files.js';
import { inTurns } from '../measure.js';
import { duckdb, literal } from '../peers/duckdb.js';
import { count, shrunk, verdict, type Suite } from '../suite.js';

interface Input {
  readonly name: string;
  readonly n: number;
  readonly layout?: Layout;
  readonly write: Write;
  /** How DuckDB reads it, if it can. */
  readonly table?: (path: string) => string;
  /** The most times as long as DuckDB that it may take. */
  readonly target?: number;
}

const FIXES_PER_TRACK = 10_000;
const READS = 5;

const asCsv = (path: string): string => `read_csv(${literal(path)})`;
/** Left to find the types itself, DuckDB tries for each file, and takes minutes. */
const PLT_COLUMNS =
  "{lat: 'double', lon: 'double', part: 'int', feet: 'double', days: 'double', day: 'date', clock: 'time'}";

const INPUTS: readonly Input[] = [
  { name: 'CSV', n: 400, write: writeCsv, table: asCsv, target: 1 },
  {
    name: 'CSV by time, with 17 digits',
    n: 400,
    layout: { clock: 'epoch', interleaved: true },
    write: writeCsv,
    table: asCsv,
    target: 1,
  },
  {
    name: 'Parquet',
    n: 400,
    write(path, ...tracks) {
      writeCsv(`${path}.csv`, ...tracks);
      duckdb(`COPY (FROM ${asCsv(`${path}.csv`)}) TO ${literal(path)} (FORMAT parquet)`);
    },
    table: (path) => `read_parquet(${literal(path)})`,
    target: 2.5,
  },
  {
    name: 'a folder of PLT files',
    n: 400,
    write: writePltFolder,
    table: (path) =>
      `read_csv(${literal(join(path, '*.plt'))}, skip = 6, header = false, auto_detect = false, filename = true, columns = ${PLT_COLUMNS})`,
    target: 1,
  },
  {
    name: 'a folder of CSV files',
    n: 400,
    write: writeCsvFolder,
    table: (path) => asCsv(join(path, '*.csv')),
  },
  {
    name: 'CSV in gzip',
    n: 400,
    write(path, ...tracks) {
      writeCsv(path, ...tracks);
      writeFileSync(path, gzipSync(readFileSync(path), { level: 3 }));
    },
    table: (path) => `read_csv(${literal(path)}, compression = 'gzip')`,
  },
  { name: 'CSV of 17 columns', n: 100, write: writeWideCsv, table: asCsv },
  { name: 'GPX', n: 100, write: writeGpx },
];

export const reading: Suite = {
  title: 'From process start to answer, beside DuckDB only loading the same file into a table',
  optIn: true,
  *rows(shrink) {
    for (const { name, layout = USUAL, write, table, target, ...input } of INPUTS) {
      const [n, k] = [shrunk(input.n, shrink), shrunk(FIXES_PER_TRACK, shrink)];
      yield withFile({ n, k, layout, write }, (path, check) => {
        const runs = new Runs(path, check);
        const load = (): number =>
          table ? duckdb(`CREATE TABLE fixes AS FROM ${table(path)}`).ms : NaN;
        const [ours, theirs] = inTurns(Math.ceil(READS / shrink), runs.next, load);
        return {
          input: `${count(n)} × ${count(k)}, ${name}`,
          'size (MB)': sizeOf(path) / 1e6,
          'time (ms)': ours,
          'DuckDB (ms)': table ? theirs : '',
          'time / DuckDB': table ? ours / theirs : '',
          'time target': target ? verdict(`≤ ${target}`, ours <= target * theirs) : '',
          ...runs.memoryFor(n * k),
        };
      });
    }
  },
};

function sizeOf(path: string): number {
  if (statSync(path).isFile()) return statSync(path).size;
  return readdirSync(path).reduce((sum, name) => sum + sizeOf(join(path, name)), 0);
}
