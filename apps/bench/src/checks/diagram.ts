import type { Diagram } from '@tmtb/voronoi';
import { randomLcg } from 'd3-random';
import type { TrackSet } from 'tmtb';
import { boundingBox } from '../measure.js';
import { distancesFrom } from './scan.js';

const SAMPLES = 200;

/**
 * Throws unless plain scans agree with a diagram: at points of the tracks' box and far around it,
 * and on a sample of its edges.
 */
export function verifyDiagram(tracks: TrackSet, diagram: Diagram): void {
  const [left, bottom, right, top] = boundingBox(tracks.coords);
  const size = Math.max(right - left, top - bottom);
  const demandFarthest = (x: number, y: number, owners: readonly number[]): void => {
    const distances = distancesFrom(tracks, x, y);
    const greatest = distances.reduce((a, b) => Math.max(a, b));
    const slack = 1e-12 * (size + Math.abs(x) + Math.abs(y));
    const wrong = owners.find((track) => !(distances[track] >= greatest - slack));
    if (wrong !== undefined) throw new Error(`Track ${wrong} is not the farthest from ${x}, ${y}.`);
  };

  const { cells, edges } = diagram;
  const random = randomLcg(1);
  for (let i = 0; i < SAMPLES; i++) {
    const spread = size * (i % 2 === 0 ? 1 : 100 ** random());
    const x = (left + right) / 2 + spread * (random() - 0.5);
    const y = (bottom + top) / 2 + spread * (random() - 0.5);
    demandFarthest(x, y, [cells[diagram.locate([x, y])].track]);
    if (edges.length === 0) continue;

    const {
      origin,
      direction,
      bend,
      range,
      cells: sides,
    } = edges[Math.floor(random() * edges.length)];
    const [from, to] = range.map((t) => (Number.isFinite(t) ? t : Math.sign(t) * size));
    const t = from + random() * (to - from);
    const [edgeX, edgeY] = origin.map((at, axis) => at + t * direction[axis] + t * t * bend[axis]);
    demandFarthest(
      edgeX,
      edgeY,
      sides.map((cell) => cells[cell].track),
    );
  }
}
