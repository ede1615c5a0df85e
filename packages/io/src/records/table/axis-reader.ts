import { prose, type Message } from '@tmtb/core/internal';
import { quote } from '../../origin.js';
import { option, type ReadOptions } from '../../reading.js';
import { usualColumns } from '../names.js';
import { cellsOf, isMissing, valuesOf, type Row, type Sample } from '../row.js';
import {
  hasDoubtfulComma,
  markOf,
  parseAngle,
  parseNumber,
} from '../../values/numbers/coordinate.js';
import type { DecimalMark } from '../../values/numbers/coordinate.js';
import type { Intake } from '../../tracks/intake.js';
import { halfOf } from './pair-column.js';
import { hemisphereOf } from './hemisphere.js';
import { findSubdivisions, joinAngle } from './split-angle.js';

export type Axis = 'lon' | 'lat' | 'x' | 'y' | 'z';

/** What loggers and old software write for "no value". No angle is any of these. */
const PLACEHOLDER = /^-?9{3,}([.,][09]*)?$/;

/** The decimal mark that was asked for or that these columns show, if any. */
export function findMark(
  sample: Sample,
  columns: readonly number[],
  { decimalMark }: ReadOptions,
): DecimalMark | undefined {
  if (decimalMark) return decimalMark === 'comma' ? ',' : '.';
  for (const column of columns) {
    for (const text of valuesOf(sample, column, Infinity)) {
      const mark = markOf(text);
      if (mark) return mark;
    }
  }
  return undefined;
}

/** `latitudeE7` counts ten-millionths of a degree, unless it has been divided and kept its name. */
function unitsPerDegree(sample: Sample, column: number): number {
  const power = /(?<!tud)e([5-7])$/i.exec(sample.names[column])?.[1];
  if (!power) return 1;
  const values = valuesOf(sample, column);
  const counts = values.filter((text) => Math.abs(Number(text)) > 360);
  return 2 * counts.length > values.filter(Number).length ? 10 ** Number(power) : 1;
}

/** Reads one coordinate of each row: NaN where it is missing, and `unplaced` where it is nonsense. */
export class AxisReader {
  /** Its own column, then any of minutes and seconds. */
  readonly columns: readonly number[];
  private readonly angular: boolean;
  private readonly hemisphere: string;
  private readonly hemisphereColumn?: number;
  private readonly plain: boolean;
  private readonly perDegree: number;

  constructor(
    readonly axis: Axis,
    readonly column: number,
    private readonly sample: Sample,
    private readonly mark: DecimalMark | undefined,
    private readonly intake: Intake,
    /** Which half of the cell it is, if the cell holds a latitude and a longitude. */
    private readonly half?: number,
  ) {
    const { names } = sample;
    this.angular = axis === 'lon' || axis === 'lat';
    const whole = half === undefined && (axis === 'lon' || axis === 'lat');
    this.hemisphere = whole ? hemisphereOf(names[column], axis) : '';
    if (this.angular) {
      this.hemisphereColumn = usualColumns(names, axis === 'lon' ? 'eastWest' : 'northSouth').find(
        (other) =>
          other !== column && valuesOf(sample, other).some((text) => /^[nsew]/i.test(text)),
      );
    }
    const finer = whole ? findSubdivisions(sample, axis, column) : [];
    this.columns = [column, ...finer];
    this.perDegree = whole ? unitsPerDegree(sample, column) : 1;
    this.plain =
      this.hemisphere === '' && this.hemisphereColumn === undefined && finer.length === 0;
  }

  /** Whether the coordinate is the number in its cell. */
  get isPlain(): boolean {
    return this.plain && this.half === undefined && this.perDegree === 1;
  }

  /** The coordinate if it is a plain decimal that needs no further thought; otherwise NaN. */
  quickly(row: Row): number {
    const value = this.isPlain ? row.decimal(this.column, this.mark ?? '.') : NaN;
    return this.angular && Math.abs(value) > 360 ? NaN : value;
  }

  carefully(row: Row): number {
    const { axis, intake } = this;
    const written = row.text(this.column);
    const own = this.half === undefined ? written : halfOf(written, this.half);
    const text = this.columns.length > 1 ? joinAngle(row, this.columns) : own;
    if (isMissing(text) || (this.angular && PLACEHOLDER.test(own))) return NaN;
    const value =
      axis === 'lon' || axis === 'lat'
        ? parseAngle(text, axis, this.hemisphereIn(row, text)) / this.perDegree
        : parseNumber(text, this.mark ?? '.');
    const doubtful = !this.angular && !this.mark && hasDoubtfulComma(text);
    if (!Number.isNaN(value) && !doubtful) return value;

    const cell = `${quote(text)} in the column ${quote(this.sample.names[this.column])}`;
    const markFlag = prose`Give ${option('decimalMark', 'comma')} or ${option('decimalMark', 'point')}.`;
    if (doubtful) {
      throw intake.fault(
        prose`the comma of ${cell} could mark decimals or thousands. ${markFlag}`,
        row.at,
      );
    }
    if (!this.angular && markOf(text)) {
      throw intake.fault(
        prose`${cell} does not have the expected decimal mark. ${markFlag}`,
        row.at,
      );
    }
    const why = prose`${cell} ${this.complaint(text)}`;
    // A row with no numbers may be another header, below which every row would be misread.
    if (!/\d/.test(text) && !cellsOf(row).some((other) => /^[-+]?\d/.test(other)))
      throw intake.fault(why, row.at);
    return intake.systems.unplaced(why);
  }

  private hemisphereIn(row: Row, text: string): string {
    const column = this.hemisphereColumn;
    if (column === undefined) return this.hemisphere;
    const hemisphere = row.text(column);
    // Taking a blank for north or east could throw one fix across the globe.
    if (hemisphere === '' && /[1-9]/.test(text) && !/^[-+−]|[nsew]/i.test(text)) {
      const name = quote(this.sample.names[column]);
      throw this.intake.fault(`${quote(text)} has no hemisphere in ${name}. Fill it in.`, row.at);
    }
    return hemisphere;
  }

  private complaint(text: string): Message {
    const { axis } = this;
    if (!this.angular)
      return prose`is not a number. Mend or empty it, or choose another column with ${option(axis)}.`;
    const name = axis === 'lon' ? 'longitude' : 'latitude';
    const other = parseAngle(text, axis === 'lon' ? 'lat' : 'lon');
    if (this.plain && !Number.isNaN(other)) {
      return prose`is not a ${name}: the columns look swapped. Say which is which with ${option('lon')} and ${option('lat')}.`;
    }
    const clash =
      text.startsWith('-') && !this.plain ? ', as it has both a minus and a hemisphere' : '';
    return prose`cannot be read as a ${name}${clash}. Mend or empty it, or choose another column with ${option(axis)}.`;
  }
}
