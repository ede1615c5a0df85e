import type { Visit } from '@tmtb/core/internal';
import { PartEnds, positionsIn, type Point, type Space } from '@tmtb/geom/internal';
import { Path } from './path.js';
import { Probe } from './probe.js';
import { Stretches } from './stretches.js';
import { measuringError } from './tolerance.js';

/**
 * Each track's visits to a ball, in the order of its fixes. A track moves evenly along each leg, and
 * a break between parts ends a visit. A track that touches the ball within tolerance has a visit.
 *
 * @example
 * visitsTo(euclideanSpace(toTrackSet([[[-5, 0], [5, 0]]])), { center: [0, 0], radius: 1 });
 * // [[{ fixes: 0 }]]
 */
export function visitsTo(space: Space, ball: { center: Point; radius: number }): Visit[][] {
  return mapVisits(space, ball, (inside, i) => visitOf(inside, i, space.tracks.times));
}

/** A point of a track: this fraction of the way from a fix to the next. */
export interface Position {
  readonly leg: number;
  readonly fraction: number;
}

export interface Span {
  readonly from: Position;
  readonly to: Position;
}

/** Where each of those visits begins and ends. */
export function visitSpansTo(space: Space, ball: { center: Point; radius: number }): Span[][] {
  return mapVisits(space, ball, (inside, i) => ({
    from: { leg: inside.firstLeg(i), fraction: inside.firstFraction(i) },
    to: { leg: inside.lastLeg(i), fraction: inside.lastFraction(i) },
  }));
}

/** For each ball, the visits of its own tracks. */
export function visitsOfMembers(
  space: Space,
  balls: readonly { center: Point; radius: number; tracks: readonly number[] }[],
): Visit[][][] {
  const ends = new PartEnds(space.tracks);
  const describe = (inside: Stretches, i: number): Visit => visitOf(inside, i, space.tracks.times);
  return balls.map((ball) => mapVisits(space, ball, describe, ball.tracks, ends));
}

function mapVisits<T>(
  space: Space,
  ball: { center: Point; radius: number },
  describe: (inside: Stretches, i: number) => T,
  tracks: readonly number[] = positionsIn(space.tracks),
  ends = new PartEnds(space.tracks),
): T[][] {
  const probe = new Probe(space).moveTo(ball.center);
  const error = measuringError(space, ball.radius);
  const touching = ball.radius + space.tolerance(ball.radius);
  const inside = new Stretches();
  return tracks.map((track) => {
    const distance = probe.chart.distanceTo(track, ball.radius, 2 * touching);
    if (distance > touching) return [];
    const path = new Path(space, track, (fix) => !ends.has(fix));
    probe.resize(Math.max(ball.radius, distance) + 2 * error, error);
    inside.count = 0;
    path.findInside(probe, path.firstLeg, path.lastLeg, inside);
    return Array.from({ length: inside.count }, (_, i) => describe(inside, i));
  });
}

export function visitOf(stretches: Stretches, i: number, times?: Float64Array): Visit {
  const [first, from] = [stretches.firstLeg(i), stretches.firstFraction(i)];
  const [last, to] = [stretches.lastLeg(i), stretches.lastFraction(i)];
  const fixes = last + Math.floor(to) - (first + Math.ceil(from)) + 1;
  const [enter, leave] = times ? [timeAt(times, first, from), timeAt(times, last, to)] : [NaN, NaN];
  return Number.isNaN(enter + leave) ? { fixes } : { enter, leave, fixes };
}

/** @param origin Taken off first, since a time counted from 1970 has few digits left for the fraction. */
export function timeAt(times: Float64Array, leg: number, fraction: number, origin = 0): number {
  if (fraction === 0 || fraction === 1) return times[leg + fraction] - origin;
  return times[leg] - origin + fraction * (times[leg + 1] - times[leg]);
}
