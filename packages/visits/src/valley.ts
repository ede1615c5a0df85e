import {
  distance,
  dot,
  fixAt,
  norm,
  scale,
  subtract,
  type Chart,
  type Point,
} from '@tmtb/geom/internal';
import { Backoff } from './backoff.js';
import { Candidates } from './candidates.js';
import type { Probe } from './probe.js';
import type { Timetable } from './timetable.js';

/** Shares of the tolerance: what sliding a ball may cost, and the shortest piece of a cross-section. */
const SHARES = { loss: 0.3, finest: 0.1 };
/** An attempt is given up beyond this many legs for each track, or this many tests of the cross-section. */
const MOST = { legs: 16, tests: 2000 };
/** A flat map of radius D misplaces the tracks by under D³/R², which is 24 times what a chord of D falls short. */
const BEND = 24;
/** Placing a leg on the map takes as long as measuring this many straight legs. */
const COST_OF_VELOCITY = 100;

/** What a box is to be cleared of: balls below `cutoff` that count `needed` of the candidates. */
export interface Sought {
  readonly center: Point;
  readonly halfDiagonal: number;
  readonly candidates: Candidates;
  readonly needed: number;
  readonly cutoff: number;
  readonly tolerance: number;
}

/**
 * Rules out boxes along a line of centres that are all about as good, as between vehicles in convoy.
 *
 * Where the tracks move evenly and side by side, a ball can slide along with them and still count
 * them, a little sooner or later. So if no centre on a line across the box will do, none in the box
 * will. A track that moves otherwise is taken to count everywhere, which can only lower the bound.
 */
export class Valleys {
  private readonly visits = new Candidates();
  private readonly sliding = new Candidates();
  private readonly scratch = new Candidates();
  /** After each failed attempt, the next track in turn is the lead that others are compared with. */
  private failures = 0;
  private readonly backoff = new Backoff();

  constructor(
    private readonly timetable: Timetable,
    private readonly probe: Probe,
  ) {}

  rulesOut(sought: Sought): boolean {
    const { count, stretches } = sought.candidates;
    if (sought.center.length !== 2 || stretches.legs > MOST.legs * count) return false;
    if (!this.backoff.isDue()) return false;
    const isClear = this.attempt(sought);
    this.backoff.record(isClear);
    this.failures += +!isClear;
    return isClear;
  }

  private attempt(sought: Sought): boolean {
    const { timetable, probe, visits, sliding } = this;
    const { center, halfDiagonal, cutoff, tolerance } = sought;
    const { space } = timetable;
    const extent = cutoff + 2 * halfDiagonal;
    const loss = SHARES.loss * tolerance;
    const slack = loss - BEND * (extent - space.gauge.shortestChord(extent));
    const error = (SHARES.finest * tolerance) / 4;
    if (slack <= 0) return false;
    probe.moveTo(center).resize(cutoff + halfDiagonal + error, error);
    if (!timetable.findStays(probe, sought.needed, sought.candidates, visits)) return true;

    const { chart } = probe;
    const lead = this.velocityOn(chart, this.failures % visits.count);
    if (!lead) return false;
    const [earliest, latest] = this.timesThatMatter(sought.needed);
    sliding.clear();
    for (let i = 0; i < visits.count; i++)
      this.addIfSliding(i, { chart, lead, halfDiagonal, slack, earliest, latest });
    const needed = sought.needed - (visits.count - sliding.count);

    const across = scale([-lead[1], lead[0]], 1 / norm(lead));
    let tests = 0;
    const isClear = (at: number, half: number): boolean => {
      probe.moveTo(chart.pointAt(scale(across, at))).resize(cutoff + loss + half + error, error);
      if (!timetable.holds(probe, needed, sliding, this.scratch)) return true;
      if (half <= SHARES.finest * tolerance || ++tests > MOST.tests) return false;
      return isClear(at - half / 2, half / 2) && isClear(at + half / 2, half / 2);
    };
    return needed > 0 && isClear(0, halfDiagonal);
  }

  /** With `together`, no track counts by where it was outside these times. */
  private timesThatMatter(needed: number): [earliest: number, latest: number] {
    const { timetable } = this;
    const { span, stay } = timetable;
    if (span === undefined) return [-Infinity, Infinity];
    const ends = timetable.spanEndsOf(this.visits).periodsWith(needed);
    return [(ends.at(0) ?? Infinity) - span - stay, (ends.at(-1) ?? -Infinity) + stay];
  }

