import { fixAt, norm, roundingError, type Space } from '@tmtb/geom/internal';
import { curvedCrossing } from './curved-leg.js';
import { embeddedDimension, type Probe } from './probe.js';
import { LEAF_BITS, RunTree } from './run-tree.js';
import type { Stretches } from './stretches.js';

/** The bulge of a fix that is not joined to the next. */
const NO_LEG = -1;

/** One track, laid out to find its stretches inside a ball. Legs are numbered as in the track set. */
export class Path {
  readonly firstLeg: number;
  readonly lastLeg: number;
  private readonly dimension: number;
  private readonly points: Float64Array;
  /** No less than each leg's true length. */
  private readonly lengths: Float64Array;
  /** How far each leg can be from the point that is the same fraction along its chord. */
  private readonly bulges: Float64Array;
  private readonly tree: RunTree;
  /** What `dropPerpendicular` found: the fraction along the chord's line, and that chord's length. */
  private foot = 0;
  private chord = 0;

  /** @param isJoined Whether a leg leads from this fix to the next. */
  constructor(
    private readonly space: Space,
    track: number,
    isJoined: (fix: number) => boolean,
  ) {
    const { tracks, gauge } = space;
    const dimension = (this.dimension = embeddedDimension({ tracks }));
    const first = (this.firstLeg = tracks.offsets[track]);
    this.lastLeg = tracks.offsets[track + 1] - 1;
    const count = this.lastLeg - first + 1;
    const points = (this.points = new Float64Array(count * dimension));
    this.lengths = new Float64Array(count);
    this.bulges = new Float64Array(count).fill(NO_LEG);

    const [given, embedded] = [new Float64Array(tracks.dimension), new Float64Array(dimension)];
    for (let i = 0; i < count; i++) {
      for (let axis = 0; axis < given.length; axis++)
        given[axis] = tracks.coords[(first + i) * given.length + axis];
      gauge.embed(given, embedded);
      for (let axis = 0; axis < dimension; axis++) points[i * dimension + axis] = embedded[axis];
      if (i === 0 || !isJoined(first + i - 1)) continue;
      let squared = 0;
      for (let axis = 0; axis < dimension; axis++)
        squared += (embedded[axis] - points[(i - 1) * dimension + axis]) ** 2;
      const chord = Math.sqrt(squared);
      const length = Math.max(chord, gauge.longestDistance(chord));
      this.lengths[i - 1] = length + roundingError(length);
      // By Stewart's theorem, for any curve of this length that is travelled evenly.
      this.bulges[i - 1] = Math.sqrt((length - chord) * (length + chord)) / 2;
    }
    this.tree = new RunTree(points, dimension, this.bulges);
  }

  /** Adds, in order, the stretches of these legs that are inside the ball. */
  findInside(probe: Probe, firstLeg: number, lastLeg: number, into: Stretches): void {
    const [first, last] = [firstLeg - this.firstLeg, lastLeg - this.firstLeg];
    if (last - first < 1 << LEAF_BITS) return this.scan(probe, first, last, into);
    const height = 32 - Math.clz32((first ^ last) >> LEAF_BITS);
    const node = (this.tree.firstLeaf + (first >> LEAF_BITS)) >> height;
    this.descend(probe, node, height, first, last, into);
  }

  /** Whether a leg of this track leads from this fix to the next. */
  isLeg(fix: number): boolean {
    return (
      fix >= this.firstLeg && fix < this.lastLeg && this.bulges[fix - this.firstLeg] !== NO_LEG
    );
  }

  /** Whether a straight line is enough to show that a fix is outside the ball. */
  isOutside(probe: Probe, fix: number): boolean {
    probe.effort++;
    return probe.chordTo(this.points, (fix - this.firstLeg) * this.dimension) > probe.outer;
  }

  /**
   * Whether the track covers this distance in any `duration` that it spends on these
   * legs. It may say no when unsure: it takes the least speed along the way from first to last.
   */
  alwaysCovers(
    distance: number,
    duration: number,
    times: Float64Array,
    firstLeg: number,
    lastLeg: number,
  ): boolean {
    const { points, bulges, dimension } = this;
    const [first, last] = [firstLeg - this.firstLeg, lastLeg - this.firstLeg];
    if (bulges[last] === NO_LEG) return false;
    const alongWay = (from: number, to: number): number => {
      let product = 0;
      for (let axis = 0; axis < dimension; axis++) {
        const way = points[(last + 1) * dimension + axis] - points[first * dimension + axis];
        product += way * (points[to * dimension + axis] - points[from * dimension + axis]);
      }
      return product;
    };
    const whole = Math.sqrt(alongWay(first, last + 1));
    if (first === last) {
      const needed = (distance * (times[lastLeg + 1] - times[lastLeg])) / duration;
      if (needed > this.lengths[first]) return false;
      // The chord of a long geodesic is too rough a bound.
      const { space } = this;
      const [start, end] = [fixAt(space.tracks, firstLeg), fixAt(space.tracks, firstLeg + 1)];
      return whole >= needed || norm(space.chartAt(start).offsetOf(end)) >= needed;
    }
    let [slowest, bulge] = [Infinity, 0];
    for (let i = first, leg = firstLeg; i <= last; i++, leg++) {
      slowest = Math.min(slowest, alongWay(i, i + 1) / whole / (times[leg + 1] - times[leg]));
      bulge = Math.max(bulge, bulges[i]);
      if (bulges[i] === NO_LEG || !(slowest * duration - 2 * bulge >= distance)) return false;
    }
    return true;
  }

