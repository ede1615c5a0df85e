import { prose } from '@tmtb/core/internal';
import { quote } from '../../origin.js';
import { option } from '../../reading.js';
import type { Part, Track } from '../../tracks/arrange.js';
import type { Intake } from '../../tracks/intake.js';
import { LocalTimes } from '../times/local-times.js';
import type { Fix } from './fix.js';
import { Naming, UsualField } from './naming.js';

const HEIGHT = /^(3|z)$|ele|alt|height/i;

/** Hands the fixes of one recording to the collector, be they of its lines or of its points. */
export class Recorder {
  readonly naming: Naming;
  readonly usualId = new UsualField('id');
  private readonly localTimes?: LocalTimes;
  private begun = false;
  private positioned = false;

  constructor(readonly intake: Intake) {
    this.naming = new Naming(intake);
    this.localTimes = LocalTimes.of(intake);
  }

  trackOf(group: string | undefined, name: string | undefined, at: number): Track | undefined {
    const { collector } = this.intake;
    if (group) return collector.sharedTrack(group);
    return collector.ownTrack(this.naming.distinctId(name, at));
  }

  /** Hands a fix to the collector. With no part, it is counted as not selected. */
  store(part: Part | undefined, fix: Fix): void {
    const { lon, lat, height, stamp, at } = fix;
    const { intake, localTimes } = this;
    if (!this.begun) this.begin();
    this.positioned ||= !Number.isNaN(lon + lat);
    if (!part) return intake.drop('not selected', at);
    if (fix.invalid && !intake.options.keepOutliers) return intake.drop('no fix', at);
    if (fix.garbled) intake.systems.unplaced(fix.garbled);
    const z = intake.options.z === undefined ? 0 : height;
    if (!intake.collector.positions.admits(lon, lat, z, at)) return;
    const time = stamp.local && localTimes ? localTimes.place(stamp.time, at) : stamp.time;
    intake.collector.add(part, time, lon, lat, z);
  }

  finish(): void {
    const { intake } = this;
    if (!this.begun)
      throw intake.noTracks('the file has no lines or points, so no positions and no tracks.');
    this.localTimes?.finish();
    if (!this.positioned) intake.warnOnce('no positions', 'the file holds no positions.');
  }

  /** Waits for the first fix, so that a file with none is not listed as read. */
  private begin(): void {
    const { intake } = this;
    const { id, z } = intake.options;
    if (z !== undefined && !HEIGHT.test(z)) {
      throw intake.fault(
        prose`${option('z')} ${quote(z)} names nothing in this file. Give ${option('z', 'altitude')}.`,
      );
    }
    intake.begin(true, {
      ...(id !== undefined && { id }),
      ...(z !== undefined && { z: 'altitude' }),
    });
    this.begun = true;
  }
}
