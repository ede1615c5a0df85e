import type { Point } from '@tmtb/geom/internal';
import { Candidates } from './candidates.js';
import { Probe } from './probe.js';
import type { Timetable } from './timetable.js';
import { measuringError } from './tolerance.js';

/** Of the width that a bisection aims for: by how much each of its tests may misjudge the radius. */
export const ERROR_SHARE = 1 / 4;

/** Two radii about one centre: the test fails below the first, and holds at the second. */
export interface Bracket {
  low: number;
  high: number;
}

/** Finds the radius that a centre needs, by bisection. Each test that holds shortens the next. */
export class Bisector {
  readonly probe: Probe;
  private readonly scratch = [new Candidates(), new Candidates()];

  constructor(private readonly timetable: Timetable) {
    this.probe = new Probe(timetable.space);
  }

  /** Narrows a bracket about the probe's centre, until its width is no more than `widthAt` allows. */
  narrow(
    bracket: Bracket,
    needed: number,
    candidates: Candidates,
    widthAt: (radius: number) => number,
  ): void {
    const { probe, scratch, timetable } = this;
    let from = candidates;
    while (bracket.high - bracket.low > widthAt(bracket.high)) {
      const radius = (bracket.low + bracket.high) / 2;
      if (radius <= bracket.low || radius >= bracket.high) return;
      const into = scratch[from === scratch[0] ? 1 : 0];
      if (timetable.holds(probe.resize(radius, ERROR_SHARE * widthAt(radius)), needed, from, into))
        [bracket.high, from] = [radius, into];
      else bracket.low = radius;
    }
  }

  /**
   * A radius at which `needed` of the candidates count, and which is within twice `widthAt` of the
   * least. It is Infinity if there is none up to `tooFar`.
   */
  leastRadius(
    center: Point,
    needed: number,
    candidates: Candidates,
    tooFar = Infinity,
    widthAt = (radius: number): number => measuringError(this.timetable.space, radius),
  ): number {
    const { probe, timetable, scratch } = this;
    probe.moveTo(center);
    let high = tooFar;
    if (high === Infinity) {
      high = 0;
      for (let i = 0; i < candidates.count; i++)
        high = Math.max(high, probe.chart.spreadOf(candidates.tracks[i]));
      high += widthAt(high);
    }
    probe.resize(high, ERROR_SHARE * widthAt(high));
    if (!timetable.holds(probe, needed, candidates, scratch[0])) return Infinity;
    const bracket = { low: 0, high };
    this.narrow(bracket, needed, scratch[0], widthAt);
    return bracket.high + ERROR_SHARE * widthAt(bracket.high);
  }
}
