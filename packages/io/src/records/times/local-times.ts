import { prose } from '@tmtb/core/internal';
import { option } from '../../reading.js';
import type { Intake } from '../../tracks/intake.js';
import { settleRepeatedHours, type Twofold } from './repeated-hour.js';
import { Zone } from '../../values/time/zone.js';

/** The largest time that a Date can hold, less a margin for the offsets. */
const LAST_WALL_TIME = 8e15;

/** Places the times of one source that name no zone in the zone of `timeZone`. */
export class LocalTimes {
  private readonly twofold: Twofold[] = [];
  private readonly firstFix: number;

  private constructor(
    private readonly zone: Zone,
    private readonly intake: Intake,
  ) {
    this.firstFix = intake.collector.store.length;
  }

  /** Undefined if no zone was given, so that such times are UTC as they stand. */
  static of(intake: Intake): LocalTimes | undefined {
    const { timeZone } = intake.options;
    if (timeZone === undefined) return undefined;
    const zone = (intake.collector.zone ??= new Zone(timeZone));
    return new LocalTimes(zone, intake);
  }

  /**
   * The instant, or NaN, of the next fix to be stored. `finish` may yet move it by an hour.
   * A reading that is only kept in reserve is not `likely`, and earns no warning.
   */
  place(wall: number, at: number, likely = true): number {
    const { zone, intake } = this;
    if (!(Math.abs(wall) < LAST_WALL_TIME)) return NaN;
    const earliest = zone.earliest(wall);
    const latest = zone.latest(wall);
    if (latest > earliest) {
      this.twofold.push({ fix: intake.collector.store.reserveNext(), at, earliest, latest });
    } else if (likely && zone.skips(wall)) {
      const remark = prose`the clocks of ${zone.name} skip this time, so it was taken as the moment they change. If the logger ignores daylight saving, give ${option('timeZone')} an offset such as +01:00.`;
      intake.warnOnce('skipped hour', remark, at);
    }
    return earliest;
  }

  finish(): void {
    const { zone, intake, twofold, firstFix } = this;
    if (twofold.length === 0) return;
    for (const at of settleRepeatedHours(intake.collector.store, firstFix, twofold)) {
      const remark = prose`the clocks of ${zone.name} show this time twice, and the order of the rows does not tell which is meant. The first was taken. If the logger ignores daylight saving, give ${option('timeZone')} an offset such as +01:00.`;
      intake.warnOnce('repeated hour', remark, at);
    }
  }
}
