import { inputError, prose, type Message } from '@tmtb/core/internal';
import { findColumn, usualColumns, type List } from '@tmtb/io/internal';
import { listIds } from '../list-ids.js';
import { option } from '../options/types.js';
import { BLANKS, isRowNumber, LineList } from '../prepare/line-list/table.js';

const STATUS =
  /^((case|disease|health|infection|test|lab|pcr)[ _.-]?)?(status|result|outcome|classification|diagnosis)$|^(is[ _.-]?)?(case|sick|ill|infected|positive)$/i;
const UNAFFECTED = /^(control|negative|healthy|not a case|non-?case)$/i;
/** A column with more values than this is no status, whatever its name. */
const MOST_STATES = 6;

/** A file of `--only-from`. Which of its columns holds the ids shows only once the tracks are read. */
export class IdList {
  readonly file: string;
  private readonly names: readonly string[];
  private readonly rows: readonly (readonly string[])[];

  constructor(private readonly read: List) {
    this.file = read.name;
    // A lone row that is no heading has all the ids on one line.
    const isOneLine = read.rows.length === 0 && usualColumns(read.names, 'id').length === 0;
    const columns = [...read.names.keys()].filter(
      (column) => read.names.length === 1 || !isRowNumber(read.names[column]),
    );
    const [names = [], ...rows] = isOneLine
      ? read.header.filter(Boolean).map((id) => [id])
      : [read.names, ...read.rows].map((cells) => columns.map((column) => cells[column]));
    [this.names, this.rows] = [names, rows];
    if (this.cells.length > 0) return;
    throw inputError('BAD_FILE', `${this.file}: there are no ids in it. Give one to a line.`, {
      file: this.file,
    });
  }

  /** Whatever may be an id. */
  get cells(): string[] {
    const entries = this.names.flatMap((_, column) => this.entriesOf(column, []));
    return entries.length > 0 ? [...entries, ...this.read.doubtful] : [];
  }

  /**
   * The ids, and the warnings about how they were taken.
   *
   * @param found Ids that the tracks have.
   * @param headings Those of the tracks' own columns of ids.
   */
  settle(
    found: readonly string[],
    headings: readonly string[],
  ): { file: string; ids: string[]; messages: Message[] } {
    const { file, names } = this;
    const records = [names, ...this.rows].map((cells) => ({ ...cells }));
    const rivals = new LineList(records).rivalsFor(found);
    const namesakes = headings.map((heading) => findColumn(names, heading));
    const named = [...namesakes, ...usualColumns(names, 'id')].filter((column) => column >= 0);
    const likely = [...named, 0];
    const column = likely.find((one) => rivals.includes(one)) ?? rivals.at(0) ?? likely[0];
    const quoted = (columns: readonly number[]): string => listIds(columns.map((i) => names[i]));
    if (rivals.length > 1 && !likely.includes(column)) {
      const remark = `${file}: the tracks' ids could be in any of the columns ${quoted(rivals)}. Name the right one "id", or remove the others.`;
      throw inputError('BAD_FILE', remark, { file });
    }
    const others = [...new Set([...rivals, ...(named.includes(column) ? [] : named)])].filter(
      (other) => other !== column,
    );
    const messages = [...this.read.messages, ...this.warnOfStatus(column)];
    if (others.length > 0) {
      messages.push(
        prose`${file}: the ids were taken from the column ${quoted([column])}, and not from ${quoted(others)}. If that is wrong, remove that column.`,
      );
    }
    const { doubtful } = this.read;
    const titles = doubtful.filter((text) => !found.includes(text));
    if (titles.length > 0)
      messages.push(prose`${file}: passed over titles, totals or notes: ${listIds(titles)}.`);
    const more = doubtful.filter((text) => found.includes(text));
    return { file, ids: [...this.entriesOf(column, namesakes), ...more], messages };
  }

  /** A heading of another name than these or the usual ones may be the first id. */
  private entriesOf(column: number, namesakes: readonly number[]): string[] {
    const isHeading = [...namesakes, ...usualColumns(this.names, 'id')].includes(column);
    const rows = isHeading ? this.rows : [this.names, ...this.rows];
    return rows.map((cells) => cells[column]).filter(Boolean);
  }

  private warnOfStatus(key: number): Message[] {
    for (const [column, name] of this.names.entries()) {
      const values = [...new Set(this.rows.map((cells) => cells[column]))].filter(
        (value) => !BLANKS.includes(value),
      );
      const isStatus = STATUS.test(name) || values.some((value) => UNAFFECTED.test(value));
      if (column === key || !isStatus || values.length < 2 || values.length > MOST_STATES) continue;
      return [
        prose`${this.file}: every row was taken, whatever its ${JSON.stringify(name)} (${listIds(values)}). To choose by that column, give the file with ${option('attributes')}, and add ${option('where')}.`,
      ];
    }
    return [];
  }
}
