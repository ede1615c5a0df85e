import { NO_STAMP } from '../../records/recordings/fix.js';
import type { Line } from '../../records/recordings/line.js';
import type { Sighting } from './entries.js';

/** The longitude, latitude, height and record of a fix. */
const WIDTH = 4;

/** The fixes of one device. They wait to be sorted: old exports run backwards, and new ones overlap. */
export class Device {
  private readonly times: number[] = [];
  private readonly values: number[] = [];

  add({ lon, lat, height, time }: Sighting, at: number): void {
    this.times.push(time);
    this.values.push(lon, lat, height, at);
  }

  /** A fix with no time has no place among the others, so it is joined to none. */
  drawOn(line: Line): void {
    const { times, values } = this;
    const add = (fix: number): void => {
      const [lon, lat, height, at] = values.slice(fix * WIDTH, (fix + 1) * WIDTH);
      const time = times[fix];
      const stamp = Number.isNaN(time) ? NO_STAMP : { time, local: false };
      line.add({ lon, lat, height, stamp, at });
    };
    const timed = [...times.keys()].filter((fix) => !Number.isNaN(times[fix]));
    const recordOf = (fix: number): number => values[(fix + 1) * WIDTH - 1];
    timed.sort((a, b) => times[a] - times[b] || recordOf(a) - recordOf(b)).forEach(add);
    times.forEach((time, fix) => {
      if (!Number.isNaN(time)) return;
      line.endPart();
      add(fix);
    });
  }
}
