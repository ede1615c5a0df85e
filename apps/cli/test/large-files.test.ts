import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import { readTracks } from '@tmtb/io';
import { useThreads } from '@tmtb/io/internal';
import { explain } from 'tmtb';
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
    const posted = vi.spyOn(Worker.prototype, 'postMessage');
    const started = vi.fn();
    process.on('worker', started);
    useThreads(threads);
    try {
      await readTracks(sources);
      await new Promise(setImmediate);
      expect(started).not.toHaveBeenCalled();
      for (let tries = 0; posted.mock.calls.length < 6; tries++) {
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
