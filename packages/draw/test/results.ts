import type { Result } from '@tmtb/core/internal';
import { euclideanSpace, toTrackSet } from '@tmtb/geom';
import { earthSpace } from '@tmtb/earth';
import { range } from '@tmtb/oracles';
import { randomLcg } from 'd3-random';

interface Options {
  geographic?: boolean;
  ids?: string[];
  skip?: number;
  breaks?: number[];
}

export const HOSTILE = `</script><!--<img src=x onerror="window.attacked=1">&amp;]]>'`;

/** The ball about any centre that touches all but `skip` tracks. Drawing needs no best one. */
export function resultAt(center: number[], lists: number[][][], options: Options = {}): Result {
  const { geographic, ids, skip = 0, breaks } = options;
  const tracks = { ...toTrackSet(lists), breaks: breaks && Uint32Array.from(breaks) };
  const chart = (geographic ? earthSpace : euclideanSpace)(tracks).chartAt(center);
  const approaches = lists.map((_, track) => chart.approach(chart.nearestSegment(track)));
  const radius = approaches.map(({ distance }) => distance).sort((a, b) => b - a)[skip];
  const touches = approaches.map(({ point, distance }, track) => ({
    id: ids?.[track] ?? String(track),
    point,
    distance,
    binding: distance === radius,
    skipped: distance > radius,
    time: Date.UTC(2024, 4, 1, track % 24),
  }));
  const unit = geographic ? 'm' : 'input';
  return { center, radius, lowerBound: radius, proven: true, unit, tracks, touches };
}

/** Seeded random walks that start within one step of `start`. */
export function walks(count: number, fixes: number, start = [0, 0], step = 1): number[][][] {
  const random = randomLcg(7);
  return range(count, () => {
    let [x, y] = start;
    return range(fixes, () => [(x += step * (random() - 0.5)), (y += step * (random() - 0.5))]);
  });
}

/** Three tracks of 50 km that miss one spot by 5 m, 3 m and 2 m. */
export function tinyBall(ids?: string[]): Result {
  const metre = 1 / 111_000;
  // prettier-ignore
  const tracks = [
    [[-0.25, 0.1], [0, 5 * metre], [0.25, 0.1]],
    [[-0.25, -0.1], [0, -3 * metre], [0.25, -0.1]],
    [[2 * metre, -0.2], [2 * metre, 0.2]],
  ];
  const moved = tracks.map((track) => track.map(([x, y]) => [x + 10, y + 20]));
  return resultAt([10, 20], moved, { geographic: true, ids });
}
