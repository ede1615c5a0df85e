import type { Cells } from './column-row.js';
import { InputError } from '@tmtb/core/internal';
import { quote } from '../../origin.js';
import { findColumn, usualColumns } from '../../records/names.js';
import type { Intake } from '../../tracks/intake.js';
import type { Group, ParquetFile, RowRange } from './parquet-file.js';

/** Without a column in one of these roles, the others would be misread. */
const ROLES = [
  'id',
  'time',
  'date',
  'sequence',
  'part',
  'lon',
  'lat',
  'x',
  'y',
  'outlier',
  'visible',
  'valid',
  'kindOfFix',
] as const;

/** Decodes a file's columns. One that cannot be decoded is passed over, unless it may be needed. */
export class Decoder {
  private readonly needed: ReadonlySet<number | undefined>;
  private readonly passedOver = new Set<number>();

  constructor(
    private readonly file: ParquetFile,
    private readonly intake: Intake,
    geometryColumn?: number,
  ) {
    const names = file.columns.map(({ name }) => name);
    const { id, time, lon, lat, x, y, z, where = {}, keepColumns = [] } = intake.options;
    const chosen = [id, time, lon, lat, x, y, z, ...Object.keys(where), ...keepColumns].flatMap(
      (given) => (given === undefined ? [] : [given, ...given.split(',')]),
    );
    this.needed = new Set([
      geometryColumn,
      ...ROLES.flatMap((role) => usualColumns(names, role)),
      ...chosen.map((name) => findColumn(names, name.trim())),
    ]);
  }

  /** The values of the columns in `used`, or else of all that can be decoded. */
  async decode(group: Group, range: RowRange, used?: readonly number[]): Promise<Cells[]> {
    const { file, intake, passedOver } = this;
    const values: Cells[] = [];
    for (const [column, { name }] of file.columns.entries()) {
      if (used ? !used.includes(column) : passedOver.has(column)) continue;
      try {
        values[column] = await file.read(column, group, range);
      } catch (error) {
        if (!(error instanceof InputError) || used || this.needed.has(column)) throw error;
        passedOver.add(column);
        const remark = `the column ${quote(name)} is damaged or of an unusual type, and was passed over.`;
        intake.warnOnce(`undecoded ${name}`, remark);
      }
    }
    return values;
  }
}
