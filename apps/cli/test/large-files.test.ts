import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readTracks } from '@tmtb/io';
import { useThreads } from '@tmtb/io/internal';
import { explain } from 'tmtb';
import { scan } from 'tmtb/scan';
import { Tinypool } from 'tinypool';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { ReaderThreads } from '../src/threads/reader-threads.js';
import { tmtb } from './in-memory.js';

const folder = mkdtempSync(join(tmpdir(), 'tmtb-'));
afterAll(() => rmSync(folder, { recursive: true }));

const timeOf = (seconds: number) => new Date(Date.UTC(2024, 0, 1) + 1000 * seconds).toISOString();
const built = (file: string) => new URL(`../dist/${file}`, import.meta.url);

describe('worker threads', () => {
  const rowOf = (i: number) =>
    `t${i % 7},${timeOf(i)},${8 + i / 1e6},${47 + (i % 7) / 1e3},${i % 1000 ? '' : '"a\nb,c"'}\n`;
  const text = `id,time,lon,lat,note\n${Array.from({ length: 60_000 }, (_, i) => rowOf(i)).join('')}`;
  const sources = [{ name: 'a', bytes: Buffer.from(text) }];

  it('start only for much text, and then read what one thread does', async () => {
    const expected = await readTracks(sources);
    const threads = new ReaderThreads(built('reader-thread.js'), 3);
    const posted = vi.spyOn(Tinypool.prototype, 'run');
    const started = vi.fn();
    process.on('worker', started);
    useThreads(threads);
    try {
      await readTracks(sources);
      await new Promise(setImmediate);
      expect(started).not.toHaveBeenCalled();
      for (
        let tries = 0;
        posted.mock.settledResults.filter(({ value }) => value?.length > 0).length < 6;
        tries++
      ) {
        expect(tries, 'no worker became ready').toBeLessThan(100);
        const { tracks, ...account } = await readTracks(sources);
        expect({ ...account, tracks: expected.tracks }).toEqual(expected);
        for (const column of ['coords', 'times', 'offsets'] as const) {
          const [found, wanted] = [tracks, expected.tracks].map((one) =>
            Buffer.from(one[column]!.buffer),
          );
          expect(found.equals(wanted)).toBe(true);
        }
        await new Promise((resolve) => setTimeout(resolve, 50));
      }
    } finally {
      useThreads(undefined);
      process.off('worker', started);
      posted.mockRestore();
    }
  });

  it('let the command end, also after an error', () => {
    mkdirSync(join(folder, 'days'));
    for (let day = 0; day < 8; day++) writeFileSync(join(folder, 'days', `${day}.csv`), text);
    writeFileSync(join(folder, 'days', '9.csv'), `${text}t0,"open\n${text}`);
    const command = [fileURLToPath(built('bin.js')), join(folder, 'days'), '--only', 't0'];
    const { status, stderr } = spawnSync(process.execPath, command, {
      encoding: 'utf8',
      timeout: 100_000,
    });
    expect([status, stderr]).toEqual([
      2,
      expect.stringContaining('9.csv, line 60062: a quote opens'),
    ]);
  });
});

