import { distanceToTrack, metresToTrack } from '@tmtb/oracles';
import { expect, it } from 'vitest';
import { explain, sausageDrawing } from '../src/index.js';

// prettier-ignore
const TRACKS = [[[8, 47], [8.1, 47]], [[8, 47.03], [8.1, 47.02]]];

it.each([
  ['in the plane', false, distanceToTrack],
  ['on the Earth', true, metresToTrack],
])('outlines the points at τ from the track %s', (_, geographic, distanceTo) => {
  const result = explain(TRACKS, { method: 'approx', geographic });
  const { tau, rings, ghosts } = sausageDrawing(result);
  expect([rings.length, ghosts.length]).toEqual([1, 25]);
  for (const point of rings[0]) {
    expect(distanceTo(point, TRACKS[result.sausage!.track]) / tau).toBeCloseTo(1, 4);
  }
});

it('needs the approx method', () => {
  expect(() => sausageDrawing(explain(TRACKS))).toThrow(/approx/);
});
