import { ballFromDiagram, farthestDiagram } from '@tmtb/voronoi';
import { peakMegabytes, time } from '../measure.js';
import { tangles, walksPastOneSite } from '../inputs/shapes.js';
import { count, shrunk, type Suite } from '../suite.js';
import { optimumOf } from '../checks/optimum.js';
import { verify } from '../checks/verify.js';

/** Tracks, and segments in each. */
const SIZES = {
  walks: {
    shape: walksPastOneSite,
    sizes: [
      [10, 10],
      [10, 100],
      [10, 1000],
      [100, 100],
    ],
  },
  tangles: {
    shape: tangles,
    sizes: [
      [10, 25],
      [10, 50],
      [10, 100],
      [10, 200],
      [100, 100],
    ],
  },
};

export const voronoi: Suite = {
  title: 'The farthest-trajectory Voronoi diagram of n tracks of k segments',
  heap: 700,
  *rows(shrink) {
    for (const [name, { shape, sizes }] of Object.entries(SIZES)) {
      for (const size of sizes) {
        const [n, k] = size.map((value) => shrunk(value, shrink));
        const tracks = shape(n, k + 1);
        const { ms, result } = time(() => farthestDiagram(tracks));
        verify(tracks, {
          ...ballFromDiagram(tracks, result),
          lowerBound: optimumOf(tracks),
        });
        yield {
          input: `${n} × ${count(k)} ${name}`,
          N: count(n * k),
          'time (ms)': ms,
          vertices: count(result.vertices.length),
          edges: count(result.edges.length),
          cells: count(result.cells.length),
          'peak so far (MB)': peakMegabytes(),
        };
      }
    }
  },
};
