import { fixAt, positionsIn, type Extent, type Point } from '@tmtb/geom/internal';
import { Walk, type Box, type Region, type Clock } from '@tmtb/search/internal';
import type { Rule } from '../rule.js';
import { bitsOf, exclude, has, include, membersOf, type Bits } from '../sets/bits.js';
import type { Conflicts } from './conflicts.js';
import { weightOf, type Collector, type Demand } from './ground.js';
import type { StaySieve } from './stay-sieve.js';

/** Shares of the reach. A rough survey ends at boxes this small, and the exact search takes over at these. */
const ROUGH_SHARE = 1 / 8;
const FINEST_SHARE = 2 ** -16;
/** In more dimensions, halving a box tells too little, and the exact search does it all. */
const MOST_DIMENSIONS = 3;
const BOXES_PER_CHECK = 256;

interface SurveyLimits {
  readonly rule: Rule;
  readonly region: Region;
  readonly limit: number;
  readonly conflicts: Conflicts;
  readonly clock: Clock;
  /** With a stay, this sifts the tracks, and the walk only makes the boxes. */
  readonly stays?: StaySieve;
}

/**
 * Offers a collector every set of tracks that one place serves, by a walk over boxes.
 *
 * A box has an inner set, which its middle serves, and an outer set, which holds all that any of
 * its points serves. The inner set is offered, and the box is halved while the outer one is wanted.
 */
export class BoxSurvey {
  private readonly walk: Walk;
  private readonly memberOf: Map<number, number>;
  /** For each depth, the outer set of the box that is being visited there. */
  private readonly outers: Bits[] = [];
  private readonly inner: Bits;
  /** A chord this short is surely within the limit. */
  private readonly innerChord: number;
  /** The known conflicts among the demand's tracks, as its members. */
  private readonly clashes: number[][] = [];
  private readonly stays?: StaySieve;
  private readonly cutoff: number;
  private readonly floor: number;
  private visited = 0;

  constructor(
    private readonly limits: SurveyLimits,
    private readonly demand: Demand,
    private readonly collector: Collector,
  ) {
    const { rule, limit, conflicts } = limits;
    const { space } = rule;
    const { tracks } = demand;
    // A bound need only hold for the reach itself, and a site may use the tolerance beyond it.
    // So the inner and outer sets meet in a box that is smaller than the tolerance.
    const tolerance = rule.tolerance(limit);
    const [cutoff, floor] = [limit - (7 / 8) * tolerance, limit - tolerance / 8];
    [this.cutoff, this.floor] = [cutoff, floor];
    this.stays = limits.stays;
    const walked = this.stays ? [] : tracks;
    this.walk = new Walk(space, { tracks: walked, skip: Infinity, cutoff, radius: cutoff, floor });
    this.memberOf = new Map(tracks.map((track, member) => [track, member]));
    this.inner = bitsOf(tracks.length);
    const chord = space.gauge.longestChord(floor);
    this.innerChord = chord - (space.gauge.longestDistance(chord) - floor);
    for (const conflict of conflicts.known) this.learn(conflict);
  }

  run(): void {
    const { tracks } = this.demand;
    if (tracks.length === 0) return;
    this.stays?.start(tracks);
    const all = bitsOf(tracks.length, tracks.keys());
    const total = weightOf(this.demand, [...tracks.keys()]);
    this.walk.start(this.extents(), (root) => this.visit(root, all, total - this.lostIn(root)));
  }

  private extents(): Extent[] {
    const [{ space }, { limit }] = [this.limits.rule, this.limits];
    // The sieve remembers boxes, so they must be the same in every survey.
    const tracks = this.stays ? positionsIn(space.tracks) : this.demand.tracks;
    const chart = space.chartAt(fixAt(space.tracks, space.tracks.offsets[tracks[0]]));
    const spread = tracks.reduce((most, track) => Math.max(most, chart.spreadOf(track)), 0);
    return chart.cover(spread + limit);
  }

