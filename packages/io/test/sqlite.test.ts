import { range } from '@tmtb/oracles';
import initSqlJs from 'sql.js';
import { expect, it } from 'vitest';
import { sqliteFile, type SqlTable } from '../src/write/geopackage/sqlite.js';

const SQL = await initSqlJs();

/** What SQLite itself reads from the file, once it has found no fault in it. */
function readBack(tables: SqlTable[], query: string) {
  const database = new SQL.Database(sqliteFile(tables, { id: 1, version: 2 }));
  expect(database.exec('PRAGMA integrity_check')[0].values).toEqual([['ok']]);
  const values = database.exec(query)[0]?.values ?? [];
  database.close();
  return values;
}

const table = (rows): SqlTable => ({ name: 't', columns: 'a, b', rows });

it.each([
  ['no rows', []],
  [
    'every kind of value',
    [
      [null, ''],
      [-1, 2 ** 31],
      [0.1, -1e300],
      ['é🦌\n', Uint8Array.of(0, 255)],
    ],
  ],
  // The lengths pass each at which a record leaves its page, or needs a second overflow page.
  ['records about a page long', range(260, (i) => [i, 'x'.repeat(3950 + i)])],
  ['records of several pages', range(60, (i) => [i, new Uint8Array(8120 + 2 * i).fill(i)])],
  ['one page more than a parent holds', range(266, (i) => [i, 'x'.repeat(2100)])],
  ['many short rows', range(20_000, (i) => [i, null])],
])('SQLite reads back %s', (_, rows) => {
  expect(JSON.stringify(readBack([table(rows)], 'SELECT * FROM t'))).toBe(JSON.stringify(rows));
});

it('keeps keys, negative ones too', () => {
  const keys = [-(2 ** 31), -300, -1, 0, 127, 128, 2 ** 31 - 1];
  const keyed = { name: 't', columns: 'k INTEGER PRIMARY KEY', rows: keys.map(() => [null]), keys };
  expect(readBack([keyed], 'SELECT k FROM t').flat()).toEqual(keys);
});

it('writes indexes that SQLite can search, and a schema of several pages', () => {
  const tables = range(100, (i) => ({
    name: `t${i}`,
    columns: 'a TEXT PRIMARY KEY, b TEXT UNIQUE',
    rows: [
      ['ash', `p${i}`],
      ['elm', `q${i}`],
    ],
    unique: [[0], [1]],
  }));
  expect(readBack(tables, "SELECT b FROM t99 WHERE a = 'elm'")).toEqual([['q99']]);
});