describe('a window that is applied while reading', () => {
  /** Tracks that end before it, cross it, and begin after it. */
  const fixes = ['early', 'a', 'b', 'late'].map((id, track) => ({
    id,
    fixes: Array.from({ length: 40 }, (_, i) => ({
      time: timeOf(60 * (i + [0, 40, 45, 200][track])),
      lon: 8 + i / 100,
      lat: 47 + Math.sin(i + track) / 100 + track / 10,
    })),
  }));
  const table = fixes.flatMap(({ id, fixes }) =>
    fixes.map((fix) => [id, ...Object.values(fix)].join()),
  );
  const point = ({ lon, lat, time }: { lon: number; lat: number; time: string }) =>
    `<trkpt lon="${lon}" lat="${lat}"><time>${time}</time></trkpt>`;
  // A line keeps its order, so this one leaves the window and comes back.
  const lines = fixes.map(({ id, fixes }) => {
    const points = [...fixes.slice(0, 15), ...fixes.slice(30), ...fixes.slice(15, 30)].map(point);
    return `<trk><name>${id}</name><trkseg>${points.join('')}</trkseg></trk>`;
  });
  const FILES = {
    'a table': ['id,time,lon,lat', ...table].join('\n'),
    'a table, newest first': ['id,time,lon,lat', ...table.toReversed()].join('\n'),
    'dates that show late which is the month': [
      'id,time,lon,lat',
      ...table,
      'late,2024-01-13T00:00:00.000Z,8,47',
    ]
      .join('\n')
      .replace(/2024-01-(\d\d)T(.{8}).000Z/g, '02/$1/2024 $2'),
    lines: `<gpx>${lines.join('')}</gpx>`,
  };

  it.each(Object.entries(FILES))('gives what trimming afterwards does: %s', async (name, text) => {
    const day = name.startsWith('dates') ? '2024-02-01' : '2024-01-01';
    const window = { from: `${day}T00:50`, to: `${day}T01:05` };
    const { stdout } = await tmtb(['--json', '--from', window.from, '--to', window.to], text);
    const { tracks } = await readTracks([{ name: 'a', bytes: Buffer.from(text) }]);
    const { radius, emptied, dropped, warnings } = explain(tracks, window);
    expect(emptied?.toSorted()).toEqual(['early', 'late']);
    const printed = JSON.parse(stdout);
    expect(printed).toMatchObject({ radius, input: { fixes: 32, dropped } });
    expect(printed.warnings).toContain(warnings.find((text) => text.startsWith('Left out')));
  });

  it('is refused if it is empty, with the time that the tracks cover', async () => {
    const { stderr } = await tmtb(['--from', '2025'], FILES['a table']);
    expect(stderr).toMatch(/The tracks run from 2024-01-01 00:00:00 up to 2024-01-01 03:59:00/);
  });
});

describe('a scan whose window is applied while reading', () => {
  /** Cases pass one place. The fourth is well until after the window, and the fifth begins after it. */
  const rowsOf = (track: number) =>
    Array.from({ length: 30 }, (_, i) => {
      const isCase = track < 5;
      const status = isCase && (track !== 3 || i > 25) ? 'sick' : 'well';
      const lat = 47 + (track * (isCase ? Math.abs(i - 15) : 20)) / 1000;
      return `t${track},${timeOf(60 * (i + (track === 4 ? 100 : 0)))},${8 + i / 1000},${lat},${status}`;
    });
  const tableOf = (tracks: number[], order = (rows: string[]) => rows) =>
    ['id,time,lon,lat,status', ...order(tracks.flatMap(rowsOf))].join('\n');
  const read = (text: string) => readTracks([{ name: 'a', bytes: Buffer.from(text) }]);
  const [sick, well] = [
    [0, 1, 2, 3, 4],
    [5, 6, 7, 8],
  ];
  const options = { from: timeOf(600), to: timeOf(1200), reach: 50, permutations: 99 };
  const flags = Object.entries(options).flatMap(([key, value]) => [`--${key}`, String(value)]);
  const scanned = async (args: string[], input: string) =>
    JSON.parse((await tmtb(['scan', '--json', ...flags, ...args], input)).stdout);

  it('gives what the library does with whole tracks, however the cases are chosen', async () => {
    const { warnings, ...expected } = scan(
      await read(tableOf(sick)),
      await read(tableOf(well)),
      options,
    );
    expect(expected.input.emptied).toEqual(['t4']);

    const labelled = await scanned(['--where', 'status=sick'], tableOf([...sick, ...well]));
    expect(labelled).toMatchObject(expected);
    expect(labelled.warnings).toEqual([
      expect.stringContaining('only some rows of "t3".'),
      ...warnings.map((warning) => warning.replace('`strata`', '--strata')),
    ]);

    // Newest first, the controls keep other fixes of the cases from outside the window.
    const everyone = join(folder, 'everyone.csv');
    const newestFirst = (rows: string[]) => rows.toReversed();
    const returning = `\nt4,${timeOf(900)},8,47,well`;
    writeFileSync(everyone, tableOf([...sick, ...well], newestFirst) + returning);
    const apart = await scanned(['--controls', everyone], tableOf(sick));
    expect(apart).toMatchObject(expected);
  });
});
