import type { Origin } from '../../origin.js';
import type { Seekable } from '../../sources/seekable.js';
import { columnsIn, type Column } from './columns.js';
import { damaged, Pages } from './pages.js';
import type { Value } from './record.js';
import { storedRows } from './table-tree.js';

export type NamedValues = Partial<Record<string, Value>>;

export interface StoredTable {
  readonly root: number;
  readonly columns: readonly Column[];
}

const SCHEMA_PAGE = 1;
const NOT_PLAIN = /^\s*create\s+virtual\b|\bwithout\s+rowid\b[^)]*$/i;

/**
 * Reads the tables of a SQLite file from first row to last, which is all that a GeoPackage needs.
 * docs/architecture.md says why no library does this.
 */
export class Database {
  private constructor(
    readonly pages: Pages,
    /** The SQL and the first page of each table and view, by its name in lower case. */
    private readonly schema: ReadonlyMap<string, { sql: string; root: number }>,
  ) {}

  static async open(file: Seekable, origin: Origin): Promise<Database> {
    const pages = await Pages.open(file, origin);
    const schema = new Map<string, { sql: string; root: number }>();
    for await (const rows of storedRows(pages, SCHEMA_PAGE)) {
      for (const [type, name, , root, sql] of rows.map(({ values }) => values)) {
        if (type !== 'table' && type !== 'view') continue;
        schema.set(String(name).toLowerCase(), { sql: String(sql), root: Number(root) });
      }
    }
    return new Database(pages, schema);
  }

  has(name: string): boolean {
    return this.schema.has(name.toLowerCase());
  }

  /** Undefined if there is none, or if it takes SQL to read, as a view does. */
  table(name: string): StoredTable | undefined {
    const { sql = '', root = 0 } = this.schema.get(name.toLowerCase()) ?? {};
    const isPlain = Number.isInteger(root) && root > 0 && !NOT_PLAIN.test(sql);
    return isPlain ? { root, columns: columnsIn(sql) } : undefined;
  }

  /** The rows, a page of them at a time. Each has a value for every column. */
  async *rows({ root, columns }: StoredTable): AsyncIterable<Value[][]> {
    for await (const rows of storedRows(this.pages, root)) {
      yield rows.map(({ key, values }) => {
        if (values.length > columns.length) throw damaged(this.pages.origin);
        return columns.map(({ isKey, fallback }, i) =>
          isKey ? key : i < values.length ? values[i] : fallback,
        );
      });
    }
  }

  /** The whole of a small table, with the names of its columns in lower case. */
  async list(name: string): Promise<NamedValues[]> {
    const table = this.table(name);
    if (!table) return [];
    const names = table.columns.map((column) => column.name.toLowerCase());
    const list: NamedValues[] = [];
    for await (const rows of this.rows(table)) {
      for (const row of rows) list.push(Object.fromEntries(names.map((key, i) => [key, row[i]])));
    }
    return list;
  }
}
