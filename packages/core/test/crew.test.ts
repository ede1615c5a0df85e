import { describe, expect, it } from 'vitest';
import { Crew, finish, finishAsync, Server } from '../src/internal.js';

const TRACKS = { coords: Float64Array.of(3, 5), dimension: 2, offsets: Uint32Array.of(0, 1) };

const workOf = (tracks, factor, onTask = () => {}) =>
  function* (task) {
    yield;
    onTask();
    return (task * factor + tracks.coords[1]) % 1009;
  };

/** Stand-ins that take one order for every `pace` looks, and die in their task after the first `lives`. */
function standIns(kinds, patienceMs = 0) {
  const seen = { started: 0, ended: 0, tasks: 0 };
  const start = () =>
    kinds.map(({ pace, lives = Infinity }) => {
      const [orders, replies] = [[], []];
      const onTask = () => {
        if (lives-- <= 0) throw new Error('died');
        seen.tasks++;
      };
      const server = new Server((tracks) => tracks, { mix: (t, f) => workOf(t, f, onTask) });
      let looks = 0;
      seen.started++;
      return {
        send: (order) => orders.push(structuredClone(order)),
        receive() {
          if (++looks % pace > 0) return undefined;
          const reply = replies.shift();
          for (const order of orders.splice(0, 4)) replies.push(server.answer(order));
          return reply;
        },
        end: () => seen.ended++,
      };
    });
  return { seen, threads: { patienceMs, start } };
}

function* twoJobs(threads) {
  const [crew, results] = [new Crew(TRACKS, threads), []];
  for (const factor of [7, 11]) {
    let taken = 0;
    yield* crew.run({
      ...{ name: 'mix', setup: factor, work: workOf(TRACKS, factor) },
      next: () => (taken++ < 100 ? taken : undefined),
      merge: (result) => results.push(result),
    });
  }
  crew.dismiss();
  return results;
}

const EXPECTED = [7, 11].flatMap((factor) =>
  Array.from({ length: 100 }, (_, i) => ((i + 1) * factor + 5) % 1009),
);

describe('a crew', () => {
  it.each([
    ['one quick thread', [{ pace: 1 }]],
    ['threads of unlike speeds', [{ pace: 1 }, { pace: 2 }, { pace: 30 }]],
    ['a thread that dies with a task claimed', [{ pace: 1, lives: 3 }]],
  ])('merges the same results in the same order with %s', (_, kinds) => {
    const { seen, threads } = standIns(kinds);
    expect(finish(twoJobs(threads))).toEqual(EXPECTED);
    expect(seen.tasks).toBeGreaterThan(2);
    expect(seen.ended).toBe(kinds.length);
  });

  it('does all itself if no thread starts, or none ever answers', async () => {
    for (const threads of [undefined, standIns([]).threads, standIns([{ pace: 1e9 }]).threads])
      expect(await finishAsync(twoJobs(threads))).toEqual(EXPECTED);
  });

  it('starts no thread for work that ends within its patience', () => {
    const { seen, threads } = standIns([{ pace: 1 }], 1e9);
    finish(twoJobs(threads));
    expect(seen.started).toBe(0);
  });
});
