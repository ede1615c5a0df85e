import { ballOf, fixAt, positionsIn, scale, type Extent, type Point } from '@tmtb/geom/internal';
import {
  drive,
  Region,
  Walk,
  type Box,
  type Found,
  type Goal,
  type Outcome,
  type Searcher,
  type SearchRequest,
} from '@tmtb/search/internal';
import { Candidates } from './candidates.js';
import { Bisector, ERROR_SHARE } from './least-radius.js';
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

/** A box that the test has not ruled out. */
interface OpenBox {
  readonly box: Box;
  readonly candidates: Candidates;
  /** The lower, the more it promises: the radius that its middle needs, or else minus its legs. */
  readonly value: number;
  /** No centre in it needs less. */
  readonly bound: number;
}

/**
 * The smallest ball in which all tracks but `skip` stay, or meet, by branch and bound.
 *
 * Moving the centre by h costs at most h of radius. So a box is ruled out if the test fails at its
 * middle with the best radius plus the box's half-diagonal. If the test holds, the box's halves inherit only
 * the stretches of tracks by which it held. The walk rules out first what distance alone can.
 */
export function searchInTime(timetable: Timetable, request: SearchRequest): Outcome {
  return drive(request, (isOver) => new TimedSearch(timetable, request, isOver));
}

class TimedSearch implements Goal, Searcher {
  readonly tracks: readonly number[];
  readonly skip: number;
  readonly floor = 0;
  radius: number;
  cutoff = Infinity;
  private center?: Point;
  private lowerBound = 0;
  private readonly all: Candidates;
  private readonly region: Region;
  private readonly walk: Walk;
  private readonly bisector: Bisector;
  private readonly valleys: Valleys;
  /** Boxes that together hold every centre that is better than the first. */
  private readonly cover: readonly Extent[];
  /** Two for each depth, as the walk has boxes. */
  private readonly candidates: Candidates[] = [];
  /** The boxes that this pass has yet to split. The last is next. */
  private readonly waiting: OpenBox[] = [];
  private share = 0;

  constructor(
    private readonly timetable: Timetable,
    private readonly request: SearchRequest,
    private readonly isOver: () => boolean,
  ) {
    const { space } = timetable;
    this.tracks = request.subset ?? positionsIn(space.tracks);
    this.all = request.subset ? timetable.whole(request.subset) : timetable.all;
    this.skip = request.skip ?? 0;
    this.radius = request.ceiling ?? Infinity;
    this.region = new Region(space, request);
    this.walk = new Walk(space, this);
    this.bisector = new Bisector(timetable);
    this.valleys = new Valleys(timetable, this.bisector.probe);
    this.cover = this.begin();
  }

  get work(): number {
    return this.walk.work + this.bisector.probe.work;
  }

  get hasBall(): boolean {
    return this.center !== undefined;
  }

  get tolerance(): number {
    return timedTolerance(this.timetable.space, this.radius);
  }

  pass(share: number, shouldStop: (lowerBound: number) => boolean): number {
    const { walk, waiting, lowerBound } = this;
    this.share = share;
    this.lowerCutoff();
    let bound = Infinity;
    walk.start(this.cover, (root) => {
      this.assess([root], this.all, lowerBound);
      while (waiting.length > 0 && !shouldStop(lowerBound)) {
        const open = waiting.pop() as OpenBox;
        if (open.bound >= this.cutoff || !walk.update(open.box)) continue;
        const halves: Box[] = [];
        walk.split(open.box, (half) => halves.push(half));
        this.assess(halves, open.candidates, open.bound);
      }
      for (const open of waiting.splice(0)) bound = Math.min(bound, open.bound);
    });
    return (this.lowerBound = Math.max(lowerBound, Math.min(bound, this.cutoff)));
  }

  found(lowerBound: number): Found | undefined {
    const { center, needed, radius, tolerance, timetable } = this;
    if (!center) return undefined;
    const measured = this.isOver()
      ? radius
      : this.bisector.leastRadius(center, needed, this.all, radius);
    const chart = timetable.space.chartAt(center);
    return {
      ...ballOf(chart.center, Math.min(measured, radius), lowerBound, tolerance),
      constrained: this.region.survey(chart, tolerance) !== 'allowed',
    };
  }

  private get needed(): number {
    return this.tracks.length - this.skip;
  }

  /** A gain within the error of measuring is not worth having. */
  private get promising(): number {
    return this.radius - 4 * MEASURING_SHARE * this.tolerance;
  }

  /** Tries a first centre, and returns the cover. */
  private begin(): Extent[] {
    const [{ all }, { space }] = [this, this.timetable];
    const chart = space.chartAt(fixAt(space.tracks, space.tracks.offsets[this.tracks[0]]));
    const spread = this.tracks.reduce((most, track) => Math.max(most, chart.spreadOf(track)), 0);
    // Some allowed centre, if there is one, holds all tracks whole within this radius.
    const ample = 2 * (spread + this.region.spreadOf(chart) + timedTolerance(space, 0));
    this.radius = Math.min(this.radius, ample);
    if (this.request.start) this.tryCenter(this.request.start, all);
    this.tryCenter(chart.center, all);
    return chart.cover(spread + this.radius);
  }

  /** Puts the boxes that are not ruled out among the waiting, with the most promising last. */
  private assess(boxes: readonly Box[], inherited: Candidates, bound: number): void {
    const open = boxes.flatMap((box, side) => {
      const own = (this.candidates[2 * box.depth + side] ??= new Candidates());
      return this.test(box, inherited, own, bound) ?? [];
    });
    this.waiting.push(...open.sort((a, b) => b.value - a.value));
  }

  private test(
    box: Box,
    inherited: Candidates,
    candidates: Candidates,
    inheritedBound: number,
  ): OpenBox | undefined {
    const { timetable, bisector, needed } = this;
    const probe = bisector.probe.moveTo(box.middle);
    if (!box.allowed) {
      const survey = this.region.survey(probe.chart, box.halfDiagonal);
      if (survey === 'forbidden') return undefined;
      box.allowed = survey === 'allowed';
    }
    const width = Math.max(SURVEYING_SHARE * box.halfDiagonal, MEASURING_SHARE * this.tolerance);
    const error = ERROR_SHARE * width;
    const bracket = { low: inheritedBound, high: this.cutoff + box.halfDiagonal + error };
    if (!timetable.holds(probe.resize(bracket.high, error), needed, inherited, candidates))
      return undefined;
    // Along a straight leg every centre is as good, and boxes alone would have to be tiny all the way.
    if (candidates.count - timetable.countTooFast(candidates, this.cutoff) < needed)
      return undefined;
    const { legs } = candidates.stretches;
    if (this.isOver() || (legs > COSTLY.legs && box.halfDiagonal > COSTLY.share * this.cutoff)) {
      this.tryCenter(box.center, candidates);
      return { box, candidates, value: -legs, bound: inheritedBound };
    }
    bisector.narrow(bracket, needed, candidates, () => width);
    if (bracket.low < this.promising && this.tryCenter(box.center, candidates))
      this.descend(box.halfDiagonal, candidates);
    const bound = Math.max(inheritedBound, bracket.low - error - box.halfDiagonal);
    const { cutoff, tolerance } = this;
    const sought = {
      center: box.center,
      halfDiagonal: box.halfDiagonal,
      candidates,
      needed,
      cutoff,
      tolerance,
    };
    if (bound < cutoff && this.valleys.rulesOut(sought)) return undefined;
    return { box, candidates, value: (bracket.low + bracket.high) / 2, bound };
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
