import { quote, type Origin } from '../origin.js';
import { isMissing } from '../rows/row.js';
import { LocalTimes } from '../time/local-times.js';
import type { Part, Track } from '../tracks/arrange.js';
import type { Collector } from '../tracks/collector.js';
import { NO_STAMP, type Fix, type Stamp } from './fix.js';
import { Line } from './line.js';
import { LoosePoints } from './loose-points.js';
import { Naming, type Fields } from './naming.js';
import { parseStamp } from './stamp.js';
import { UsualField } from './usual-field.js';

const HEIGHT = /^(3|z)$|ele|alt|height/i;

/**
 * The lines and points of one file from a device or a map program. It applies the rules that those
 * formats share, so that each reader has only to find the fixes.
 */
export class Recording {
  readonly naming: Naming;
  readonly usualId = new UsualField('id');
  private readonly usualTime = new UsualField('time');
  private readonly points: LoosePoints;
  private readonly localTimes?: LocalTimes;
  private begun = false;
  private positioned = false;

  constructor(
    readonly origin: Origin,
    readonly collector: Collector,
  ) {
    this.naming = new Naming(origin, collector);
    this.points = new LoosePoints(this);
    this.localTimes = LocalTimes.of(origin, collector);
  }

  startLine(at: number, fields: Fields = new Map()): Line {
    return new Line(this, fields, at);
  }

  addPoints(fixes: readonly Fix[], fields: Fields): void {
    // GIS programs write a point's time among its data.
    const written = fixes[0].stamp === NO_STAMP ? this.usualTime.valueIn(fields) : undefined;
    const stamp = written && this.readStamp(written, fixes[0].at);
    if (stamp) for (const fix of fixes) fix.stamp = stamp;
    this.points.add(fixes, fields);
  }

  /** The track of a line that has fixes, or undefined if it is not selected. */
  trackOfLine(fields: Fields, at: number): Track | undefined {
    this.points.dropAll();
    const name = fields.get('name') || this.usualId.valueIn(fields);
    return this.trackOf(this.naming.groupOf(fields), name, at);
  }

  trackOf(group: string | undefined, name: string | undefined, at: number): Track | undefined {
    const { collector, naming } = this;
    return group ? collector.sharedTrack(group) : collector.ownTrack(naming.distinctId(name, at));
  }

  /** Hands a fix to the collector. With no part, it is counted as not selected. */
  store(part: Part | undefined, { lon, lat, height, stamp, at }: Fix): void {
    const { collector, localTimes } = this;
    if (!this.begun) this.begin();
    this.positioned ||= !Number.isNaN(lon + lat);
    if (!part) return collector.tally.drop('not selected', this.origin, at);
    const z = collector.options.z === undefined ? 0 : height;
    if (!collector.admits(lon, lat, z, at)) return;
    const time = stamp.local && localTimes ? localTimes.place(stamp.time, at) : stamp.time;
    collector.add(part, time, lon, lat, z);
  }

  readStamp(written: string, at: number): Stamp {
    const { collector, origin } = this;
    const text = written.trim();
    const stamp = parseStamp(text, collector.options.dateOrder);
    if (!Number.isNaN(stamp.time)) return stamp;
    if (!isMissing(text)) {
      const remark = `cannot read ${quote(text)} as a date and time, so its fix has none. If the day or the month is first, give --date-order.`;
      collector.tally.warnOnce('unreadable time', () => origin.say(remark, at));
    }
    return NO_STAMP;
  }

  finish(): void {
    const { collector, origin } = this;
    this.naming.checkHeeded();
    this.points.finish();
    if (!this.begun)
      throw origin.noTracks('the file has no lines or points, so no positions and no tracks.');
    this.localTimes?.finish();
    if (this.positioned) return;
    collector.tally.warnOnce('no positions', () => origin.say('the file holds no positions.'));
  }

  /** Waits for the first fix, so that a file with none is not listed as read. */
  private begin(): void {
    const { collector, origin } = this;
    const { id, z } = collector.options;
    if (z !== undefined && !HEIGHT.test(z)) {
      throw origin.fault(`--z ${quote(z)} names nothing in this file. Give --z altitude.`);
    }
    collector.begin(origin, true, {
      ...(id !== undefined && { id }),
      ...(z !== undefined && { z: 'altitude' }),
    });
    this.begun = true;
  }
}
