import type { Clock } from '@tmtb/search/internal';
import { BallIndex } from '../ball-index.js';
import type { Place, Rule } from '../rule.js';
import { bitsOf } from '../sets/bits.js';
import { weightOf, type Ground, type Scout } from './ground.js';

/** New sites stand only at these points. */
export function listedGround(rule: Rule, points: readonly Place[], clock: Clock): Ground {
  const index = new BallIndex(points);
  return {
    smallestBall(tracks, ceiling) {
      let best: ReturnType<Ground['smallestBall']>;
      const distinct = [...new Set(tracks.map((track) => rule.twins[track]))];
      for (const place of points) {
        const toBeat = best?.radius ?? ceiling;
        let radius = 0;
        for (let i = 0; i < distinct.length && radius < toBeat; i++)
          radius = Math.max(radius, rule.radiusFor(place, distinct[i], toBeat));
        if (radius < toBeat) best = { center: [...place.chart.center], radius };
      }
      return best;
    },
    scout: (limit) => scoutAmong(rule, points, index, limit, clock),
  };
}

function scoutAmong(
  rule: Rule,
  points: readonly Place[],
  index: BallIndex,
  limit: number,
  clock: Clock,
): Scout {
  const near = (track: number): number[] => rule.placesNear(track, index, limit);
  const known = new Map<number, number[]>();
  const pointsServing = (track: number): number[] => {
    let found = known.get(track);
    if (found) return found;
    clock.check();
    found = near(track).filter((i) => rule.serves(points[i], track, limit));
    known.set(track, found);
    return found;
  };
  return {
    placeFor: (track) =>
      near(track)
        .map((i) => points[i])
        .find((place) => rule.serves(place, track, limit))?.chart.center ?? 'none',
    survey(demand, collector) {
      clock.check();
      const served = points.map((): number[] => []);
      demand.tracks.forEach((track, member) => {
        for (const point of pointsServing(track)) served[point].push(member);
      });
      served.forEach((members, point) => {
        const [bits, weight] = [bitsOf(demand.tracks.length, members), weightOf(demand, members)];
        collector.moveOn?.();
        if (collector.wants(bits, weight)) collector.take(points[point].chart.center, bits, weight);
      });
    },
  };
}
