import { distance, roundingError, type Point, type Space } from '@tmtb/geom/internal';
import { curvedCrossing } from './curved-leg.js';
import { embeddedDimension, type Probe } from './probe.js';
import { RunTree, type Leaves, type RunBall } from './run-tree.js';
import type { Stretches } from './stretches.js';

/** The bulge of a fix that is not joined to the next. */
const NO_LEG = -1;
/** A leaf holds 2 to this power legs. */
const LEAF_BITS = 3;

/** Consecutive legs of a track, laid out in flat space. They are numbered as in the track set. */
export class Block implements Leaves {
  private readonly dimension: number;
  /** The start of each leg, and then the end of the last. */
  private readonly points: Float64Array;
  /** No less than each leg's true length. */
  private readonly lengths: Float64Array;
  /** How far each leg can be from the point that is the same fraction along its chord. */
  private readonly bulges: Float64Array;
  /** Whether no leg leads to the first fix. */
  private readonly startsPart: boolean;
  private readonly tree: RunTree;
  /** What `dropPerpendicular` found: the fraction along the chord's line, and that chord's length. */
  private foot = 0;
  private chord = 0;

  /** @param isLeg Whether a leg leads from this fix to the next. */
  constructor(
    { tracks, gauge }: Space,
    readonly firstLeg: number,
    readonly lastLeg: number,
    isLeg: (fix: number) => boolean,
  ) {
    const dimension = (this.dimension = embeddedDimension({ tracks }));
    const count = lastLeg - firstLeg + 1;
    const points = (this.points = new Float64Array((count + 1) * dimension));
    this.lengths = new Float64Array(count);
    this.bulges = new Float64Array(count).fill(NO_LEG);
    this.startsPart = !isLeg(firstLeg - 1);

    const [given, embedded] = [new Float64Array(tracks.dimension), new Float64Array(dimension)];
    for (let i = 0; i <= count; i++) {
      // With no leg after the last fix, that fix stands in for the end.
      const fix = firstLeg + i - +(i === count && !isLeg(lastLeg));
      for (let axis = 0; axis < given.length; axis++)
        given[axis] = tracks.coords[fix * given.length + axis];
      gauge.embed(given, embedded);
      for (let axis = 0; axis < dimension; axis++) points[i * dimension + axis] = embedded[axis];
      if (i === 0 || !isLeg(firstLeg + i - 1)) continue;
      let squared = 0;
      for (let axis = 0; axis < dimension; axis++)
        squared += (embedded[axis] - points[(i - 1) * dimension + axis]) ** 2;
      const chord = Math.sqrt(squared);
      const length = Math.max(chord, gauge.longestDistance(chord));
      this.lengths[i - 1] = length + roundingError(length);
      // By Stewart's theorem, for any curve of this length that is travelled evenly.
      this.bulges[i - 1] = Math.sqrt((length - chord) * (length + chord)) / 2;
    }
    this.tree = new RunTree(this, LEAF_BITS, dimension);
  }

  /** Adds, in order, the stretches of these legs that are inside the ball. */
  findInside(probe: Probe, first: number, last: number, into: Stretches): void {
    if (last - first < 1 << LEAF_BITS) this.scan(probe, first, last, into);
    else this.tree.findInside(probe, first, last, into);
  }

  pointOf(fix: number): number[] {
    const { points, dimension } = this;
    const point: number[] = [];
    for (let at = (fix - this.firstLeg) * dimension; point.length < dimension; at++)
      point.push(points[at]);
    return point;
  }

  lengthOf(leg: number): number {
    return this.lengths[leg - this.firstLeg];
  }

  bulgeOf(leg: number): number {
    return this.bulges[leg - this.firstLeg];
  }

  /** By how much a leg's chord can misjudge its distance from a centre that is `radius` away. */
  misjudgementOf(leg: number, radius: number): number {
    const bulge = this.bulgeOf(leg);
    if (bulge <= 0) return 0;
    const chord = distance(this.pointOf(leg), this.pointOf(leg + 1));
    return misjudgement(bulge, chord, radius);
  }

  /** The scalar product of a leg's chord with a vector. */
  along(way: Point, leg: number): number {
    const { points, dimension } = this;
    let product = 0;
    for (let axis = 0, at = (leg - this.firstLeg) * dimension; axis < dimension; axis++, at++)
      product += way[axis] * (points[at + dimension] - points[at]);
    return product;
  }

  /** The chord from the probe's centre to a fix. */
  chordTo(probe: Probe, fix: number): number {
    return probe.chordTo(this.points, (fix - this.firstLeg) * this.dimension);
  }

  /** No chord from the probe's centre to a point of this leg is shorter. */
  chordAtLeast(probe: Probe, leg: number): number {
    const i = leg - this.firstLeg;
    if (this.bulges[i] === NO_LEG) return this.chordTo(probe, leg);
    const across = this.dropPerpendicular(probe, i);
    const beyond = Math.max(0, -this.foot, this.foot - 1) * this.chord;
    return Math.hypot(across, beyond) - this.bulges[i];
  }

