import { Crew, finish, Server } from '@tmtb/core/internal';
import { euclideanSpace, toTrackSet } from '@tmtb/geom';
import { Random, range } from '@tmtb/oracles';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scanFor, scanJobs } from '../src/internal.js';
import { FEW_TRACKS, Meter } from '../src/size.js';

/** A stand-in for a thread. It takes one order at each look, so that several share the tasks. */
function standIn() {
  const [server, orders] = [new Server(euclideanSpace, scanJobs(undefined)), []];
  return {
    send: (order) => orders.push(structuredClone(order)),
    receive: () => orders[0] && structuredClone(server.answer(orders.shift())),
    end() {},
  };
}

test('the same tiles count towards a refusal on any number of threads', () => {
  const random = new Random(7);
  const tracks = range(16, () => range(2, () => range(2, () => random.uniform(0, 300))));
  const isCase = range(16, (track) => track < 4);
  const count = vi.spyOn(Meter.prototype, 'count');
  onTestFinished(() => count.mockRestore());
  const countedWith = (threads) => {
    count.mockClear();
    const space = euclideanSpace(toTrackSet(tracks));
    const crew = new Crew(space.tracks, threads);
    finish(scanFor(space, isCase, { reach: 5, permutations: 19 }, undefined, crew));
    return count.mock.calls.flatMap(([size]) => (size.tracks <= FEW_TRACKS ? size.pairs : []));
  };
  const alone = countedWith(undefined);
  expect(alone.length).toBeGreaterThan(0);
  expect(countedWith({ patienceMs: 0, start: () => range(3, standIn) })).toEqual(alone);
});
