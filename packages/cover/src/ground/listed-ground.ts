import type { Chart, Space } from '@tmtb/geom/internal';
import type { Clock } from '@tmtb/search/internal';
import { isWithin } from '../distances.js';
import { bitsOf } from '../sets/bits.js';
import { weightOf, type Ground, type Scout } from './ground.js';

/** New sites stand only at these points. */
export function listedGround(space: Space, points: readonly Chart[], clock: Clock): Ground {
  return {
    smallestBall(tracks, ceiling) {
      let best: ReturnType<Ground['smallestBall']>;
      for (const chart of points) {
        const toBeat = best?.radius ?? ceiling;
        let radius = 0;
        for (let i = 0; i < tracks.length && radius < toBeat; i++)
          radius = Math.max(radius, chart.distanceTo(tracks[i], radius, toBeat));
        if (radius < toBeat) best = { center: [...chart.center], radius };
      }
      return best;
    },
    scout: (limit) => scoutAmong(space, points, limit, clock),
  };
}

function scoutAmong(space: Space, points: readonly Chart[], limit: number, clock: Clock): Scout {
  const known = new Map<number, number[]>();
  const pointsServing = (track: number): number[] => {
    let found = known.get(track);
    if (found) return found;
    clock.check();
    found = [...points.keys()].filter((i) => isWithin(space, points[i], track, limit));
    known.set(track, found);
    return found;
  };
  return {
    placeFor: (track) => points.find((chart) => isWithin(space, chart, track, limit))?.center,
    survey(demand, collector) {
      clock.check();
      const served = points.map((): number[] => []);
      demand.tracks.forEach((track, member) => {
        for (const point of pointsServing(track)) served[point].push(member);
      });
      served.forEach((members, point) => {
        const [bits, weight] = [bitsOf(demand.tracks.length, members), weightOf(demand, members)];
        collector.moveOn?.();
        if (collector.wants(bits, weight)) collector.take(points[point].center, bits, weight);
      });
    },
  };
}
