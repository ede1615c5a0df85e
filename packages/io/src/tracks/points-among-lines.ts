import { wrap } from './degrees.js';
import type { Intake } from './intake.js';

/** Each takes about 200 bytes, and an archive may repeat all its fixes as points. */
const MOST_POSITIONS = 500_000;

/** The times of the points at one position, in the file's order, and how many have been passed. */
interface Visits {
  readonly times: number[];
  next: number;
}

/**
 * The points of a file that has lines. They are dropped, but a line with no times takes theirs if
 * one lies at each of its vertices, as in the exports of Garmin's inReach.
 */
export class PointsAmongLines {
  private readonly timed = new Map<string, Visits>();
  private readonly firstFix: number;
  private count = 0;
  private firstAt?: number;

  constructor(private readonly intake: Intake) {
    this.firstFix = intake.collector.store.length;
  }

  /** Counts points that can give no time. */
  drop(at: number, count = 1): void {
    this.count += count;
    this.firstAt ??= at;
  }

  add(x: number, y: number, time: number, at: number): void {
    this.drop(at);
    if (Number.isNaN(time) || this.timed.size === MOST_POSITIONS) return;
    const place = `${wrap(x)} ${y}`;
    const visits = this.timed.get(place);
    if (visits) visits.times.push(time);
    else this.timed.set(place, { times: [time], next: 0 });
  }

  /** Call this once the file's lines are stored. */
  finish(): void {
    const { intake, firstAt = 0 } = this;
    const { store } = intake.collector;
    const used: { fixes: number[]; times: number[] } = { fixes: [], times: [] };
    for (const vertices of this.timed.size > 0 ? this.untimedLines() : []) {
      this.timesOf(vertices.map(({ visits }) => visits))?.forEach((time, i) => {
        used.fixes.push(vertices[i].fix);
        used.times.push(time);
      });
    }
    store.rekey(used.fixes, used.times);
    const left = this.count - used.fixes.length;
    if (left > 0) intake.drop('loose point', firstAt, left);
  }

  /** The stored parts that have no time, and a timed point at every vertex. */
  private untimedLines(): { fix: number; visits: Visits }[][] {
    const lines = new Map<number, { fix: number; visits: Visits }[] | undefined>();
    this.intake.collector.store.forEach(this.firstFix, (x, y, fix, part, key) => {
      const line = lines.has(part) ? lines.get(part) : [];
      const visits = line && Number.isNaN(key) ? this.timed.get(`${x} ${y}`) : undefined;
      if (visits) line?.push({ fix, visits });
      lines.set(part, visits && line);
    });
    return [...lines.values()].filter((line) => line !== undefined);
  }

  /** For each vertex, the first unused time at its position that does not go back; or none at all. */
  private timesOf(vertices: readonly Visits[]): number[] | undefined {
    const passed = new Map<Visits, number>();
    const times: number[] = [];
    for (const visits of vertices) {
      let next = passed.get(visits) ?? visits.next;
      while (visits.times[next] < times[times.length - 1]) next++;
      if (next === visits.times.length) return undefined;
      times.push(visits.times[next]);
      passed.set(visits, next + 1);
    }
    for (const [visits, next] of passed) visits.next = next;
    return times;
  }
}
