import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { tmtb } from './in-memory.js';

const folder = mkdtempSync(join(tmpdir(), 'tmtb-'));
afterAll(() => rmSync(folder, { recursive: true }));

const range = (length, make) => Array.from({ length }, (_, i) => make(i));
const csv = (header, rows) => [header, ...rows].join('\n');
let lists = 0;
function listOf(header, rows) {
  const path = join(folder, `list${lists++}.csv`);
  writeFileSync(path, csv(header, rows));
  return ['--attributes', path];
}

/** For ten days, each of eight people is at home at noon. Those in `visitors` go to the origin on day 3 + their number. */
const people = (visitors, homeOf = (person) => 1000 * (1 + person)) =>
  csv(
    'id,time,x,y',
    range(8, (person) =>
      range(10, (day) => {
        const x = visitors.includes(person) && day === 2 + (person % 5) ? 0 : homeOf(person);
        const y = x && x * (homeOf(person) / 1000);
        return `p${person},2024-03-${String(day + 1).padStart(2, '0')}T12:00Z,${x},${y}`;
      }),
    ).flat(),
  );
const TRACKS = people([0, 1, 2]);
const SCAN = ['scan', '--reach', '10', '--where', 'status=sick'];
const statusOf = (person) => (person < 4 ? 'sick' : 'well');

async function json(args, input = TRACKS) {
  const { stdout, stderr } = await tmtb([...args, '--json'], input);
  if (!stdout) throw new Error(stderr);
  return JSON.parse(stdout);
}
const refusal = (args) => json(args).then(String, String);

describe('a line list', () => {
  const rows = range(8, (i) => `${i + 1},P${i},${i === 7 ? 'probable' : statusOf(i)}`);

  it('is joined by the column that holds the ids, and the report accounts for it', async () => {
    const list = listOf('case_no,person,status', [...rows, '9,p9,sick']);
    const { cases, attributes } = await json([...SCAN, ...list]);
    expect(cases).toMatchObject({ tracks: 4, ids: ['p0', 'p1', 'p2'] });
    expect(attributes).toEqual({
      key: 'person',
      rows: 9,
      matched: 8,
      onlyInList: ['p9'],
      onlyInTracks: [],
    });
    expect((await tmtb([...SCAN, ...list], TRACKS)).stdout).toMatch(/Controls.*"well".*"probable"/);
  });

  it.each([
    [
      'a conflict',
      'no,person,status',
      [...rows, '9,p0,well'],
      /rows for "p0" disagree on "status"/,
    ],
    ['a missing row', 'no,person,status', rows.slice(1), /"p0"/],
    ['no key', 'person,status', ['q1,sick'], /none of its columns/],
    [
      'two keys',
      'a,b,status',
      range(8, (i) => `p${i},p${7 - i},${statusOf(i)}`),
      /"a" or "b".*--attributes-id/,
    ],
  ])('with %s is refused', async (_, header, faulty, message) => {
    expect(await refusal([...SCAN, ...listOf(header, faulty)])).toMatch(message);
  });
});

