import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { Random } from '@tmtb/oracles';
import { locate, locateAsync } from 'tmtb/locate';
import { scan, scanAsync } from 'tmtb/scan';
import { afterEach, describe, expect, it, vi } from 'vitest';

const built = (name: string) => new URL(`../dist/${name}`, import.meta.url);
const { threads } = await import(built('threads.js').href);

afterEach(() => vi.unstubAllEnvs());

/** Wandering tracks on the Earth, with a fix a minute. One in four is a case. */
function outbreak(tracks: number, fixes: number, step: number) {
  const random = new Random(5);
  return [tracks / 4, (3 * tracks) / 4].map((count) => {
    const coords = [];
    for (let track = 0; track < count; track++) {
      let [x, y, heading] = [
        random.uniform(0, 0.004),
        random.uniform(0, 0.004),
        random.uniform(0, 7),
      ];
      for (let fix = 0; fix < fixes; fix++, heading += random.uniform(-0.3, 0.3))
        coords.push(8 + (x += step * Math.cos(heading)), 47 + (y += step * Math.sin(heading)));
    }
    const offsets = Array.from({ length: count + 1 }, (_, track) => track * fixes);
    const times = Array.from({ length: count * fixes }, (_, fix) => 6e4 * (fix % fixes));
    return { coords, offsets, times, dimension: 2, geographic: true };
  });
}

/**
 * Real threads that start at once. The caller dawdles until some replies have come, so that those
 * threads surely take part. Each is ended after it has given `lives` replies.
 */
function eager(count: number, lives = Infinity) {
  vi.stubEnv('TMTB_THREADS', String(count));
  const seen = { replies: 0 };
  const asleep = new Int32Array(new SharedArrayBuffer(4));
  const watched = (thread) => {
    let [waiting, replies] = [0, 0];
    return {
      ...thread,
      send(order) {
        waiting = 'task' in order ? waiting + 1 : 0;
        thread.send(order);
      },
      receive() {
        let reply = thread.receive();
        while (!reply && waiting > 2 && seen.replies === 0) {
          Atomics.wait(asleep, 0, 0, 5);
          reply = thread.receive();
        }
        if (reply) seen.replies++;
        if (reply && ++replies === lives) thread.end();
        return reply;
      },
    };
  };
  return { seen, patienceMs: 0, start: (bytes) => threads.start(bytes).map(watched) };
}

const avoid = [{ center: [8.002, 47.002], radius: 60 }];

describe('on several threads, the answer is the same bit for bit', () => {
  it.each([
    [
      'long tracks',
      outbreak(20, 600, 2e-5),
      { reach: 60, sites: 2, permutations: 199, avoid },
      3,
      Infinity,
    ],
    ['a stay', outbreak(8, 8, 3e-4), { reach: 25, stay: 90, permutations: 19 }, 2, Infinity],
    ['a thread that dies', outbreak(40, 20, 3e-4), { reach: 30 }, 2, 2],
  ])('for a scan with %s', async (_, [cases, controls], options, count, lives) => {
    const crew = eager(count, lives);
    expect(await scanAsync(cases, controls, options, crew)).toEqual(scan(cases, controls, options));
    expect(crew.seen.replies).toBeGreaterThan(0);
  });

  it('for a map of the source', async () => {
    const [[cases, controls], options] = [
      outbreak(40, 20, 3e-4),
      { reach: 20, avoid, permutations: 199 },
    ];
    const crew = eager(2);
    const found = await locateAsync(cases, controls, options, crew);
    expect(found).toEqual(locate(cases, controls, options));
    expect(crew.seen.replies).toBeGreaterThan(0);
  });
});

it('a timer can stop an asynchronous scan', async () => {
  const [cases, controls] = outbreak(400, 200, 3e-4);
  let isDue = false;
  const onProgress = () => void setTimeout(() => (isDue = true));
  const found = await scanAsync(cases, controls, {
    reach: 20,
    onProgress,
    shouldStop: () => isDue,
  });
  expect(found.stopped).toBe('sites');
});

it('a bad number of threads is refused', () => {
  const { status, stderr } = spawnSync(
    process.execPath,
    [fileURLToPath(built('bin.js')), '--example'],
    {
      env: { ...process.env, TMTB_THREADS: 'all' },
      encoding: 'utf8',
    },
  );
  expect([status, stderr]).toEqual([2, expect.stringContaining('TMTB_THREADS is "all"')]);
});
