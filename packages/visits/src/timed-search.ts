import { ballOf, fixAt, positionsIn, scale, type Point } from '@tmtb/geom/internal';
import {
  drive,
  Region,
  type Found,
  type Outcome,
  type Searcher,
  type SearchRequest,
} from '@tmtb/search/internal';
import type { BoxMemory, Cover } from './box-memory.js';
import { Candidates } from './candidates.js';
import { CenterBox } from './center-box.js';
import { Bisector, ERROR_SHARE } from './least-radius.js';
import { PairBound } from './pair-bound.js';
import type { Timetable } from './timetable.js';
import { timedTolerance } from './tolerance.js';
import { Valleys } from './valley.js';

/** Of the tolerance or the precision. What is left is a margin for the errors of measuring. */
const PRUNING_SHARE = 0.9;
/** Of the tolerance: how closely a better centre's radius is measured. */
const MEASURING_SHARE = 1 / 32;
/** Of a box's half-diagonal: how closely the radius at its middle is measured. */
const SURVEYING_SHARE = 1 / 2;
/** It is not measured where that would read more legs than this, until the half-diagonal is this share of the radius. */
const COSTLY = { legs: 5000, share: 1 / 100 };

/** A descent halves its step after four failures. Turning by this angle, it never repeats a direction. */
const SHORTER_STEP = 0.5 ** (1 / 4);
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
const MOST_STEPS = 200;

/** What one test of a box costs beside the legs that it reads, in units of work. */
const WORK_PER_BOX = 1;
/** With a memory, up to this many boxes are kept: some 50 MB. */
const MOST_KEPT = 200_000;
/** With a memory, a box is measured this many half-diagonals past the cutoff, so that its bound serves later sites. */
const FORESIGHT = 1;

/** What the halves of a box inherit. */
interface Legacy {
  readonly depth: number;
  /** All by which tracks can count, in a ball about a point of the box with a radius up to `horizon`. */
  readonly candidates: Candidates;
  readonly horizon: number;
  /** Whether all of the box is allowed. */
  readonly isAllowed: boolean;
}

/** A box that the test has not ruled out. */
interface OpenBox extends Legacy {
  readonly box: CenterBox;
  isSplit: boolean;
}

/**
 * The smallest ball in which all tracks but `skip` stay, or meet, by branch and bound.
 *
 * Moving the centre by h costs at most h of radius. So a box is ruled out if the test fails at its
 * middle with the best radius plus the box's half-diagonal. If the test holds, the box's halves inherit only
 * the stretches of tracks by which it held.
 *
 * @param memory For searches of all the tracks that follow one another with ever fewer allowed places.
 */
export function searchInTime(
  timetable: Timetable,
  request: SearchRequest,
  memory?: BoxMemory,
): Outcome {
  return drive(request, (isOver) => new TimedSearch(timetable, request, isOver, memory));
}

class TimedSearch implements Searcher {
  radius: number;
  private cutoff = Infinity;
  private center?: Point;
  private lowerBound = 0;
  private boxesTested = 0;
  private readonly needed: number;
  private readonly region: Region;
  private readonly bisector: Bisector;
  private readonly valleys: Valleys;
  private readonly pairs: PairBound;
  /** Boxes that together hold every centre that is better than the first. */
  private readonly cover: Cover;
  /** For each depth, those of the boxes that were last tested there. */
  private readonly candidates: Candidates[][] = [];
  private share = 0;

  constructor(
    private readonly timetable: Timetable,
    private readonly request: SearchRequest,
    private readonly isOver: () => boolean,
    private readonly memory?: BoxMemory,
  ) {
    this.needed = (request.subset?.length ?? timetable.all.count) - (request.skip ?? 0);
    this.radius = request.ceiling ?? Infinity;
    this.region = new Region(timetable.space, request);
    this.bisector = new Bisector(timetable);
    this.valleys = new Valleys(timetable, this.bisector.probe);
    this.pairs = new PairBound(timetable);
    this.cover = this.begin();
  }

  get work(): number {
    return WORK_PER_BOX * this.boxesTested + this.bisector.probe.work;
  }