  /** Of these legs, the one that comes nearest to the centre, to within the probe's error. */
  nearestLeg(probe: Probe, firstLeg: number, lastLeg: number): number {
    const atLeast = (leg: number): number => {
      const i = leg - this.firstLeg;
      if (this.bulges[i] === NO_LEG) return probe.chordTo(this.points, i * this.dimension);
      const across = this.dropPerpendicular(probe, i);
      const beyond = Math.max(0, -this.foot, this.foot - 1) * this.chord;
      return Math.hypot(across, beyond) - this.bulges[i];
    };
    const legs = Array.from({ length: lastLeg - firstLeg + 1 }, (_, i) => firstLeg + i);
    const bounds = legs.map(atLeast);
    let [nearest, distance] = [firstLeg, Infinity];
    for (const leg of legs.sort((a, b) => bounds[a - firstLeg] - bounds[b - firstLeg])) {
      if (probe.space.gauge.shortestDistance(bounds[leg - firstLeg]) >= distance - probe.error)
        break;
      const measured = probe.chart.approach(leg).distance;
      if (measured < distance) [nearest, distance] = [leg, measured];
    }
    return nearest;
  }

  private descend(
    probe: Probe,
    node: number,
    height: number,
    first: number,
    last: number,
    into: Stretches,
  ): void {
    const { centers, radii, unbroken, firstLeaf } = this.tree;
    const chord = probe.chordTo(centers, node * this.dimension);
    probe.effort++;
    if (chord - radii[node] > probe.outer) return;
    if (chord + radii[node] <= probe.inner && unbroken[node])
      return this.add(first, 0, last, 1, into);
    if (height === 0) return this.scan(probe, first, last, into);
    const middle = (((2 * node + 1) << (height - 1)) - firstLeaf) << LEAF_BITS;
    if (first < middle)
      this.descend(probe, 2 * node, height - 1, first, Math.min(last, middle - 1), into);
    if (last >= middle)
      this.descend(probe, 2 * node + 1, height - 1, Math.max(first, middle), last, into);
  }

  private scan(probe: Probe, first: number, last: number, into: Stretches): void {
    const { points, lengths, bulges, dimension } = this;
    const { inner, outer } = probe;
    probe.effort += last - first + 2;
    let toEnd = probe.chordTo(points, first * dimension);
    for (let i = first; i <= last; i++) {
      const toStart = toEnd;
      if (i + 1 < bulges.length) toEnd = probe.chordTo(points, (i + 1) * dimension);
      const bulge = bulges[i];
      if (bulge === NO_LEG) {
        const isLone = i === 0 || bulges[i - 1] === NO_LEG;
        if (isLone && toStart <= outer) this.addLoneFix(probe, i, toStart, into);
      } else if (toStart + bulge <= inner && toEnd + bulge <= inner) {
        this.add(i, 0, i, 1, into);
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
    if (across - bulge > outer) return;
    if (outer - inner + misjudgement(bulge, chord, outer) > probe.error) {
      const leg = this.firstLeg + i;
      const crossing = curvedCrossing(probe, leg, leg + 1);
      if (crossing) this.add(i, crossing[0], i, crossing[1], into);
      return;
    }
    const [startsInside, endsInside] = [toStart <= outer, toEnd <= outer];
    if (!startsInside && !endsInside && (across > outer || foot <= 0 || foot >= 1)) return;
    const half = Math.sqrt(Math.max(0, (outer - across) * (outer + across))) / chord;
    const from = startsInside ? 0 : Math.min(1, Math.max(0, foot - half));
    const to = endsInside ? 1 : Math.min(1, Math.max(0, foot + half));
    this.add(i, from, i, to, into);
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

  /** Joins the stretch to the latest one if that ends where it begins. */
  private add(first: number, from: number, last: number, to: number, into: Stretches): void {
    const { firstLeg } = this;
    const latest = into.count - 1;
    const continues =
      from === 0 &&
      latest >= 0 &&
      into.lastLeg(latest) === firstLeg + first - 1 &&
      into.lastFraction(latest) === 1;
    if (continues) into.extend(firstLeg + last, to);
    else into.push(firstLeg + first, from, firstLeg + last, to);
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