describe('onsets', () => {
  const ONSET = ['--onset', 'onset', '--incubation', '1d..2d'];
  const listWith = (onsets) =>
    listOf(
      'id,status,onset',
      range(8, (i) => `p${i},${statusOf(i)},${onsets[i] ?? ''}`),
    );
  // The visit of p2, on the 5th, is on the day of its onset, and so too late.
  const list = listWith(['2024-03-04', '2024-03-06', '2024-03-05', '2024-03-09']);

  it.each([
    [SCAN, ({ cases }) => cases.ids],
    [
      ['--where', 'status=sick', '--reach', '10'],
      ({ touches }) => touches.filter(({ skipped }) => !skipped).map(({ id }) => id),
    ],
    [['cover', '--where', 'status=sick', '--reach', '10'], ({ sites }) => sites[0].tracks],
  ])('leave each track its own window: %j', async (args, idsOf) => {
    expect(idsOf(await json([...args, ...list, ...ONSET]))).toEqual(['p0', 'p1']);
  });

  it('are dealt to the controls, who are then watched for as long', async () => {
    // Each window holds the noons of two days.
    expect((await json([...SCAN, ...list, ...ONSET])).input.fixes).toBe(8 * 2);
  });

  it('at midnight are whole days', async () => {
    const dates = ['2024-03-04', '2024-03-06', '2024-03-05', '2024-03-09'];
    for (const spelled of [(date) => `${date}T00:00:00.000`, Date.parse]) {
      const { input } = await json([
        ...SCAN,
        ...listWith([...dates.map(spelled), 'n/a']),
        ...ONSET,
      ]);
      expect(input.fixes).toBe(8 * 2);
    }
  });

  it("are dealt to a group's controls from its own cases", async () => {
    // Each case lives with a control, and only p0 fell ill late.
    const onsets = ['2024-03-08', '2024-03-03', '2024-03-03', '2024-03-03'];
    const houses = listOf(
      'id,status,onset,house',
      range(8, (i) => `p${i},${statusOf(i)},${onsets[i] ?? ''},${i % 4}`),
    );
    const path = join(folder, 'dealt.csv');
    for (const seed of ['1', '2', '3']) {
      const args = [...SCAN, ...houses, ...ONSET, '--group', 'house', '--seed', seed, '-o', path];
      await tmtb(args, TRACKS);
      const days = [...readFileSync(path, 'utf8').matchAll(/^(p\d).*2024-03-(\d\d)/gm)];
      expect(days.filter(([, , day]) => day > 4).map(([, id]) => id)).toEqual(['p0', 'p4']);
    }
  });

  it('are drawn on the timeline', async () => {
    const path = join(folder, 'timeline.svg');
    await tmtb([...SCAN, ...list, ...ONSET, '-o', path], TRACKS);
    expect(readFileSync(path, 'utf8')).toMatch(/onset/i);
  });

  it.each([
    [['2024-03-04', '', '2024-03-05', '2024-03-09'], /no onset to 1 case: "p1"/],
    [['04/03/2024', '06/03/2024', '05/03/2024', '09/03/2024'], /--date-order/],
  ])('%j are refused', async (onsets, message) => {
    expect(await refusal([...SCAN, ...listWith(onsets), ...ONSET])).toMatch(message);
  });
});

describe('groups and strata', () => {
  const list = listOf(
    'id,status,house,district',
    range(8, (i) => `p${i},${statusOf(i)},${i >> 1},${i % 2 ? 'north' : 'south'}`),
  );

  it('warn of cases that keep together, until they are named as groups', async () => {
    const couples = people([], (person) => 1000 * (1 + (person >> 1)));
    const alone = await json([...SCAN, ...list], couples);
    expect(alone.warnings.join()).toMatch(/4 cases spent much of the time together.*group/);
    const grouped = await json([...SCAN, ...list, '--group', 'house'], couples);
    expect(grouped.warnings.join()).not.toMatch(/together/);
    // Two of the four houses are sick.
    expect(grouped.leastP).toBeCloseTo(1 / 6, 12);
  });

  it('give the Mantel-Haenszel odds ratio', async () => {
    // Inside, the south has both of its cases and one control of two, and the north one case of two.
    const args = [...SCAN, ...list, '--strata', 'district', '--at', '0,0'];
    const found = await json(args, people([0, 1, 2, 4, 5]));
    expect(found.adjustedOddsRatio).toBeCloseTo((2 / 4 + 1 / 4) / (0 + 1 / 4), 12);
    expect(found.leastP).toBeCloseTo(1 / 36, 12);
  });

  it('warn if the sick groups are much the smaller', async () => {
    const uneven = listOf(
      'id,status,house',
      range(8, (i) => `p${i},${statusOf(i)},${i < 4 ? i : 4 + (i % 2)}`),
    );
    const { warnings } = await json([...SCAN, ...uneven, '--group', 'house']);
    expect(warnings.join()).toMatch(/much smaller .* 1\.0 tracks against 2\.0/);
  });

  it('name the option and the list, if a column is in neither file', async () => {
    expect(await refusal([...SCAN, ...list, '--group', 'home'])).toMatch(
      /--group "home".*"house", "district"/,
    );
  });

  it('name a stratum that leaves nothing to shuffle', async () => {
    const uneven = listOf(
      'id,status,age',
      range(8, (i) => `p${i},${statusOf(i)},${i ? 'young' : 'old'}`),
    );
    const { warnings } = await json([...SCAN, ...uneven, '--strata', 'age']);
    expect(warnings.join()).toMatch(/nothing to shuffle: "old"/);
  });
});