  get hasBall(): boolean {
    return this.center !== undefined;
  }

  get tolerance(): number {
    return timedTolerance(this.timetable.space, this.radius);
  }

  pass(share: number, shouldStop: (lowerBound: number) => boolean): number {
    const { timetable, cover, lowerBound, memory } = this;
    this.share = share;
    this.lowerCutoff();
    const horizon = memory ? (this.request.ceiling ?? 2 * this.radius) : this.radius;
    const everything = { depth: 0, candidates: this.upTo(horizon), horizon, isAllowed: false };
    // The last is next. A box that is split stays here until its halves are done.
    const waiting = this.assess(cover.boxes, everything);
    for (let isStopped = false; waiting.length > 0;) {
      const open = waiting[waiting.length - 1];
      if (open.isSplit || open.box.bound >= this.cutoff || (isStopped ||= shouldStop(lowerBound))) {
        waiting.pop()?.box.close(memory ? MOST_KEPT : 0);
      } else {
        open.isSplit = true;
        waiting.push(...this.assess(open.box.split(timetable.space.gauge), open));
      }
    }
    const bound = Math.min(this.cutoff, ...cover.boxes.map((box) => box.bound));
    return (this.lowerBound = Math.max(lowerBound, bound));
  }

  found(lowerBound: number): Found | undefined {
    const { center, needed, radius, tolerance, timetable } = this;
    if (!center) return undefined;
    const measured = this.isOver()
      ? radius
      : this.bisector.leastRadius(center, needed, this.upTo(radius), radius);
    const chart = timetable.space.chartAt(center);
    return {
      ...ballOf(chart.center, Math.min(measured, radius), lowerBound, tolerance),
      constrained: this.region.survey(chart, tolerance) !== 'allowed',
    };
  }

  /** A gain within the error of measuring is not worth having. */
  private get promising(): number {
    return this.radius - 4 * MEASURING_SHARE * this.tolerance;
  }

  /** All that can count in a ball of this radius. A subset is too small to be worth narrowing. */
  private upTo(radius: number): Candidates {
    const { timetable, request } = this;
    return request.subset ? timetable.whole(request.subset) : timetable.upTo(radius);
  }

  /** Tries a first centre, and returns the cover. */
  private begin(): Cover {
    const { timetable, request, memory } = this;
    const { space } = timetable;
    const tracks = request.subset ?? positionsIn(space.tracks);
    const chart = space.chartAt(fixAt(space.tracks, space.tracks.offsets[tracks[0]]));
    const spread = tracks.reduce((most, track) => Math.max(most, chart.spreadOf(track)), 0);
    const candidates = this.upTo(this.radius);
    // Some allowed centre, if there is one, holds all tracks whole within this radius.
    const ample = 2 * (spread + this.region.spreadOf(chart) + timedTolerance(space, 0));
    this.radius = Math.min(this.radius, ample);
    if (request.start) this.tryCenter(request.start, candidates);
    this.tryCenter(chart.center, candidates);
    const coverOf = (distance: number): Cover => ({
      distance,
      boxes: chart
        .cover(distance)
        .map(
          ({ middle, half }) => new CenterBox(space.gauge, Array.from(middle), Array.from(half)),
        ),
    });
    const distance = spread + this.radius;
    if (!memory) return coverOf(distance);
    return memory.coverFor(this.needed, request, distance, () => coverOf(2 * distance));
  }

  /** The boxes that are not ruled out, with the most promising last. */
  private assess(boxes: readonly CenterBox[], inherited: Legacy): OpenBox[] {
    const lists = (this.candidates[inherited.depth] ??= []);
    const open: OpenBox[] = [];
    boxes.forEach((box, i) => {
      const one =
        box.bound < this.cutoff && this.test(box, inherited, (lists[i] ??= new Candidates()));
      if (one) open.push(one);
    });
    return open.sort(({ box: a }, { box: b }) => b.bound - a.bound || b.value - a.value);
  }

