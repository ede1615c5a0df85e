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
  return visitsOfMembers(space, [ball])[0];
}

/** A ball, and the tracks whose visits to it are wanted. Left out, those are all. */
interface Site {
  readonly center: Point;
  readonly radius: number;
  readonly tracks?: readonly number[];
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

/** For each ball, where each of those visits begins and ends. */
export function visitSpansTo(space: Space, balls: readonly Site[]): Span[][][] {
  return mapVisits(space, balls, (inside, i) => ({
    from: { leg: inside.firstLeg(i), fraction: inside.firstFraction(i) },
    to: { leg: inside.lastLeg(i), fraction: inside.lastFraction(i) },
  }));
}

/** For each ball, the visits of each of its tracks. */
export function visitsOfMembers(space: Space, balls: readonly Site[]): Visit[][][] {
  return mapVisits(space, balls, (inside, i) => visitOf(inside, i, space.tracks.times));
}

/** Takes one track after another, so that each is laid out once for all the balls, and then let go. */
function mapVisits<T>(
  space: Space,
  balls: readonly Site[],
  describe: (inside: Stretches, i: number) => T,
): T[][][] {
  const [all, ends, inside] = [
    positionsIn(space.tracks),
    new PartEnds(space.tracks),
    new Stretches(),
  ];
  const probes = balls.map(({ center }) => new Probe(space).moveTo(center));
  const visits = balls.map(({ tracks = all }) => tracks.map((): T[] => []));
  const places = balls.map(({ tracks }) => tracks && new Map(tracks.map((track, i) => [track, i])));
  const ballsOf = all.map((): number[] => []);
  balls.forEach(({ tracks = all }, ball) => tracks.forEach((track) => ballsOf[track].push(ball)));
  for (const track of all) {
    let path: Path | undefined;
    ballsOf[track].forEach((ball) => {
      const [{ radius }, place] = [balls[ball], places[ball]?.get(track) ?? track];
      const [probe, touching] = [probes[ball], radius + space.tolerance(radius)];
      const error = measuringError(space, radius);
      const visitsWithin = (distance: number): number => {
        path ??= new Path(space, track, (fix) => !ends.has(fix));
        inside.count = 0;
        path.findInside(
          probe.resize(distance + 2 * error, error),
          path.firstLeg,
          path.lastLeg,
          inside,
        );
        return inside.count;
      };
      // Once there is a path, it is quicker than the space's index, and leaves that only the grazes.
      if (!path || visitsWithin(radius) === 0) {
        if (path && visitsWithin(touching) === 0) return;
        const distance = probe.chart.distanceTo(track, radius, 2 * touching);
        if (distance > touching) return;
        visitsWithin(Math.max(radius, distance));
      }
      for (let i = 0; i < inside.count; i++) visits[ball][place].push(describe(inside, i));
    });
  }
  return visits;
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