  enclose(firstLeg: number, lastLeg: number, into: RunBall): void {
    const { points, bulges, dimension } = this;
    const { center } = into;
    const first = firstLeg - this.firstLeg;
    const end = lastLeg - this.firstLeg + 1;
    for (let axis = 0; axis < dimension; axis++)
      center[axis] = (points[first * dimension + axis] + points[end * dimension + axis]) / 2;
    let farthest = 0;
    let bulge = 0;
    into.isUnbroken = true;
    for (let i = first; i <= end; i++) {
      let squared = 0;
      for (let axis = 0; axis < dimension; axis++)
        squared += (points[i * dimension + axis] - center[axis]) ** 2;
      if (squared > farthest) farthest = squared;
      if (i === end) break;
      if (bulges[i] > bulge) bulge = bulges[i];
      if (bulges[i] === NO_LEG) into.isUnbroken = false;
    }
    const radius = Math.sqrt(farthest);
    into.radius = radius + bulge + roundingError(radius);
  }

  scan(probe: Probe, firstLeg: number, lastLeg: number, into: Stretches): void {
    const { points, lengths, bulges, dimension } = this;
    const { inner, outer } = probe;
    probe.effort += lastLeg - firstLeg + 2;
    let i = firstLeg - this.firstLeg;
    let toEnd = probe.chordTo(points, i * dimension);
    for (let leg = firstLeg; leg <= lastLeg; leg++, i++) {
      const toStart = toEnd;
      toEnd = probe.chordTo(points, (i + 1) * dimension);
      const bulge = bulges[i];
      if (bulge === NO_LEG) {
        const isLone = i === 0 ? this.startsPart : bulges[i - 1] === NO_LEG;
        if (isLone && toStart <= outer) this.addLoneFix(probe, i, toStart, into);
      } else if (toStart + bulge <= inner && toEnd + bulge <= inner) {
        into.append(leg, 0, leg, 1);
      } else if (toStart + toEnd - lengths[i] <= 2 * outer) {
        this.addCrossing(probe, i, toStart, toEnd, into);
      }
    }
  }

  private addLoneFix(probe: Probe, i: number, chord: number, into: Stretches): void {
    const fix = this.firstLeg + i;
    if (chord <= probe.inner || curvedCrossing(probe, fix, fix)) into.push(fix, 0, fix, 0);
  }

  private addCrossing(
    probe: Probe,
    i: number,
    toStart: number,
    toEnd: number,
    into: Stretches,
  ): void {
    const { inner, outer } = probe;
    const across = this.dropPerpendicular(probe, i);
    const { foot, chord } = this;
    const bulge = this.bulges[i];
    const leg = this.firstLeg + i;
    if (across - bulge > outer) return;
    if (outer - inner + misjudgement(bulge, chord, outer) > probe.error) {
      const crossing = curvedCrossing(probe, leg, leg + 1);
      if (crossing) into.append(leg, crossing[0], leg, crossing[1]);
      return;
    }
    const [startsInside, endsInside] = [toStart <= outer, toEnd <= outer];
    if (!startsInside && !endsInside && (across > outer || foot <= 0 || foot >= 1)) return;
    const half = Math.sqrt(Math.max(0, (outer - across) * (outer + across))) / chord;
    const from = startsInside ? 0 : Math.min(1, Math.max(0, foot - half));
    const to = endsInside ? 1 : Math.min(1, Math.max(0, foot + half));
    into.append(leg, from, leg, to);
  }

  /** The distance from the centre to the line through a leg's ends. */
  private dropPerpendicular({ point }: Probe, i: number): number {
    const { points, dimension } = this;
    const start = i * dimension;
    let along = 0;
    let lengthSquared = 0;
    for (let axis = 0, at = start; axis < dimension; axis++, at++) {
      const step = points[at + dimension] - points[at];
      along += step * (point[axis] - points[at]);
      lengthSquared += step * step;
    }
    const foot = (this.foot = lengthSquared > 0 ? along / lengthSquared : 0);
    this.chord = Math.sqrt(lengthSquared);
    let squared = 0;
    for (let axis = 0, at = start; axis < dimension; axis++, at++)
      squared += (points[at] - point[axis] + foot * (points[at + dimension] - points[at])) ** 2;
    return Math.sqrt(squared);
  }
}

/**
 * By how much a chord can misjudge its leg's distance from a centre that is `radius` away. The leg
 * bulges upwards, almost at a right angle to the way to the centre, so that is far less than the bulge.
 */
function misjudgement(bulge: number, chord: number, radius: number): number {
  if (bulge === 0) return 0;
  const curvature = (8 * bulge) / chord ** 2;
  return bulge * Math.min(1, curvature * (radius + 2 * chord) + bulge / radius);
}
