import { randomInt, randomNormal, randomUniform } from 'd3-random';
import type { Place } from './csv.js';

/** Blocks east and north of the origin. */
export type Corner = readonly [column: number, row: number];

/** A corner to go to, and how long to stay there. */
export interface Call {
  readonly corner: Corner;
  readonly minutes: number;
}

export interface Fix {
  readonly time: number;
  readonly place: Place;
}

/** In metres: how far a fix lies from where it was taken. */
const GPS_ERROR = 4;

/** Where the streets cross. They bend a little, as in an old town. */
export function placeOf([column, row]: Corner, block: number): Place {
  const bend = (along: number, across: number): number =>
    0.45 * Math.sin(0.55 * along + 0.2 * across) + 0.12 * Math.sin(2.3 * along * across);
  return [block * (column + bend(row, column)), block * (row + bend(column, -row))];
}

/** A grid of streets, and journeys along them. */
export class Streets {
  /** @param block The length of a block, in metres. */
  constructor(
    private readonly block: number,
    private readonly random: () => number,
  ) {}

  /** Any corner up to this many blocks east or west, and north or south, of another. */
  cornerNear([column, row]: Corner, blocks: number): Corner {
    const offset = randomInt.source(this.random)(-blocks, blocks + 1);
    return [column + offset(), row + offset()];
  }

  /** A fix at each corner on the way, and another at the end of each stay. The speed is in m/s. */
  journey(calls: readonly Call[], start: number, speed: number): Fix[] {
    const error = randomNormal.source(this.random)(0, GPS_ERROR);
    const pace = randomUniform.source(this.random)(0.8, 1.25);
    const fixes: Fix[] = [];
    let [here, time] = [calls[0].corner, start];
    const record = (after: number): void => {
      const [east, north] = placeOf(here, this.block);
      time += 1000 * Math.round(after);
      fixes.push({ time, place: [east + error(), north + error()] });
    };
    for (const { corner, minutes } of calls) {
      while (here[0] !== corner[0] || here[1] !== corner[1]) {
        here = this.stepTowards(corner, here);
        record((pace() * this.block) / speed);
      }
      record(60 * minutes);
    }
    return fixes;
  }

  /** Every shortest way is as likely as any other. */
  private stepTowards(goal: Corner, [column, row]: Corner): Corner {
    const [east, north] = [goal[0] - column, goal[1] - row];
    return this.random() * (Math.abs(east) + Math.abs(north)) < Math.abs(east)
      ? [column + Math.sign(east), row]
      : [column, row + Math.sign(north)];
  }
}