  private visit(box: Box, inherited: Bits, nearWeight: number): void {
    let weight = nearWeight;
    const { collector, limits } = this;
    if (this.stays || this.visited++ % BOXES_PER_CHECK === 0) limits.clock.check();
    const outer = (this.outers[box.depth] ??= bitsOf(this.demand.tracks.length));
    outer.set(inherited);
    for (let i = 0; i < box.ownMisses; i++) exclude(outer, this.member(box.misses[i]));
    if (box.parent && box.parent.halfDiagonal > limits.limit) collector.moveOn?.();
    if (!collector.wants(outer, weight)) return;
    if (this.stays) {
      weight = this.keepOnly(outer, this.stays.mayStay(box, this.cutoff));
      if (!collector.wants(outer, weight)) return;
    }

    const allowed = this.locate(box);
    if (allowed === 'nowhere') return;
    if (allowed === 'at the middle' && this.offerMiddle(box, outer, weight)) {
      if (!collector.wants(outer, weight)) return;
    }
    if (collector.rough && box.halfDiagonal < ROUGH_SHARE * limits.limit) return;
    const isFinest =
      box.halfDiagonal < FINEST_SHARE * limits.limit || box.half.length > MOST_DIMENSIONS;
    if (isFinest && collector.rough) return;
    if (isFinest || this.clashes.length > 0) {
      if (this.settle(outer, weight, [], isFinest ? box.center : undefined)) return;
    }

    const halves: [Box, number][] = [];
    this.walk.split(box, (half) => halves.push([half, weight - this.lostIn(half)]));
    if (halves.length === 2 && halves[1][1] > halves[0][1]) halves.reverse();
    for (const [half, itsWeight] of halves) this.visit(half, outer, itsWeight);
  }

  /** Where in a box a site is allowed. */
  private locate(box: Box): 'nowhere' | 'at the middle' | 'perhaps elsewhere' {
    if (box.allowed) return 'at the middle';
    const { rule, region } = this.limits;
    const chart = rule.space.chartAt(box.center);
    const survey = region.survey(chart, box.halfDiagonal);
    if (survey === 'forbidden') return 'nowhere';
    box.allowed = survey === 'allowed';
    return box.allowed || region.allows(chart) ? 'at the middle' : 'perhaps elsewhere';
  }

  /** Returns whether it was taken. */
  private offerMiddle(box: Box, outer: Bits, outerWeight: number): boolean {
    const { inner, collector } = this;
    let weight = outerWeight;
    inner.set(outer);
    if (this.stays) weight = this.keepOnly(inner, this.stays.stay(box, this.floor));
    for (let i = 0; !this.stays && i < box.count; i++) {
      const { far, place } = box.entries[i];
      if (far <= this.innerChord) continue;
      exclude(inner, place);
      weight -= this.demand.weights[place];
    }
    const isWanted = collector.wants(inner, weight);
    if (isWanted) collector.take(box.center, inner, weight);
    return isWanted;
  }

  /**
   * Whether nothing is wanted of the parts of a set that hold `kept` and no conflict. Given a point
   * to start from, it makes that true, by finding the places or the conflicts that are missing.
   */
  private settle(set: Bits, weight: number, kept: readonly number[], near?: Point): boolean {
    const { collector, demand } = this;
    if (!collector.wants(set, weight)) return true;
    const choices = this.fewestChoices(set, kept);
    if (choices) {
      this.limits.clock.check();
      // One track of the conflict must go. Keeping the earlier ones tries no part twice.
      return choices.every((member, i) => {
        exclude(set, member);
        const lighter = weight - demand.weights[member];
        const isSettled = this.settle(set, lighter, [...kept, ...choices.slice(0, i)], near);
        include(set, member);
        return isSettled;
      });
    }
    if (!near) return false;
    const { conflicts } = this.limits;
    const tracks = membersOf(set).map((member) => demand.tracks[member]);
    const place = conflicts.decide(tracks, near);
    if (place) collector.take(place, set, weight);
    else this.learn(conflicts.known[conflicts.known.length - 1]);
    return place !== undefined || this.settle(set, weight, kept, near);
  }

  /** Of the conflicts in a set, the one with the fewest members that may go; and those members. */
  private fewestChoices(set: Bits, kept: readonly number[]): number[] | undefined {
    let fewest: number[] | undefined;
    for (const clash of this.clashes) {
      if (!clash.every((member) => has(set, member))) continue;
      const choices = clash.filter((member) => !kept.includes(member));
      if (!fewest || choices.length < fewest.length) fewest = choices;
    }
    return fewest;
  }

  private learn(conflict: readonly number[]): void {
    if (conflict.every((track) => this.memberOf.has(track)))
      this.clashes.push(conflict.map((track) => this.member(track)));
  }

  /** The weight of the tracks that are near its parent but too far from a box. */
  private lostIn({ misses, ownMisses }: Box): number {
    let lost = 0;
    for (let i = 0; i < ownMisses; i++) lost += this.demand.weights[this.member(misses[i])];
    return lost;
  }

  /** Takes all but these tracks out of a set, and returns the weight that is left. */
  private keepOnly(set: Bits, tracks: readonly number[]): number {
    const members = tracks.map((track) => this.member(track)).filter((member) => has(set, member));
    set.set(bitsOf(this.demand.tracks.length, members));
    return weightOf(this.demand, members);
  }

  private member(track: number): number {
    return this.memberOf.get(track) as number;
  }
}
