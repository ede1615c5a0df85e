import { fixAt, norm, type Space } from '@tmtb/geom/internal';
import { Block } from './block.js';
import { encloseFixes } from './enclose.js';
import { embeddedDimension, type Probe } from './probe.js';
import { RunTree, type Leaves, type RunBall } from './run-tree.js';
import type { Stretches } from './stretches.js';

/** A block holds 2 to this power legs. */
const BLOCK_BITS = 9;

/**
 * One track, indexed to find its stretches inside a ball. Legs are numbered as in the track set.
 *
 * Laying out a leg takes trigonometry and 50 bytes. So that is done block by block, and only for
 * the blocks that the edge of some ball comes near.
 */
export class Path implements Leaves {
  readonly firstLeg: number;
  readonly lastLeg: number;
  private readonly blocks: (Block | undefined)[];
  private readonly tree: RunTree;

  /** @param isJoined Whether a leg leads from this fix to the next. */
  constructor(
    private readonly space: Space,
    track: number,
    private readonly isJoined: (fix: number) => boolean,
  ) {
    this.firstLeg = space.tracks.offsets[track];
    this.lastLeg = space.tracks.offsets[track + 1] - 1;
    const length = ((this.lastLeg - this.firstLeg) >> BLOCK_BITS) + 1;
    this.blocks = Array.from({ length }, () => undefined);
    this.tree = new RunTree(this, BLOCK_BITS, embeddedDimension(space));
  }

  /** Adds, in order, the stretches of these legs that are inside the ball. */
  findInside(probe: Probe, first: number, last: number, into: Stretches): void {
    const block = this.blocks[(first - this.firstLeg) >> BLOCK_BITS];
    if (block && last <= block.lastLeg) block.findInside(probe, first, last, into);
    else this.tree.findInside(probe, first, last, into);
  }

  /** Whether a leg of this track leads from this fix to the next. */
  isLeg(fix: number): boolean {
    return fix >= this.firstLeg && fix < this.lastLeg && this.isJoined(fix);
  }

  /** Whether a straight line is enough to show that a fix is outside the ball. */
  isOutside(probe: Probe, fix: number): boolean {
    probe.effort++;
    const block = this.blocks[(fix - this.firstLeg) >> BLOCK_BITS];
    const side = block ? undefined : this.tree.sideOf(probe, fix);
    if (side) return side === 'outside';
    return (block ?? this.blockOf(fix)).chordTo(probe, fix) > probe.outer;
  }

  /**
   * Whether the track covers this distance in any `duration` that it spends on these
   * legs. It may say no when unsure: it takes the least speed along the way from first to last.
   */
  alwaysCovers(
    distance: number,
    duration: number,
    times: Float64Array,
    first: number,
    last: number,
  ): boolean {
    if (!this.isLeg(last)) return false;
    const [origin, way] = [
      this.blockOf(first).pointOf(first),
      this.blockOf(last).pointOf(last + 1),
    ];
    for (let axis = 0; axis < way.length; axis++) way[axis] -= origin[axis];
    const whole = norm(way);
    if (first === last) {
      const needed = (distance * (times[last + 1] - times[last])) / duration;
      if (needed > this.blockOf(first).lengthOf(first)) return false;
      // The chord of a long geodesic is too rough a bound.
      const { space } = this;
      const [start, end] = [fixAt(space.tracks, first), fixAt(space.tracks, first + 1)];
      return whole >= needed || norm(space.chartAt(start).offsetOf(end)) >= needed;
    }
    let [slowest, bulge] = [Infinity, 0];
    for (let leg = first; leg <= last; leg++) {
      if (!this.isLeg(leg)) return false;
      const block = this.blockOf(leg);
      slowest = Math.min(slowest, block.along(way, leg) / whole / (times[leg + 1] - times[leg]));
      bulge = Math.max(bulge, block.bulgeOf(leg));
      if (!(slowest * duration - 2 * bulge >= distance)) return false;
    }
    return true;
  }

  /** Of these legs, the one that comes nearest to the centre, to within the probe's error. */
  nearestLeg(probe: Probe, firstLeg: number, lastLeg: number): number {
    const legs = Array.from({ length: lastLeg - firstLeg + 1 }, (_, i) => firstLeg + i);
    const bounds = legs.map((leg) => this.blockOf(leg).chordAtLeast(probe, leg));
    let [nearest, distance] = [firstLeg, Infinity];
    for (const leg of legs.sort((a, b) => bounds[a - firstLeg] - bounds[b - firstLeg])) {
      if (probe.space.gauge.shortestDistance(bounds[leg - firstLeg]) >= distance - probe.error)
        break;
      const measured = probe.chart.approach(leg).distance;
      if (measured < distance) [nearest, distance] = [leg, measured];
    }
    return nearest;
  }

  enclose(first: number, last: number, into: RunBall): void {
    into.radius = encloseFixes(this.space, first, Math.min(last + 1, this.lastLeg), into.center);
    let leg = first;
    while (leg <= last && this.isJoined(leg)) leg++;
    into.isUnbroken = leg > last;
  }

  scan(probe: Probe, first: number, last: number, into: Stretches): void {
    const isLaidOut = this.blocks[(first - this.firstLeg) >> BLOCK_BITS] !== undefined;
    if (isLaidOut || this.tree.sideOf(probe, first) !== 'inside')
      return this.blockOf(first).findInside(probe, first, last, into);
    probe.effort += last - first;
    for (let fix = first; fix <= last; fix++) {
      const start = fix;
      while (fix <= last && this.isLeg(fix)) fix++;
      if (fix > start) into.append(start, 0, fix - 1, 1);
      else if (!this.isLeg(fix - 1)) into.push(fix, 0, fix, 0);
    }
  }

  blockOf(leg: number): Block {
    const index = (leg - this.firstLeg) >> BLOCK_BITS;
    return (this.blocks[index] ??= this.layOut(this.firstLeg + (index << BLOCK_BITS)));
  }

  private layOut(first: number): Block {
    const last = Math.min(this.lastLeg, first + (1 << BLOCK_BITS) - 1);
    return new Block(this.space, first, last, (fix) => this.isLeg(fix));
  }
}
