import { prose } from '@tmtb/core/internal';
import { quote } from '../../origin.js';
import { option } from '../../reading.js';
import { isMissing } from '../row.js';
import { openSheet, type Sheet } from '../sheets.js';
import type { Intake } from '../../tracks/intake.js';
import { NO_STAMP, parseStamp, type Fix, type Stamp } from './fix.js';
import { Line } from './line.js';
import { LoosePoints } from './loose-points.js';
import { UsualField, type Fields } from './naming.js';
import { Recorder } from './recorder.js';

/**
 * The lines and points of one file from a device or a map program. It applies the rules that those
 * formats share, so that each reader has only to find the fixes.
 */
export class Recording {
  private readonly recorder: Recorder;
  private readonly usualTime = new UsualField('time');
  private readonly points: LoosePoints;
  private readonly sheet?: Sheet;

  constructor(readonly intake: Intake) {
    this.recorder = new Recorder(intake);
    this.sheet = openSheet(intake, { geographic: true });
    this.points = new LoosePoints(this.recorder);
  }

  startLine(at: number, fields: Fields = new Map()): Line {
    return new Line(this.recorder, this.points, fields, at);
  }

  /** Whether the rings of polygons are wanted. If not, polygons are only counted. */
  get keepsPolygons(): boolean {
    return this.sheet !== undefined;
  }

  /** The points and polygons of one waypoint or placemark. */
  addShapes(at: number, fields: Fields, fixes: readonly Fix[], polygons: Fix[][][] = []): void {
    if (!this.sheet) {
      if (polygons.length > 0) this.intake.drop('polygon', at, polygons.length);
      if (fixes.length > 0) this.addPoints(fixes, fields);
      return;
    }
    const positionOf = ({ lon, lat }: Fix): number[] => [lon, lat];
    this.sheet.features.push({
      ...{ at, id: undefined, properties: Object.fromEntries(fields), lines: [] },
      points: fixes.map(positionOf),
      polygons: polygons.map((rings) => [rings.map((ring) => ring.map(positionOf))]),
    });
  }

  private addPoints(fixes: readonly Fix[], fields: Fields): void {
    // GIS programs write a point's time among its data.
    const written = fixes[0].stamp === NO_STAMP ? this.usualTime.valueIn(fields) : undefined;
    const stamp = written && this.readStamp(written, fixes[0].at);
    if (stamp) for (const fix of fixes) fix.stamp = stamp;
    this.points.add(fixes, fields);
  }

  readStamp(written: string, at: number): Stamp {
    const { intake } = this;
    const text = written.trim();
    const stamp = parseStamp(text, intake.options.dateOrder);
    if (!Number.isNaN(stamp.time)) return stamp;
    if (!isMissing(text)) {
      const remark = prose`cannot read ${quote(text)} as a date and time, so its fix has none. If the day or the month is first, give ${option('dateOrder')}.`;
      intake.warnOnce('unreadable time', remark, at);
    }
    return NO_STAMP;
  }

  finish(): void {
    if (this.sheet) return;
    this.recorder.naming.checkHeeded();
    this.points.finish();
    this.recorder.finish();
    const { filter, attributes, reading } = this.intake.collector;
    const needsColumns = filter ?? attributes;
    if (needsColumns) throw needsColumns.refusal(reading.format, this.intake);
  }
}
