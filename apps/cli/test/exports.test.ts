import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { solve } from 'tmtb';
import { readTracks } from 'tmtb/io';
import { afterAll, describe, expect, it } from 'vitest';
import { explained } from '../src/on-disk.js';
import { cannotWrite, writeWhole } from '../src/output/disk.js';
import { tmtb } from './in-memory.js';

const folder = mkdtempSync(join(tmpdir(), 'tmtb-'));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name: string, ...lines: string[]): string {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, lines.join('\n'));
  return path;
}

async function json(...args: string[]) {
  const { status, stdout, stderr } = await tmtb([...args, '--json']);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

describe('dates that may be day or month first', () => {
  /** Month first, a passes b within an hour. Day first, that takes a month. */
  const rows = (first: string, second: string): string[] => [
    'id,time,x,y,onset',
    ...[`a,${first} 23:30,0,0`, `a,${second} 00:30,600,0`].map((row) => `${row},2024-03-03`),
    ...[`b,${first} 23:30,300,400`, `b,${second} 00:30,300,400`].map((row) => `${row},2024-03-03`),
  ];
  const night = saved('night.csv', ...rows('03/01/2024', '03/02/2024'));
  const iso = saved('iso.csv', ...rows('2024-03-01', '2024-03-02'));

  it.each([
    '--max-gap 2h',
    '--max-speed 100m/s',
    '--from 2024-03-01',
    '--to 2024-03-02',
    '--stay 1min',
    '--together 1min',
    '--onset onset --incubation 0d..5d',
    'cover --reach 300 --stay 1min',
    'scan --only a --reach 300 --stay 1min',
  ])('need their order for %s', async (line) => {
    const args = line.split(' ');
    const { status, stderr } = await tmtb([...args, night]);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/line 2: .*--date-order mdy/)]);
    const [given, plain] = [
      await json(...args, night, '--date-order', 'mdy'),
      await json(...args, iso),
    ];
    expect({ ...given, input: null }).toEqual({ ...plain, input: null });
  });

  it.each(['--max-gap 2h', '--stay 1min', 'scan --reach 300 --max-gap 2h'])(
    'need it among the controls for %s',
    async (line) => {
      const cases = saved('case.csv', 'id,time,x,y', 'c,2024-03-01,1,1', 'c,2024-03-02,1,1');
      const { stderr } = await tmtb([...line.split(' '), cases, '--controls', night]);
      expect(stderr).toMatch(/^error: .*night\.csv.*--date-order/);
    },
  );

  it('need it in the library, and only warn where times are not used', async () => {
    const { tracks, warnings } = await readTracks([{ name: 'a', bytes: readFileSync(night) }]);
    expect(() => solve(tracks, { maxGap: 7200 })).toThrow(/dateOrder/);
    expect([solve(tracks).radius, warnings]).toEqual([200, [expect.stringMatching(/day first/)]]);
  });
});

describe.each([
  ['Zo\u00eb', 'Zoe\u0308'],
  ['Zoe\u0308', 'Zo\u00eb'],
])('an id in another Unicode form (%#)', (own, listed) => {
  it.each([
    ['--only', () => ['--only', listed]],
    ['--only-from', () => ['--only-from', saved('ids.txt', listed)]],
    [
      '--attributes',
      () => {
        const list = saved('list.csv', 'id,state', `${listed},sick`, 'zo\u00eb,well', 'c,well');
        return ['--attributes', list, '--where', 'state=sick'];
      },
    ],
  ])('is the same track for %s', async (_, choice) => {
    const tracks = saved('ids.csv', 'id,x,y', `${own},0,0`, 'zo\u00eb,500,0', 'c,900,0');
    expect((await json(tracks, ...choice())).touches).toMatchObject([{ id: 'Zo\u00eb' }]);
    const { center } = await json('scan', tracks, ...choice(), '--reach', '10');
    expect(Math.hypot(...center)).toBeLessThan(11);
  });
});

describe('a pattern that the shell left alone', () => {
  for (const name of ['a/1.csv', 'a/2.csv', 'a/.3.csv', 'a/~$1.csv', 'a/4xcsv', 'b/15.csv'])
    saved(`walks (1)/${name}`, 'id,x,y', `${name},1,2`);
  const within = (pattern: string): string => join(folder, 'walks (1)', pattern);

  it.each([
    ['a/*.csv', ['a/1.csv', 'a/2.csv']],
    ['*/1*.csv', ['a/1.csv', 'b/15.csv']],
    ['?/??.csv', ['b/15.csv']],
    ['*/2.csv', ['a/2.csv']],
  ])('is expanded: %s', async (pattern, ids) => {
    expect((await json('inspect', within(pattern))).tracks.map(({ id }) => id)).toEqual(ids);
  });

  it('is an error if it matches nothing, and protects what it matches', async () => {
    expect((await tmtb([within('a/*.gpx')])).stderr).toMatch(/\*\.gpx: there is no such file/);
    expect((await tmtb([within('a/*.csv'), '-o', within('a/2.csv')])).stderr).toMatch(/an input/);
  });
});

describe('a file that another program has open', () => {
  it('is not replaced if it is a GeoPackage, before the search or after it', async () => {
    const path = saved('open.gpkg', 'old');
    saved('open.gpkg-wal');
    const { status, stderr } = await tmtb(['-', '-o', path], 'not tracks');
    expect([status, stderr]).toEqual([2, expect.stringMatching(/open\.gpkg-wal .*Close it/)]);
    expect(() => writeWhole([{ path, contents: 'new' }])).toThrow(/Close it/);
    expect(readFileSync(path, 'utf8')).toBe('old');
  });

  it('is said to be locked, for the codes of Windows', () => {
    const busy = { code: 'EBUSY', syscall: 'open' };
    const errors = [busy, { code: 'EPERM' }].map((error) => cannotWrite('a.csv', error));
    for (const error of [...errors, explained(busy, 'a.csv')])
      expect(String(error)).toMatch(/a\.csv: .*Excel.*Close it/);
  });
});
