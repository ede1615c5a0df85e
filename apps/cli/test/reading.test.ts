import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { shapefileSiblings } from '../src/on-disk.js';
import { tmtb } from './in-memory.js';

/** Along the equator a degree is this share of its circle, in metres. */
const DEGREE = (6_378_137 * Math.PI) / 180;
const EQUATOR = `id;time;lon;lat;state
ash;2024-03-01 08:00;1;0;sick
ash;2024-03-01 09:00;2;0;sick
ash;2024-03-01 12:00;4;0;well
elm;;5;0;sick
`;

const root = mkdtempSync(join(tmpdir(), 'tmtb-'));
afterAll(() => rmSync(root, { recursive: true }));

function folderOf(files: Record<string, string>): string {
  const folder = mkdtempSync(join(root, 'study-'));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

async function inspect(args: string[], input?: string): Promise<unknown> {
  return JSON.parse((await tmtb(['inspect', '--json', ...args], input)).stdout);
}

describe('tmtb inspect', () => {
  it('gives the format, the columns and the measures of each track', async () => {
    expect(await inspect([], EQUATOR)).toMatchObject({
      files: [
        {
          format: 'CSV with semicolons',
          encoding: 'UTF-8',
          columns: { id: 'id', time: 'time', lon: 'lon', lat: 'lat' },
        },
      ],
      tracks: [
        {
          id: 'ash',
          fixes: 3,
          start: '2024-03-01T08:00:00Z',
          end: '2024-03-01T12:00:00Z',
          length: expect.closeTo(3 * DEGREE, 3),
          longestGap: 3 * 3600,
        },
        { id: 'elm', fixes: 1, start: null, length: 0, longestGap: null },
      ],
    });
  });

  it('shows the same to people', async () => {
    const { stdout } = await tmtb(['inspect'], EQUATOR);
    expect(stdout).toMatch(/standard input: CSV with semicolons, UTF-8/);
    expect(stdout).toMatch(/ash +3 +2024-03-01 08:00 +2024-03-01 12:00 +334\.0 km +3 h/);
  });

  it('measures nothing between parts', async () => {
    const tracks = [{ parts: 2, length: 10, longestSegment: 5 }];
    const file = 'wkt\n"MULTILINESTRING ((0 0, 3 4), (90 0, 93 4))"';
    expect(await inspect([], file)).toMatchObject({ unit: 'input', tracks });
  });

  it('obeys the options for reading', async () => {
    const args = ['--where', 'state=sick', '--only', 'ash', '--time-zone', 'Asia/Tokyo'];
    const tracks = [{ fixes: 2, start: '2024-02-29T23:00:00Z' }];
    expect(await inspect(args, EQUATOR)).toMatchObject({ tracks });
  });
});

describe('a folder', () => {
  it('is read to any depth, without hidden files, and each file once', async () => {
    const folder = folderOf({
      'a.csv': 'id,x,y\na,1,1',
      'b/c.csv': 'id,x,y\nc,2,2',
      '.old/d.csv': 'id,x,y\nd,3,3',
    });
    symlinkSync(folder, join(folder, 'loop'), 'junction');
    expect(await inspect([folder])).toMatchObject({ input: { tracks: 2, fixes: 2 } });
  });

  it('may hold a file that would be an error if it were named', async () => {
    const folder = folderOf({ 'a.csv': EQUATOR, 'notes.txt': 'Collars were changed.' });
    const [whole, named] = [
      await tmtb([folder]),
      await tmtb([join(folder, 'a.csv'), join(folder, 'notes.txt')]),
    ];
    expect([whole.status, named.status]).toEqual([0, 2]);
    expect(whole.stderr).toMatch(/passed over.*notes\.txt/);
  });
});

it('finds the files that belong to a .shp', () => {
  const folder = folderOf({ 'a.shp': '', 'a.dbf': '', 'a.prj': '', 'b.cpg': '' });
  expect(shapefileSiblings(join(folder, 'a.shp'))).toEqual([
    join(folder, 'a.dbf'),
    join(folder, 'a.prj'),
  ]);
});

describe('--only-from', () => {
  const listed = (text) => ['--only-from', join(folderOf({ 'ids.csv': text }), 'ids.csv')];

  it('takes the first column, below a heading of any name', async () => {
    const { stdout, stderr } = await tmtb(['--json', ...listed('Tier,Befund\nelm,+')], EQUATOR);
    expect(JSON.parse(stdout).touches.map(({ id }) => id)).toEqual(['elm']);
    expect(stderr).toMatch(/^warning: This answer rests on one track alone/);
    expect(stderr).toMatch(/"Tier", so that was taken for a heading/);
  });

  const PEOPLE = 'person,x,y\n1,0,0\n2,1,0\n3,2,0\n007,3,0\nBig Ben,4,0\n';
  const chosen = async (text, ...args) => {
    const { stdout, stderr } = await tmtb([...args, '--json', ...listed(text)], PEOPLE);
    return stdout ? JSON.parse(stdout) : stderr;
  };

  it.each([
    ['one to a line', '\ufeff007\r\n\r\n Big Ben \r\n'],
    ['on one line', '007, Big Ben, 007'],
    ['below a title', 'sep=;\nLab results\nanimal;result\n007;sick\nBig Ben;sick'],
    ["beside a data frame's row numbers", '"","id"\n"1","007"\n"2","Big Ben"'],
    ['under a heading', 'Animal ID\n007\nBig Ben'],
    ['in a table', 'id;result\n007;sick, feverish\n"Big Ben";sick\n;'],
    ['in rows of which the first is short', '007\nBig Ben,sick\nBig Ben,again'],
    ['in a later column', 'onset,who\n2024-03-01,007\n2024-03-02,Big Ben'],
    ['beside numbers that are ids too', 'case_no,person\n1,007\n2,Big Ben'],
  ])('finds ids %s', async (_, text) => {
    const { touches, input } = await chosen(text);
    expect(touches.map(({ id }) => id)).toEqual(['007', 'Big Ben']);
    expect(input.dropped).toEqual({ 'not selected': 3 });
  });

  it('marks the cases of a scan by the same column', async () => {
    const { cases, warnings } = await chosen('no,person\n1,3\n2,007', 'scan', '--reach', '1');
    expect(cases.tracks).toBe(2);
    expect(warnings).toContainEqual(expect.stringMatching(/column "person", and not from "no"/));
  });

  it('warns of a status, and refuses a list with no ids or two columns of them', async () => {
    const { warnings } = await chosen('id,status\n1,sick\n2,well');
    expect(warnings).toContainEqual(expect.stringMatching(/every row was taken.*--attributes/));
    expect(await chosen('id\n')).toMatch(/ids.csv: there are no ids/);
    expect(await chosen('a,b,c\nx,1,2\ny,2,3')).toMatch(/any of the columns "b", "c"/);
  });

  it('adds to --only', async () => {
    const { stdout } = await tmtb(['--json', '--only', 'ash', ...listed('elm')], EQUATOR);
    expect(JSON.parse(stdout).input.tracks).toBe(2);
  });

  it('names the list that has an unknown id', async () => {
    const { status, stderr } = await tmtb(['inspect', ...listed('ash\noak')], EQUATOR);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/ids.csv: no track .* "oak"/)]);
  });
});
