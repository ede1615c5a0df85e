import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { tmtb } from './in-memory.js';

const folder = mkdtempSync(join(tmpdir(), 'tmtb-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, text: string): string {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

/** Tracks 0 to 3 cross at the origin, and so does 5. The others are far from it. */
function table(statusOf: (track: number, row: number) => string, keep = (track) => track >= 0) {
  const rows = Array.from({ length: 16 }, (_, track) =>
    [-1, 1].map((side, row) => {
      const [x, y] = [Math.cos(track), Math.sin(track)].map((value) => 100 * side * value);
      const away = track < 4 || track === 5 ? 0 : 1000 * track;
      return keep(track) ? `t${track},${statusOf(track, row)},${x + away},${y}\n` : '';
    }),
  );
  return `id,status,x,y\n${rows.flat().join('')}`;
}

const status = (track: number): string => (track < 5 ? 'sick' : 'well');
const HERD = table(status);
const SICK = ['--where', 'status=sick'];
const scan = (args: string[], input = HERD) => tmtb(['scan', '--reach', '10', ...args], input);

it('gives one answer however the cases and controls are chosen', async () => {
  const sick = table(status, (track) => track < 5);
  const well = file(
    'well.csv',
    table(status, (track) => track >= 5),
  );
  const runs = [
    await scan(['--json', ...SICK]),
    await scan(['--json', '--only', 't0,t1,t2,t3,t4']),
    await scan(['--json', '--only-from', file('ids.txt', 't0\nt1\nt2\nt3\nt4\n')]),
    await scan(['--json', '--controls', well], sick),
    await scan(['--json', '--controls', file('all.csv', HERD), ...SICK]),
  ];
  const [first, ...others] = runs.map(({ stdout, stderr }) => {
    expect(stderr).toBe('');
    return { ...JSON.parse(stdout), input: undefined };
  });
  expect(first).toMatchObject({ cases: { tracks: 5, inside: 4 }, controls: { tracks: 11 } });
  for (const other of others) expect(other).toEqual(first);
});

it('reports the table, the risk ratio and the verdict in words', async () => {
  const { stdout } = await scan([...SICK, '--at', '0,0', '--permutations', '9999']);
  // Of the 4,368 choices of five cases, 1 has all five of the tracks there and 5 × 11 have four.
  expect(stdout).toMatch(/^This place sets the cases apart.*\(p = 0.013\)/);
  expect(stdout).toMatch(/inside +4 +1 +80.0%\n +outside +1 +10 +9.1%/);
  expect(stdout).toContain('risk ratio 8.8, odds ratio 40');
  expect(stdout).toContain('56 of all 4,368 ways');
});

it('takes a track that fell sick on the way as a whole case, and says so', async () => {
  const input = table((track, row) => (track === 0 && row === 0 ? 'well' : status(track)));
  const { stdout, stderr } = await scan([...SICK, '--json'], input);
  expect(JSON.parse(stdout).cases.ids).toContain('t0');
  expect(stderr).toMatch(/--where matches only some rows of "t0"/);
});

it('does not say that it left out the rows between two sick ones', async () => {
  const input = HERD.replace('t1,sick', 't0,well,5,5\nt0,sick,9,9\nt1,sick');
  const { stderr } = await scan(SICK, input);
  expect(stderr).toMatch(/^warning: --where matches only some rows of "t0"[^\n]*\n$/);
});

it('warns of a label that differs only in case', async () => {
  const { stderr } = await scan(SICK, HERD.replaceAll('t2,sick', 't2,Sick'));
  expect(stderr).toContain('"Sick", which differs only in case');
});

it.each([
  [[], HERD, /no controls.*--only.*--controls/],
  [[...SICK, '--where', 'status=well'], HERD, /no controls/],
  [['--where', 'status=ill'], HERD, /no row has status=ill/],
  [
    SICK,
    table((track) => ['', 'NA'][track - 8] ?? status(track)),
    /no label to 2 tracks: "t8", "t9"/,
  ],
  [[...SICK, '--skip', '1'], HERD, /unknown option '--skip'/],
])('refuses %j', async (args, input, message) => {
  const { status, stderr } = await scan(args, input);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});

it('asks for the reach before it reads anything', async () => {
  const { status, stderr } = await tmtb(['scan', 'no-such-file.csv']);
  expect([status, stderr]).toEqual([2, expect.stringContaining('--reach 200m')]);
});

it('knows the cases among the controls when a window hides their first fixes', async () => {
  const rows = [4, 3, 2, 1].flatMap((day) =>
    [0, 1, 2, 3].map((track) => `t${track},2024-06-0${day}T12:00:00Z,${1000 * track + day},500\n`),
  );
  const newestFirst = `id,time,x,y\n${rows.join('')}`;
  const controls = ['--controls', file('newest-first.csv', newestFirst)];
  const { stdout } = await scan(
    ['--json', '--only', 't0,t1', '--from', '2024-06-03', ...controls],
    newestFirst,
  );
  expect(JSON.parse(stdout)).toMatchObject({ cases: { tracks: 2 }, controls: { tracks: 2 } });
});

it('says in its help that --only and --where choose the cases', async () => {
  const { stdout } = await tmtb(['scan', '--help']);
  expect(stdout).toMatch(/Choosing the cases:\n +--only .*\n +--only-from .*\n +--where /);
  expect(stdout).not.toContain('use just');
});
