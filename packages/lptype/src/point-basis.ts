import { add, distance, dot, subtract, type Point } from '@tmtb/geom';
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
    result = pointBasisOf(admit(result.members, { ...outside, weight: 0 }));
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
function admit(members: readonly Member[], newcomer: Member): Member[] {
  while (members.length > 0) {
    const origin = members[0].point;
    const offset = subtract(newcomer.point, origin);
    const excess = dot(offset, offset) - 2 * dot(offset, meanFrom(origin, [...members, newcomer]));
    if (excess <= 0) break;
    const { shares, heightSquared } = project(offset, members);

    // Infinite if the newcomer lies in the hull: then a member must leave.
    let step = excess / (2 * heightSquared);
    let leaving = -1;
    for (const [i, { weight }] of members.entries()) {
      if (shares[i] > 0 && weight / shares[i] <= step) [step, leaving] = [weight / shares[i], i];
    }
    newcomer = { ...newcomer, weight: newcomer.weight + step };
    members = members
      .map((member, i) => ({ ...member, weight: Math.max(0, member.weight - step * shares[i]) }))
      .filter((_, i) => i !== leaving);
    if (leaving < 0) break;
  }
  return [...members, newcomer];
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
  const reduce = (vector: Point): { rest: number[]; along: number[] } => {
    const rest = [...vector];
    const along = axes.map(() => 0);
    for (let pass = 0; pass < 2; pass++) {
      for (const [i, axis] of axes.entries()) {
        const share = dot(rest, axis) / dot(axis, axis);
        for (let k = 0; k < rest.length; k++) rest[k] -= share * axis[k];
        along[i] += share;
      }
    }
    return { rest, along };
  };
  const edges = members.slice(1).map(({ point }) => {
    const { rest, along } = reduce(subtract(point, members[0].point));
    axes.push(rest);
    return along;
  });

  const { rest, along: shares } = reduce(offset);
  for (let j = edges.length - 1; j > 0; j--) {
    for (let i = 0; i < j; i++) shares[i] -= shares[j] * edges[j][i];
  }
  return {
    shares: [1 - shares.reduce((sum, share) => sum + share, 0), ...shares],
    heightSquared: axes.length < offset.length ? dot(rest, rest) : 0,
  };
}

/** The weighted mean relative to `origin`, which keeps its digits when coordinates are large. */
function meanFrom(origin: Point, members: readonly Member[]): number[] {
  return origin.map((start, axis) =>
    members.reduce((sum, { point, weight }) => sum + weight * (point[axis] - start), 0),
  );
}
