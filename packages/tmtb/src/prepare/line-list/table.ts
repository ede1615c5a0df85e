import { badOption, listSome, prose, type Message, type Text } from '@tmtb/core/internal';
import type { RecordTable } from '@tmtb/io';
import { findColumn } from '@tmtb/io/internal';
import { listIds } from '../../list-ids.js';
import { option } from '../../options/types.js';
import type { ListOptions } from './options.js';

/** Values that say nothing about a track. */
export const BLANKS = ['', 'NA', 'N/A', '#N/A', 'NaN', 'nan', 'null', 'NULL', '?'];

/** A column could be the key if it names this share of the tracks that the best one does. */
const RIVAL_SHARE = 1 / 2;
/** A key names each track once. Some repeats are allowed here, so that they can be reported. */
const LEAST_DISTINCT = 3 / 4;
const MOST_COLUMNS = 20;

/** A table of facts about tracks, as text. */
export class LineList {
  readonly name: Text;
  readonly columns: string[];
  /** Rows that are alike in every cell count once. */
  readonly rows: string[][];
  /** The warnings from reading its file. */
  readonly messages: readonly Message[];

  constructor(given: NonNullable<ListOptions['attributes']>) {
    const { name = prose`${option('attributes')}`, rows } =
      'rows' in Object(given) ? (given as { name: Text; rows: unknown }) : { rows: given };
    if (
      !Array.isArray(rows) ||
      rows.length === 0 ||
      !rows.every((row) => row && typeof row === 'object')
    )
      throw badOption(
        prose`${name}: it has no rows. Give a table with a header, and a row for each track.`,
      );
    const records = rows as Record<string, unknown>[];
    this.name = name;
    this.messages = (given as Partial<RecordTable>).messages ?? [];
    this.columns = [...new Set(records.flatMap((row) => Object.keys(row)))];
    const cells = records.map((row) => this.columns.map((column) => textOf(row[column])));
    this.rows = [...new Map(cells.map((row) => [JSON.stringify(row), row])).values()];
  }

  /** The position of the column that a name means, or -1. A number always means one of the tracks' own. */
  find(name: string): number {
    return /^\d+$/.test(name) ? this.columns.indexOf(name) : findColumn(this.columns, name);
  }

  /** For each row, the one of these ids that it has in a column, if any. */
  idsIn(column: number, ids: readonly string[]): (string | undefined)[] {
    const exact = new Map(ids.map((id) => [id.normalize(), id]));
    const loose = new Map<string, string | undefined>();
    for (const id of exact.values())
      loose.set(looseForm(id), loose.has(looseForm(id)) ? undefined : id);
    return this.rows.map(({ [column]: cell }) => exact.get(cell) ?? loose.get(looseForm(cell)));
  }

  /** The columns that could hold these ids. Of several that give each row the same one, the first. */
  rivalsFor(ids: readonly string[], tried = [...this.columns.keys()]): number[] {
    const { columns, rows } = this;
    const tallies = tried.map((column) => {
      const found = this.idsIn(column, ids);
      const [hits, cells] = [new Set(found.filter(Boolean)).size, rows.map((row) => row[column])];
      const isDistinct = new Set(cells).size >= LEAST_DISTINCT * cells.filter(Boolean).length;
      return { column, found: found.join('\0'), hits, isDistinct };
    });
    const most = Math.max(...tallies.map(({ hits }) => hits));
    const all = tallies.filter(
      ({ hits, isDistinct }) => hits === most || (isDistinct && hits >= RIVAL_SHARE * most),
    );
    if (most === 0) return [];
    const named = all.filter(({ column }) => !isRowNumber(columns[column]));
    const rivals = named.length > 0 ? named : all;
    const agree = new Set(rivals.map(({ found }) => found)).size === 1;
    return rivals.slice(0, agree ? 1 : undefined).map(({ column }) => column);
  }

  /** The column that holds these ids. Throws if none does, or if several could. */
  keyFor(ids: readonly string[], named?: string): number {
    const { name, columns } = this;
    const all = listSome(columns, MOST_COLUMNS, JSON.stringify);
    const tried = named === undefined ? [...columns.keys()] : [findColumn(columns, named)];
    if (tried[0] < 0)
      throw badOption(
        prose`${option('attributesId')}: ${name} has no column ${JSON.stringify(named)}. It has ${all}.`,
      );
    const rivals = this.rivalsFor(ids, tried);
    if (rivals.length === 0) {
      throw badOption(
        prose`${name}: ${named === undefined ? `none of its columns (${all})` : `no cell of ${JSON.stringify(named)}`} holds the id of any track, such as ${listIds([...new Set(ids)])}. Make the ids agree, or name the tracks' column of ids with ${option('id')}.`,
      );
    }
    if (rivals.length === 1) return rivals[0];
    throw badOption(
      prose`${name}: the tracks' ids could be in ${rivals.map((column) => JSON.stringify(columns[column])).join(' or ')}. Name the right one with ${option('attributesId')}.`,
    );
  }
}

/** Whether a heading is what data frames and GeoPackages put over the numbers of their rows. */
export function isRowNumber(heading: string): boolean {
  return /^(|fid|Unnamed: 0|\.\.\.1)$/.test(heading);
}

function textOf(cell: unknown): string {
  if (cell instanceof Date) return cell.toJSON() ?? '';
  const isPlain = ['string', 'number', 'boolean', 'bigint'].includes(typeof cell);
  return isPlain ? String(cell).trim().normalize() : '';
}

/** Spreadsheets drop the zeros of 007 and data frames write 7.0. People vary the case. */
function looseForm(id: string): string {
  return id
    .normalize()
    .toLowerCase()
    .replace(/^0*(\d+)(\.0+)?$/, '$1');
}
