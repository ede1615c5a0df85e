import { add, distance, dot, subtract, type Point } from '@tmtb/geom/internal';
import { solveLpType } from './lp-type.js';

export interface Member {
  /** The input's position among all inputs. */
  readonly input: number;
  readonly point: Point;
  readonly weight: number;
}

/** Affinely independent points on a sphere whose centre is their weighted mean. */
export interface PointBasis {
  readonly members: readonly Member[];
  readonly center: Point;
  readonly radius: number;
  /** The root of the weighted variance. No point is nearer to all members than that. */
  readonly lowerBound: number;
}

export function pointBasisOf(members: readonly Member[]): PointBasis {
  const origin = members[0].point;
  const mean = meanFrom(origin, members);
  const center = add(origin, mean);
  let variance = 0;
  let radius = 0;
  for (const { point, weight } of members) {
    variance += weight * distance(subtract(point, origin), mean) ** 2;
    radius = Math.max(radius, distance(point, center));
  }
  return { members, center, radius, lowerBound: Math.sqrt(variance) };
}

/**
 * The basis computation for points, as a dual active-set method: polynomial work in each step,
 * where trying subsets would be exponential in the dimension.
 *
 * @param slack How far outside the ball a member that was dropped on the way may stay.
 */
export function extendPointBasis(
  basis: PointBasis,
  input: number,
  point: Point,
  slack: number,
): PointBasis {
  const all = [...basis.members, { input, point, weight: 0 }];
  let result = basis;
  // Readmissions are rare and few. Any beyond this many are left to the solver's next pivot.
  for (let round = 0; round < all.length; round++) {
    const { center, radius } = result;
    const outside = all.findLast((member) => distance(member.point, center) > radius + slack);
    if (!outside) break;
    result = pointBasisOf(admit(result.members, outside));
  }
  return result;
}

/** The basis of a handful of points. */
export function enclosePoints(points: readonly Point[], slack: number): PointBasis {
  return solveLpType({
    size: points.length,
    dimension: points[0].length + 1,
    start: (input) => pointBasisOf([{ input, point: points[input], weight: 1 }]),
    violation: ({ center, radius }, input) => distance(points[input], center) - radius - 2 * slack,
    extend: (basis, input) => extendPointBasis(basis, input, points[input], slack),
  }).basis;
}

/**
 * Shifts weight to the newcomer so that the centre moves at right angles to the members' affine
 * hull, and they stay equally far from it. A member whose weight runs out leaves. It ends when
 * the newcomer is no farther than they are.
 */
function admit(basis: readonly Member[], { input, point }: Member): Member[] {
  const members = basis.map(({ input, point, weight }) => ({ input, point, weight }));
  const newcomer = { input, point, weight: 0 };
  while (members.length > 0) {
    const origin = members[0].point;
    const offset = subtract(point, origin);
    const pulled = dot(offset, meanFrom(origin, members)) + newcomer.weight * dot(offset, offset);
    const excess = dot(offset, offset) - 2 * pulled;
    if (excess <= 0) break;
    const { shares, heightSquared } = project(offset, members);

    // Infinite if the newcomer lies in the hull: then a member must leave.
    let step = excess / (2 * heightSquared);
    let leaving = -1;
    for (let i = 0; i < members.length; i++) {
      if (shares[i] <= 0 || members[i].weight > step * shares[i]) continue;
      step = members[i].weight / shares[i];
      leaving = i;
    }
    newcomer.weight += step;
    for (let i = 0; i < members.length; i++) {
      members[i].weight = Math.max(0, members[i].weight - step * shares[i]);
    }
    if (leaving < 0) break;
    members.splice(leaving, 1);
  }
  members.push(newcomer);
  return members;
}

/**
 * The affine coordinates of the foot of `offset` in the members' hull, and its height above it,
 * both from the first member. By Gram-Schmidt, each step twice so that thin simplices stay exact.
 */
function project(
  offset: Point,
  members: readonly Member[],
): { shares: number[]; heightSquared: number } {
  const axes: Point[] = [];
  const edges: number[][] = [];
  for (let i = 1; i < members.length; i++) {
    const edge = subtract(members[i].point, members[0].point);
    edges.push(removeAlong(axes, edge));
    axes.push(edge);
  }

  const rest = offset.slice();
  const shares = removeAlong(axes, rest);
  let total = 0;
  for (let j = edges.length - 1; j >= 0; j--) {
    for (let i = 0; i < j; i++) shares[i] -= shares[j] * edges[j][i];
    total += shares[j];
  }
  shares.unshift(1 - total);
  return { shares, heightSquared: axes.length < offset.length ? dot(rest, rest) : 0 };
}

/** Takes from `vector` all that lies along some orthogonal axes, and returns how much of each. */
function removeAlong(axes: readonly Point[], vector: number[]): number[] {
  const amounts: number[] = [];
  for (let pass = 0; pass < 2; pass++) {
    for (let i = 0; i < axes.length; i++) {
      const amount = dot(vector, axes[i]) / dot(axes[i], axes[i]);
      for (let k = 0; k < vector.length; k++) vector[k] -= amount * axes[i][k];
      amounts[i] = pass === 0 ? amount : amounts[i] + amount;
    }
  }
  return amounts;
}

/** The weighted mean relative to `origin`, which keeps its digits when coordinates are large. */
function meanFrom(origin: Point, members: readonly Member[]): number[] {
  const mean: number[] = [];
  for (let axis = 0; axis < origin.length; axis++) {
    let sum = 0;
    for (const { point, weight } of members) sum += weight * (point[axis] - origin[axis]);
    mean.push(sum);
  }
  return mean;
}
