import type { Crew, Steps } from '@tmtb/core/internal';
import type { Districts, Place } from './districts.js';
import type { Scanner } from './scanner.js';
import { ShuffleTest, type Testing } from './shuffle-test.js';

/**
 * Adds to `asGood`, for each site, the labellings of a batch that have some circle which scores as
 * high. That does not depend on the order in which the districts are tried.
 */
export function* asGoodIn(
  testing: Testing,
  scanner: Scanner,
  districts: Districts,
  crew: Crew,
  asGood: number[],
): Steps {
  /** It does no task, so it knows just what the merged districts hold, on any number of threads. */
  const test = new ShuffleTest(scanner, testing);
  const walk = districts.walk(({ tracks }) => test.mayMatter(tracks));
  const underWay: Place[] = [];
  yield* crew.run({
    name: 'scan with shuffles',
    setup: { plan: scanner.plan, ...testing },
    work: new ShuffleTest(scanner, testing).work,
    next() {
      const district = walk.next().value;
      if (!district) return undefined;
      underWay.push(district);
      return { path: district.path, reached: test.reached, ...districts.keepingFor(district) };
    },
    merge({ reached, tiles, kept }) {
      test.learn(reached);
      districts.keep(underWay.shift() as Place, kept);
      // A task that knew less tried more tiles. Every task would have tried those that still matter.
      for (const tile of tiles)
        if (!tile.few || test.mayMatter(tile.few)) districts.meter.count(tile);
    },
  });
  const { length } = testing.scores;
  for (let rank = 0; rank < length; rank++)
    asGood[rank] += test.reached.filter((count) => count >= length - rank).length;
}