  /** Adds the i-th visitor with the legs onto which its visits slide, if all of them move as the lead does. */
  private addIfSliding(
    i: number,
    { chart, lead, halfDiagonal, slack, earliest, latest }: Slide,
  ): void {
    const { timetable, visits, sliding } = this;
    const { stretches } = sliding;
    const [track, start] = [visits.tracks[i], stretches.count];
    const slides = (j: number): boolean => {
      const from = Math.max(earliest, timetable.enter(visits.stretches, j));
      const to = Math.min(latest, timetable.leave(visits.stretches, j));
      if (from > to) return true;
      const leg = timetable.legAt(from, visits.stretches, j, true);
      // Tracks that need not meet may each take their own time, and go either way.
      const own = timetable.span === undefined ? this.velocity(chart, leg, from, to) : lead;
      const velocity = scale(lead, dot(own ?? [0, 0], lead) / dot(lead, lead));
      const shift = halfDiagonal / norm(velocity);
      const legs = this.legsDuring(track, leg, from - shift, to + shift);
      if (!legs) return false;
      for (let each = legs[0]; each <= legs[1]; each++) {
        const actual = this.velocity(chart, each, from - shift, to + shift);
        if (!actual || distance(actual, velocity) * shift > slack) return false;
      }
      const follows =
        stretches.count > start && legs[0] <= stretches.lastLeg(stretches.count - 1) + 1;
      // A track's stretches must be apart and in order.
      if (follows) return false;
      stretches.push(legs[0], 0, legs[1], 1);
      return true;
    };
    let j = visits.starts[i];
    while (j < visits.ends[i] && slides(j)) j++;
    if (j < visits.ends[i]) stretches.count = start;
    sliding.add(track, start);
  }

  /** The first and last of the legs about this one that span two times; unless they are many, or broken. */
  private legsDuring(track: number, leg: number, from: number, to: number): number[] | undefined {
    const { timetable } = this;
    const path = timetable.pathOf(track);
    let [first, last] = [leg, leg];
    while (path.isLeg(first) && path.isLeg(last) && last - first < MOST.legs) {
      if (timetable.timeOf(first) > from) first--;
      else if (timetable.timeOf(last + 1) < to) last++;
      else return [first, last];
    }
    return undefined;
  }

  /** The velocity at the start of the i-th visitor's first visit, if it is moving. */
  private velocityOn(chart: Chart, i: number): Point | undefined {
    const { timetable } = this;
    const { stretches, starts } = this.visits;
    const [enter, leave] = [
      timetable.enter(stretches, starts[i]),
      timetable.leave(stretches, starts[i]),
    ];
    const leg = stretches.firstLeg(starts[i]);
    const isLeg = timetable.pathOf(this.visits.tracks[i]).isLeg(leg);
    const velocity = isLeg ? this.velocity(chart, leg, enter, leave) : undefined;
    return velocity && norm(velocity) > 0 ? velocity : undefined;
  }

  /** On the map, over the part of a leg that lies between two times. Nothing, if that takes no time. */
  private velocity(chart: Chart, leg: number, from: number, to: number): Point | undefined {
    const { space } = this.timetable;
    const [begins, ends] = [this.timetable.timeOf(leg), this.timetable.timeOf(leg + 1)];
    const [first, last] = [Math.max(from, begins), Math.min(to, ends)];
    if (!(first < last)) return undefined;
    this.probe.effort += COST_OF_VELOCITY;
    const start = space.chartAt(fixAt(space.tracks, leg));
    const way = start.offsetOf(fixAt(space.tracks, leg + 1));
    const at = (time: number): Point =>
      chart.offsetOf(start.pointAt(scale(way, (time - begins) / (ends - begins))));
    return scale(subtract(at(last), at(first)), 1 / (last - first));
  }
}

interface Slide {
  readonly chart: Chart;
  /** The velocity to slide with. */
  readonly lead: Point;
  /** The farthest slide, and by how much a track may then have strayed from the ball. */
  readonly halfDiagonal: number;
  readonly slack: number;
  readonly earliest: number;
  readonly latest: number;
}
