// The claims are only as well tested as their oracle is sharp, so it is held to the slower ones.
import { bruteForceParts, metresToTrack, Random, range } from '@tmtb/oracles';
import { ANYWHERE, distancesFrom, drawScene, earth, plane, rivalTo } from '@tmtb/oracles/claims';
import { expect, test } from 'vitest';

const scenes = (count, worldOf) =>
  range(count, (seed) => new Random(seed)).map((random) =>
    drawScene(random, worldOf(random), 3, 5),
  );

test.each([
  ['in the plane', plane, 1e-9],
  ['on the Earth', (random) => earth(random, [300]), 1e-5],
])(
  '%s, a witness is found just above the least radius, and none just below',
  (_, worldOf, margin) => {
    scenes(60, worldOf).forEach((scene, i) => {
      const { world, sketch } = scene;
      const least = bruteForceParts(sketch, i % 2);
      const hasWitness = (radius) => {
        const circle = { center: world.home, radius: radius * world.unit };
        return rivalTo(scene, ANYWHERE, circle, sketch.length - (i % 2)) !== undefined;
      };
      expect([hasWitness(least - margin), hasWitness(least + margin)]).toEqual([false, true]);
    });
  },
);

test('distances on the Earth are those of a search along each geodesic', () => {
  for (const scene of scenes(30, earth)) {
    const { world, segments } = scene;
    distancesFrom(scene, world.home).forEach((distance, track) => {
      const searched = segments[track].map((segment) => metresToTrack(world.home, segment));
      expect(Math.abs(distance - Math.min(...searched))).toBeLessThan(world.rounding / 10);
    });
  }
});
