import { velocityAt } from './exact/quadratic.js';
import { Real } from './exact/real.js';
import {
  compareDirections,
  cross,
  difference,
  dot,
  EAST,
  reversed,
  type Vector,
} from './exact/vector.js';
import { append, countWhile } from './lists.js';
import type { Junction, Link } from './trace.js';

// Half-edge 2i runs along link i, and 2i + 1 against it. Each has its cell on its left.

/** A straight way out to infinity. */
interface Exit {
  readonly point: Vector;
  readonly direction: Vector;
}

/** How a half-edge sets out from a vertex: as t · velocity + t² · bend. */
interface Departure {
  readonly half: number;
  readonly velocity: Vector;
  readonly bend: Vector;
}

/** The order of the edges around each vertex, with infinity as one more. */
export class HalfEdges {
  /** The half-edges that leave each vertex, counterclockwise. */
  readonly fans = new Map<Junction, number[]>();
  /** The half-edges that run to infinity, counterclockwise. */
  readonly exits: (Exit & { readonly half: number })[] = [];
  /** The half-edge that follows each one around its cell. */
  readonly next: Uint32Array;

  constructor(readonly links: readonly Link[]) {
    const departures = new Map<Junction, Departure[]>();
    for (let half = 0; half < 2 * links.length; half++) {
      const {
        bisector: { path },
        from,
        to,
        start,
        end,
      } = links[half >> 1];
      const [junction, t] = half & 1 ? [to, end] : [from, start];
      const forward = velocityAt(path, t ?? Real.ZERO);
      const velocity = half & 1 ? reversed(forward) : forward;
      if (!junction)
        this.exits.push({ half: half ^ 1, point: path[0], direction: reversed(velocity) });
      else append(departures, junction, { half, velocity, bend: path[2] });
    }

    this.next = new Uint32Array(2 * links.length);
    for (const [junction, list] of departures) {
      const fan = (list.length > 2 ? list.sort(compareDepartures) : list).map(({ half }) => half);
      this.fans.set(junction, fan);
      fan.forEach((half, i) => this.follow(half ^ 1, fan[(i || fan.length) - 1]));
    }
    this.exits.sort(compareExits);
    this.exits.forEach(({ half }, i, exits) =>
      this.follow(half, exits[(i + 1) % exits.length].half ^ 1),
    );
  }

  trackOf(half: number): number {
    const { left, right } = this.links[half >> 1];
    return (half & 1 ? right : left).track;
  }

  /** A half-edge of the cell in which the level line through `point` ends, or one past the last. */
  farEastOf(point: Vector): number {
    const { exits, next } = this;
    const before = countWhile(exits, (exit) => compareExits(exit, { point, direction: EAST }) < 0);
    return exits.at(before - 1)?.half ?? next.length;
  }

  private follow(half: number, next: number): void {
    if (this.trackOf(half) !== this.trackOf(next)) {
      throw new Error(
        `The diagram is inconsistent where edges ${half >> 1} and ${next >> 1} meet.`,
      );
    }
    this.next[half] = next;
  }
}

/** Of two parallel exits, the one on the left is the later. */
function compareExits(a: Exit, b: Exit): number {
  return (
    compareDirections(a.direction, b.direction) ||
    -cross(a.direction, difference(b.point, a.point)).sign()
  );
}

function compareDepartures(a: Departure, b: Departure): number {
  const order = compareDirections(a.velocity, b.velocity);
  if (order !== 0) return order;
  const [first, second] = [a, b].map(graphOf);
  return first[0].compare(second[0]) || first[1].compare(second[1]);
}

/** The coefficients of x² and x³ in the curve's height above its tangent. They fix a parabola. */
function graphOf({ velocity, bend }: Departure): [Real, Real] {
  const speedSquared = dot(velocity, velocity);
  const square = cross(velocity, bend).over(speedSquared.times(speedSquared.sqrt()));
  const slowing = dot(velocity, bend).over(speedSquared.times(speedSquared.sqrt()));
  return [square, Real.TWO.times(square).times(slowing).negated()];
}
