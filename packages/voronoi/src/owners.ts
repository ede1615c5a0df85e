import { roundingError } from '@tmtb/geom/internal';
import { squaredRadiusAt, type Bisector } from './bisector.js';
import { pointAt, velocityAt } from './exact/quadratic.js';
import type { Real } from './exact/real.js';
import { difference, dot, NOWHERE, reversed, turnedLeft, type Vector } from './exact/vector.js';
import { byTrack, footOn, type Feature } from './feature.js';
import type { Leaf, Subdivision } from './subdivision.js';

/**
 * A feature's squared distance from a point that is an infinitely small step ε off the bisector:
 * `value + 2ε slope + ε² bend`. Comparing these in turn settles every tie with no special case.
 */
interface Distance {
  readonly feature: Feature;
  readonly value: Real;
  readonly slope: Real;
  readonly bend: Real;
}

/** Decides which stretches of one bisector are edges of the diagram. */
export class Owners {
  /** The last track that proved farther than the generators. It often is again. */
  private objector = -1;
  /** Likewise the last feature that proved nearer than its track's generator. */
  private usurper: Feature | undefined;

  constructor(
    private readonly subdivision: Subdivision,
    private readonly bisector: Bisector,
  ) {}

  /** A quick test in doubles. Where it fails, the point is on no edge of this bisector. */
  mayHold(point: Vector): Leaf | undefined {
    const { generators } = this.bisector;
    const leaf = this.subdivision.leafAt(point);
    if (!generators.every((generator) => leaf.features.includes(generator))) return undefined;
    const [x, y] = [point.x.value, point.y.value];
    const doubt =
      2 * (point.x.error + point.y.error) + roundingError(1 + Math.abs(x) + Math.abs(y));
    const radius = distanceTo(generators[0], x, y);
    if (Math.abs(distanceTo(generators[1], x, y) - radius) > doubt) return undefined;
    for (const features of leaf.tracks) {
      let nearest = Infinity;
      for (const feature of features) nearest = Math.min(nearest, distanceTo(feature, x, y));
      const generates = generators.some(({ track }) => track === features[0].track);
      if (nearest > radius + doubt || (generates && nearest < radius - doubt)) return undefined;
    }
    return leaf;
  }

  /**
   * If the bisector is an edge around `t`, the generator whose track owns its left.
   *
   * The earlier track may own its side by a tie, where other features can be nearest. So an edge
   * belongs to the two features that are nearest on the later track's side.
   */
  leftAt(t: Real): Feature | undefined {
    const { path, generators } = this.bisector;
    const point = pointAt(path, t);
    const leaf = this.mayHold(point);
    if (!leaf) return undefined;
    const radius = squaredRadiusAt(this.bisector, t);
    if (this.isUsurped(leaf, point, radius)) return undefined;
    const leftward = turnedLeft(velocityAt(path, t));
    const left = this.nearestOfEach(leaf, point, leftward, radius);
    const right = left && this.nearestOfEach(leaf, point, reversed(leftward), radius);
    if (!left || !right) return undefined;

    const [earlier, later] = generators;
    const divides = (ofLater: Distance[], ofEarlier: Distance[]): boolean =>
      farthestOf(ofLater) === later &&
      farthestOf(ofEarlier).track === earlier.track &&
      ofLater.some(({ feature }) => feature === earlier);
    return divides(left, right) ? later : divides(right, left) ? earlier : undefined;
  }

  /** The features that are nearest of their tracks at `t`, or tied for it, and as far as any. */
  tiedAt(t: Real): Feature[] {
    const point = pointAt(this.bisector.path, t);
    const radius = squaredRadiusAt(this.bisector, t);
    return this.subdivision
      .leafAt(point)
      .features.filter((feature) => measure(feature, point, NOWHERE)?.value.compare(radius) === 0);
  }

  /** Whether the point is out of a generator's reach, or its track has a nearer feature. */
  private isUsurped({ features }: Leaf, point: Vector, radius: Real): boolean {
    const { generators } = this.bisector;
    if (!generators.every((generator) => measure(generator, point, NOWHERE))) return true;
    const usurps = (feature: Feature): boolean =>
      !generators.includes(feature) &&
      generators.some(({ track }) => track === feature.track) &&
      measure(feature, point, NOWHERE)?.value.compare(radius) === -1;
    if (this.usurper && usurps(this.usurper)) return true;
    const usurper = features.find(usurps);
    this.usurper = usurper ?? this.usurper;
    return usurper !== undefined;
  }

  /** Each track's nearest feature just beside `point`, unless one is farther than `radius`. */
  private nearestOfEach(
    leaf: Leaf,
    point: Vector,
    step: Vector,
    radius: Real,
  ): Distance[] | undefined {
    const nearestOf = (features: readonly Feature[]): Distance | undefined => {
      let nearest: Distance | undefined;
      for (const feature of features) {
        let distance = measure(feature, point, step);
        if (!distance) continue;
        // Sharing the value spares proving, at length, that the generators tie.
        if (this.bisector.generators.includes(feature)) distance = { ...distance, value: radius };
        if (!nearest || compare(distance, nearest) < 0) nearest = distance;
      }
      return nearest && nearest.value.compare(radius) <= 0 ? nearest : undefined;
    };

    const suspect = leaf.tracks.find((features) => features[0].track === this.objector);
    if (suspect && !nearestOf(suspect)) return undefined;
    const distances: Distance[] = [];
    for (const features of leaf.tracks) {
      const nearest = nearestOf(features);
      if (!nearest) {
        this.objector = features[0].track;
        return undefined;
      }
      distances.push(nearest);
    }
    return distances;
  }
}

/** The track that owns the diagram's cell at one point, by looking at every feature. */
export function ownerAt(features: readonly Feature[], point: Vector): number {
  const nearestOf = (own: Feature[]): Distance =>
    own
      .flatMap((feature) => measure(feature, point, NOWHERE) ?? [])
      .reduce((a, b) => (compare(b, a) < 0 ? b : a));
  return farthestOf(byTrack(features).map(nearestOf)).track;
}

/** Nothing for a side that the point does not face. */
function measure(feature: Feature, point: Vector, step: Vector): Distance | undefined {
  const offset = difference(point, feature.at);
  if (feature.kind === 'fix') {
    return { feature, value: dot(offset, offset), slope: dot(offset, step), bend: dot(step, step) };
  }
  const height = dot(offset, feature.normal);
  const climb = dot(step, feature.normal);
  if ((height.sign() || climb.sign()) < 0) return undefined;
  const foot = dot(offset, feature.way);
  const drift = dot(step, feature.way);
  if ((foot.sign() || drift.sign()) < 0 || (foot.compare(feature.length) || drift.sign()) > 0)
    return undefined;
  return {
    feature,
    value: height.times(height),
    slope: height.times(climb),
    bend: climb.times(climb),
  };
}

function compare(a: Distance, b: Distance): number {
  return a.value.compare(b.value) || a.slope.compare(b.slope) || a.bend.compare(b.bend);
}

/** The earliest, among equals. */
function farthestOf(distances: readonly Distance[]): Feature {
  return distances.reduce((a, b) => (compare(b, a) > 0 ? b : a)).feature;
}

function distanceTo(feature: Feature, x: number, y: number): number {
  const foot = footOn(feature, x, y);
  return Math.sqrt(
    (feature.x + foot * feature.dx - x) ** 2 + (feature.y + foot * feature.dy - y) ** 2,
  );
}