  /** Raises a box's bound by testing its middle, and returns the box unless that rules it out. */
  private test(box: CenterBox, inherited: Legacy, candidates: Candidates): OpenBox | void {
    const { timetable, bisector, needed } = this;
    const { middle, halfDiagonal } = box;
    const probe = bisector.probe.moveTo(middle);
    this.boxesTested++;
    const survey = inherited.isAllowed ? 'allowed' : this.region.survey(probe.chart, halfDiagonal);
    if (survey === 'forbidden') return box.raise(Infinity);
    const foresight = this.memory ? FORESIGHT * halfDiagonal : 0;
    const horizon = Math.min(inherited.horizon, this.cutoff + foresight);
    const width = Math.max(SURVEYING_SHARE * halfDiagonal, MEASURING_SHARE * this.tolerance);
    const error = ERROR_SHARE * width;
    const bracket = { low: box.bound, high: horizon + halfDiagonal + error };
    if (
      !timetable.holds(probe.resize(bracket.high, error), needed, inherited.candidates, candidates)
    )
      return box.raise(horizon);
    const [depth, isAllowed] = [inherited.depth + 1, survey === 'allowed'];
    const open = { box, depth, candidates, horizon, isAllowed, isSplit: false };
    if (box.halves) return open;
    box.raise(Math.min(horizon, this.pairs.ofLatestTest(needed, this.cutoff - halfDiagonal)));
    if (box.bound >= this.cutoff) return;
    // Along a straight leg every centre is as good, and boxes alone would have to be tiny all the way.
    if (timetable.areTooFast(candidates, needed, this.cutoff)) return box.raise(this.cutoff);
    const { legs } = candidates.stretches;
    if (this.isOver() || (legs > COSTLY.legs && halfDiagonal > COSTLY.share * this.cutoff)) {
      this.tryCenter(middle, candidates);
      box.value = -legs;
      return open;
    }
    bisector.narrow(bracket, needed, candidates, () => width);
    if (bracket.low < this.promising && this.tryCenter(middle, candidates))
      this.descend(halfDiagonal, candidates);
    box.raise(bracket.low - error - halfDiagonal);
    box.value = (bracket.low + bracket.high) / 2;
    const { cutoff, tolerance } = this;
    const sought = { center: middle, halfDiagonal, candidates, needed, cutoff, tolerance };
    return box.bound < cutoff && this.valleys.rulesOut(sought) ? box.raise(cutoff) : open;
  }

  /** Keeps this centre, or the nearest allowed one, if it is the best so far. */
  private tryCenter(near: Point, candidates: Candidates): boolean {
    const { space } = this.timetable;
    if (this.center && this.isOver()) return false;
    const center = this.region.admit(space.chartAt(near))?.center;
    if (!center) return false;
    const widthAt = (radius: number): number => MEASURING_SHARE * timedTolerance(space, radius);
    const radius = this.bisector.leastRadius(
      center,
      this.needed,
      candidates,
      this.center ? this.promising : this.radius,
      widthAt,
    );
    if (radius >= this.radius) return false;
    [this.center, this.radius] = [center, radius];
    this.lowerCutoff();
    return true;
  }

  /**
   * Steps from the best centre in ever new directions, farther after a gain and less far after several
   * failures. Down a gentle slope, boxes would crawl there by steps as small as the tolerance.
   */
  private descend(firstStep: number, candidates: Candidates): void {
    const { space } = this.timetable;
    let [step, turn] = [firstStep, 0];
    for (let tries = 0; tries < MOST_STEPS && step > this.tolerance && !this.isOver(); tries++) {
      const chart = space.chartAt(this.center as Point);
      const way = chart.center.map((_, axis) =>
        Math.cos(turn * GOLDEN_ANGLE * (1 + (axis >> 1)) - (axis * Math.PI) / 2),
      );
      if (this.tryCenter(chart.pointAt(scale(way, step)), candidates)) step *= 2;
      else [step, turn] = [step * SHORTER_STEP, turn + 1];
    }
  }

  private lowerCutoff(): void {
    const precision = (this.center && this.request.precision) ?? 0;
    const margin = PRUNING_SHARE * Math.max(this.tolerance, precision);
    this.cutoff = this.radius - Math.max(margin, this.share * this.radius);
  }
}
