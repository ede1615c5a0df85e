import { ballFromDiagram, farthestDiagram, type Diagram } from '@tmtb/voronoi';
import type { TrackSet } from 'tmtb';
import { verifyDiagram } from '../checks/diagram.js';
import { optimumOf } from '../checks/rule-out.js';
import { verify } from '../checks/verify.js';
import { repairedArches, tangles, walksPastOneSite } from '../inputs/shapes.js';
import {
  overlappingSegments,
  pointsOnCircle,
  sharedRoad,
  shuttles,
  spokes,
  weave,
} from '../inputs/ties.js';
import { peakMegabytes, time } from '../measure.js';
import { count, verdict, type Suite } from '../suite.js';

const DOUBLINGS = [100, 200, 400, 800, 1600];
const MOST_GROWTH = 5;

type Series = [
  name: string,
  shape: (fixes: number) => TrackSet,
  sizes: readonly number[],
  limit?: [fixes: number, seconds: number],
];

const SERIES: Series[] = [
  [
    '10 walks',
    (fixes) => walksPastOneSite(10, fixes / 10),
    [100, 1000, 10_000, 100_000],
    [10_000, 2],
  ],
  ['100 walks', (fixes) => walksPastOneSite(100, fixes / 100), [10_000], [10_000, 2]],
  ['4 tracks on one road', sharedRoad, DOUBLINGS],
  ['4 shuttles on one road', shuttles, DOUBLINGS],
  ['overlapping segments', overlappingSegments, DOUBLINGS],
  ['points on a circle', pointsOnCircle, DOUBLINGS],
  ['spokes', spokes, DOUBLINGS],
  ['arches', (fixes) => repairedArches(fixes / 5), DOUBLINGS],
  ['10 tangles', (fixes) => tangles(10, fixes / 10), DOUBLINGS],
  ['100 tangles', (fixes) => tangles(100, fixes / 100), [10_000], [10_000, 20]],
  ['weave', weave, DOUBLINGS],
];

export const voronoi: Suite = {
  title: 'The farthest-trajectory Voronoi diagram',
  heap: 700,
  *rows() {
    for (const [input, shape, sizes, [timedSize, seconds] = [800, 10]] of SERIES) {
      const isDoubled = sizes === DOUBLINGS;
      let lastMs: number | undefined;
      for (const fixes of sizes) {
        const tracks = shape(fixes);
        const { ms, diagram } = built(tracks);
        verifyDiagram(tracks, diagram);
        verify(tracks, { ...ballFromDiagram(tracks, diagram), lowerBound: optimumOf(tracks) });
        const growth = isDoubled && lastMs ? ms / lastMs : undefined;
        const targets = [
          ...(growth ? [verdict(`≤ ${MOST_GROWTH}×`, growth <= MOST_GROWTH)] : []),
          ...(fixes === timedSize ? [verdict(`${seconds} s`, ms <= 1000 * seconds)] : []),
        ];
        lastMs = ms;
        yield {
          input,
          fixes: count(fixes),
          'time (ms)': ms,
          growth: growth ?? '',
          edges: count(diagram.edges.length),
          'peak so far (MB)': peakMegabytes(),
          targets: targets.join('; '),
        };
      }
    }
  },
};

/** In processor time, and the least of a few runs, since a ratio doubles the noise of a busy machine. */
function built(tracks: TrackSet): { ms: number; diagram: Diagram } {
  let ms = Infinity;
  const { result } = time(() => {
    const before = process.cpuUsage();
    const diagram = farthestDiagram(tracks);
    const { user, system } = process.cpuUsage(before);
    ms = Math.min(ms, (user + system) / 1000);
    return diagram;
  });
  return { ms, diagram: result };
}
