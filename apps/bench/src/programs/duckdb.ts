// Runs some SQL in the DuckDB that is installed in the given folder.
import { createRequire } from 'node:module';
import { join } from 'node:path';

/** As much of @duckdb/node-api as is used. */
interface Api {
  DuckDBInstance: {
    create(): Promise<{ connect(): Promise<{ run(sql: string): Promise<unknown> }> }>;
  };
}

const [folder, sql] = process.argv.slice(2);
const { DuckDBInstance } = createRequire(join(folder, 'index.js'))('@duckdb/node-api') as Api;
const connection = await (await DuckDBInstance.create()).connect();
await connection.run(sql);
