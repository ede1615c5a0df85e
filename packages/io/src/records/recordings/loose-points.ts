import { prose } from '@tmtb/core/internal';
import { quote } from '../../origin.js';
import { option } from '../../reading.js';
import type { Part, Track } from '../../tracks/arrange.js';
import { PointsAmongLines } from '../../tracks/points-among-lines.js';
import { warnOfTimedPoints } from '../path-ids.js';
import { instantOf, type Fix } from './fix.js';
import { detach, type Fields } from './naming.js';
import type { Recorder } from './recorder.js';

/** A waypoint or placemark. Several fixes are the members of a multi-point. */
interface Point {
  readonly fixes: readonly Fix[];
  readonly name?: string;
  readonly group?: string;
}

/** Waypoints and point placemarks. They count only in a file with no lines, so they have to wait. */
export class LoosePoints {
  private held: Point[] = [];
  private unselected = 0;
  private amongLines = false;
  private readonly parts = new Map<Track, Part>();
  private readonly dropped: PointsAmongLines;

  constructor(private readonly recorder: Recorder) {
    this.dropped = new PointsAmongLines(recorder.intake);
  }

  add(fixes: readonly Fix[], fields: Fields): void {
    const { intake, naming } = this.recorder;
    const { id } = intake.options;
    if (this.amongLines) return this.drop(fixes);
    const group = id === undefined ? this.usualGroup(fixes[0], fields) : naming.groupOf(fields);
    if (group && !intake.collector.selects(group) && this.held.length > 0) {
      this.unselected += fixes.length;
      return;
    }
    const name = group ? undefined : fields.get('name');
    this.held.push({ fixes, group, name: name && detach(name) });
  }

  /** Call this when the file proves to have a line, after which its points are dropped. */
  dropAll(): void {
    const { held, unselected } = this;
    this.amongLines = true;
    if (held.length === 0) return;
    for (const { fixes } of held) this.drop(fixes);
    this.dropped.drop(held[0].fixes[0].at, unselected);
    this.held = [];
    this.unselected = 0;
  }

  finish(): void {
    const { recorder, unselected } = this;
    const { intake } = recorder;
    this.dropped.finish();
    for (const { fixes, name, group } of this.held) {
      const track = recorder.trackOf(group, name, fixes[0].at);
      for (const fix of fixes) {
        // The members of a multi-point have no order, so no segment may join them.
        const joins = group !== undefined && fixes.length === 1;
        const part =
          track && (joins ? this.partOf(track, fix) : intake.collector.addPart(track, 'line'));
        recorder.store(part, fix);
      }
    }
    if (unselected > 0) intake.drop('not selected', 0, unselected);
    const nameless = this.held.filter(({ fixes, group }) => !group && fixes[0].stamp.time > 0);
    if (nameless.length > 1) {
      warnOfTimedPoints(intake);
    }
    const areLone = (): boolean => [...this.parts.values()].every(({ fixes }) => fixes <= 1);
    if (intake.options.id !== undefined || this.parts.size < 2) return;
    const remark = prose`the ids of its points never repeat, so every track is a single fix. ${option('id', 'name')} or ${option('id', 'file')} joins them.`;
    intake.collector.tally.warnAtEndIf(areLone, intake.say(remark));
  }

  private drop(fixes: readonly Fix[]): void {
    const { dropped, recorder } = this;
    for (const { lon, lat, stamp, at } of fixes)
      dropped.add(lon, lat, instantOf(stamp, recorder.intake), at);
  }

  /** Timed points are fixes, and their data may name the animal or vehicle. */
  private usualGroup({ stamp }: Fix, fields: Fields): string | undefined {
    if (Number.isNaN(stamp.time)) return undefined;
    const value = this.recorder.usualId.valueIn(fields);
    return value ? detach(value) : undefined;
  }

  /** The part that a group's points share, in the order of their times. */
  private partOf(track: Track, { stamp, at }: Fix): Part {
    const { intake } = this.recorder;
    const known = this.parts.get(track);
    if (known && Number.isNaN(stamp.time)) {
      const remark = prose`a point of ${quote(track.id)} has no time, so only the file's order places it among the others. See ${option('id')}.`;
      intake.warnOnce('untimed point', remark, at);
    }
    const earlier = known ?? track.parts.find(({ order }) => order === 'time');
    const part = earlier ?? intake.collector.addPart(track, 'time');
    this.parts.set(track, part);
    return part;
  }
}
