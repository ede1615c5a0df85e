import { parse } from 'csv-parse/sync';
import { randomLcg } from 'd3-random';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { loadKernel } from '../src/formats/delimited/kernel/kernel.js';
import { useThreads, type Threads } from '../src/formats/threads.js';
import { readTracks, type Source } from '../src/index.js';
import type { ListedOptions } from '../src/reading.js';
import { Body } from '../src/records/table/body.js';
import { encode, SEEDED } from './read.js';

const kernel = (await loadKernel())!;

/** Finds no row regular, so that all go through the general scanner and the general rules. */
const GENERAL: Threads = {
  scan: ({ length }) =>
    Promise.resolve({
      length: 1,
      coordinates: [new Float64Array(1), new Float64Array(1)],
      groups: Int32Array.of(-1),
      starts: Int32Array.of(0, length),
      numbering: '',
    }),
};

/** Takes two pieces of three, each under a numbering of its own choosing. */
function twoThreads(): Threads {
  let turn = 0;
  return {
    scan(piece, layout) {
      if (++turn % 3 === 0) return undefined;
      const scanned = kernel.scan(piece, layout);
      const shift = turn % 3;
      return Promise.resolve({
        ...scanned,
        coordinates: scanned.coordinates.map((values) => values.slice()),
        keys: scanned.keys?.slice(),
        starts: scanned.starts.slice(),
        groups: scanned.groups.map((group) => (group < 0 ? group : group + shift)),
        numbering: `${scanned.numbering} + ${shift}`,
      });
    },
  };
}

afterEach(() => {
  useThreads(undefined);
  vi.restoreAllMocks();
});

async function outcome(sources: Source[], options: ListedOptions, threads?: Threads) {
  useThreads(threads);
  return readTracks(sources, options).then(
    ({ tracks, dropped, warnings }) => ({
      ...tracks,
      // As text, which compares every bit far more quickly.
      coords: Buffer.from(tracks.coords.buffer).toString('hex'),
      times: tracks.times?.join(),
      dropped,
      warnings,
    }),
    (error: Error) => `${error.name}: ${error.message}`,
  );
}

function cutUp(head: string, rest: string, nextLength: () => number): Source[] {
  async function* chunks() {
    yield encode(head);
    const bytes = encode(rest);
    for (let at = 0; at < bytes.length;) yield bytes.subarray(at, (at += nextLength()));
  }
  return [{ name: 'a', bytes: chunks() }];
}

const iso = (seconds: number) => new Date(1.7e12 + 1000 * seconds).toISOString();
/** Wide rows fill the sample that a table begins with soonest. */
const SPARE = 53;

/** A table that begins regularly, and then has every kind of irregular row among regular ones. */
function messyTable(random: () => number) {
  const pick = <T>(...choices: T[]): T => choices[Math.floor(random() * choices.length)];
  const rarely = (usual: string, ...odd: string[]) => (random() < 0.04 ? pick(...odd) : usual);
  const delimiter = pick(',', ',', ';', '\t');
  const mark = delimiter === ';' ? ',' : '.';
  const clock = pick<(row: number) => string>(iso, iso, (row) => `${1.7e9 + row}`, String);
  const names = ['id', 'time', ...pick(['lon', 'lat'], ['lon', 'lat'], ['x', 'y'])];
  names.push('fleet', pick('visible', 'mmsi', 'track_seg_id', 'z'), 'note');
  const lineOf = (cells: string[]) => cells.join(delimiter) + delimiter.repeat(SPARE);
  const header = [...names, ...Array.from({ length: SPARE }, (_, i) => `spare${i}`)].join(
    delimiter,
  );
  const number = () => (1 + 60 * random()).toFixed(pick(0, 3, 6, 15, 19)).replace('.', mark);
  const plain = (row: number) => [
    pick('a', 'b', 'c'),
    clock(row),
    number(),
    number(),
    'red',
    '1',
    '',
  ];
  const head = [header, ...Array.from({ length: 1001 }, (_, row) => lineOf(plain(row)))];

  const inner = lineOf(plain(5));
  const fatal = random() < 0.15 ? ['"open', inner + delimiter.repeat(3) + 'x', 'a,1'] : [];
  const rest = Array.from({ length: 600 }, (_, i) => {
    const [id, time, x, y] = plain(1001 + i);
    const cells = [
      rarely(id, '', ' a', 'a ', '"a"', '"a""b"', 'é', 'Total', '#a', 'NA', 'long'.repeat(200)),
      rarely(
        time,
        '',
        'soon',
        '0',
        clock(3),
        `"${time}"`,
        '2023-11-14 23:40:00.25-01:30',
        '2023-02-30T00:00:00Z',
        '1970-01-01T00:00:00Z',
        '2023-11-14T24:00:00',
      ),
      rarely(x, '', 'NA', '181', '200', '-999', '1e1', '+5', ` ${x}`, `${x} `, `"${x}"`, '-0', '0'),
      rarely(y, '', '91', '0', '88', `-${y}`, `${mark}5`, `5${mark}`, '-', '0'.repeat(30) + '7'),
      rarely('red', 'blue', 'blue', 'Red', '"red"', ''),
      rarely('1', '0', 'false', '2', ''),
      rarely('', '"x\ny"', `"x\n${inner}\n${inner}\ny"`, '5\'3"', '"Big" Bob', `"${delimiter}"`),
    ];
    const short = cells.slice(0, 5).join(delimiter);
    const line = rarely(
      lineOf(cells),
      '',
      ' ',
      '# note',
      header,
      short,
      lineOf(cells) + delimiter,
      ...fatal,
    );
    return line + rarely('\n', '\r\n', '\r\n', '\r', '\r\r\n');
  });
  const options = pick<ListedOptions>(
    {},
    {},
    { only: ['a', 'c'] },
    { where: { fleet: 'red' } },
    { keepZeros: true, keepOutliers: true },
    { id: 'id,fleet' },
    { z: names[5] },
    { window: { first: 1.7e12 + 1.1e6, last: 1.7e12 + 1.3e6 } },
  );
  return {
    head: head.join('\n') + '\n',
    rest: rest.join('').slice(0, pick(-1, undefined)),
    options,
  };
}

describe('reading in batches', () => {
  it('gives the results and messages of the general path, wherever the text is cut', async () => {
    const random = randomLcg(SEEDED.seed);
    const alone = vi.spyOn(Body.prototype, 'add');
    const rowsAlone = { general: 0, batched: 0 };
    let refused = 0;
    const runs = 24;
    for (let run = 0; run < runs; run++) {
      const { head, rest, options } = messyTable(random);
      const read = async (path: keyof typeof rowsAlone, most: number, threads?: Threads) => {
        const lengths = () => 1 + Math.floor(most * random());
        const result = await outcome(cutUp(head, rest, lengths), options, threads);
        rowsAlone[path] += alone.mock.calls.filter(([{ at }]) => at > 1002).length;
        alone.mockClear();
        return result;
      };
      const expected = await read('general', 1e6, GENERAL);
      if (typeof expected === 'string') refused++;
      const threads = run % 2 ? twoThreads() : undefined;
      expect(await read('batched', [1e6, 4000, 700][run % 3], threads), `run ${run}`).toEqual(
        expected,
      );
    }
    expect(refused).toBeLessThan(runs / 2);
    expect(rowsAlone.batched).toBeLessThan(0.8 * rowsAlone.general);
  });

  it('reads what csv-parse does, for a cut at each byte around a quoted line break', async () => {
    const rowOf = (i: number, note: string) => `t${i % 2},${i},${i}.5,${note}${','.repeat(56)}\r\n`;
    const header = `id,x,y,note${Array.from({ length: 56 }, (_, i) => `,spare${i}`).join('')}\r\n`;
    const head = header + Array.from({ length: 1001 }, (_, i) => rowOf(i, '')).join('');
    const unit = (i: number) =>
      rowOf(i, '') + rowOf(i + 1, `"a ""b""\r\n${rowOf(-1, '').repeat(2)}"`) + rowOf(i + 2, '');
    // Pieces one byte longer than a unit end at each of its bytes in turn.
    const { length } = unit(2000);
    const rest = Array.from({ length: length + 2 }, (_, i) => unit(2000 + 3 * i)).join('');
    const records: Record<string, string>[] = parse(head + rest, { columns: true });
    const expected = ['t0', 't1'].flatMap((wanted) =>
      records.filter(({ id }) => id === wanted).flatMap(({ x, y }) => [Number(x), Number(y)]),
    );
    for (const threads of [undefined, twoThreads()]) {
      useThreads(threads);
      const { tracks } = await readTracks(cutUp(head, rest, () => length + 1));
      expect([...tracks.coords]).toEqual(expected);
    }
  });

  it('does not give the destination of one track to another whose first row is very long', async () => {
    const rows = (id: string, note = '') => `${id},1,2,${note}${','.repeat(56)}\n`;
    const head = `id,x,y,note${',spare'.repeat(56)}\n${rows('a').repeat(1001)}`;
    const rest = rows('a').repeat(9) + rows('b', 'x'.repeat(70_000)) + rows('b').repeat(3000);
    const { tracks } = await readTracks(cutUp(head, rest, () => 1e6));
    expect([...tracks.offsets]).toEqual([0, 1010, 4011]);
  });

  it('reads a folder of PLT files as the general path does, though the next are scanned early', async () => {
    const random = randomLcg(SEEDED.seed);
    const top =
      'Geolife trajectory\nWGS 84\nAltitude is in Feet\nReserved 3\n0,2,255,My Track,0,0,2,8421376\n0\n';
    const odd = [
      '',
      top.trim(),
      '#1.5,2.5,0,0,1',
      '1.5,2.5,1,0,39000',
      '0,0,0,0,39000',
      '1.5,2.5,0,0,0,2008-10-23,02:53:04',
    ];
    const lineOf = (_: unknown, i: number) =>
      odd[Math.floor(100 * random())] ??
      `${random() * 80},${random() * 170},0,9,${39000 + i / 999},a,b`;
    const members = Array.from({ length: 12 }, (_, i) => ({
      name: `f/${i}`,
      bytes: encode(
        i === 7
          ? 'id,lon,lat\nq,1,2\nq,3,4\n'
          : top + Array.from({ length: 200 }, lineOf).join('\r\n'),
      ),
    }));
    for (const options of [{}, { only: ['3', '9'] }]) {
      const folder = [{ name: 'f', members }];
      const expected = await outcome(folder, options, GENERAL);
      expect(expected).toHaveProperty('breaks');
      expect(await outcome(folder, options)).toEqual(expected);
      expect(await outcome(folder, options, twoThreads())).toEqual(expected);
    }
  });
});

describe('a plain table, whose first rows are sample enough', () => {
  const ROWS = 700;
  const usual = (id: string, i: number) => [
    id,
    iso(i),
    `${id.charCodeAt(0) + i / 1000}`,
    `${47 + i / 999}`,
    '',
  ];
  const fileOf = (name: string, rowOf: (i: number) => string[], header = 'id;time;x;y;note') => {
    const lines = Array.from({ length: ROWS }, (_, i) => rowOf(i).join(';'));
    return { name, bytes: encode([header, ...lines, ''].join('\n')) };
  };

  it('is mostly read in batches, also in a folder, and as the general path reads it', async () => {
    const members = ['a', 'b', 'c', 'd', 'e', 'f'].map((id) =>
      fileOf(`f/${id}`, (i) => usual(id, i).with(4, i % 97 ? '' : '"x\n1;2;3;4"')),
    );
    const folder = [{ name: 'f', members }];
    const expected = await outcome(folder, {}, GENERAL);
    expect(expected).toHaveProperty('ids.length', 6);
    const alone = vi.spyOn(Body.prototype, 'add');
    for (const threads of [undefined, twoThreads()]) {
      expect(await outcome(folder, {}, threads)).toEqual(expected);
    }
    expect(alone.mock.calls.length / 2).toBeLessThan(0.6 * 6 * ROWS);
  });

  /** With what its last fix must be, and any other header. */
  it.each<[string, (i: number) => string[], object, string?]>([
    ['positions', (i) => ['b', iso(i), i < 400 ? '' : '1,234', '2,5', ''], { x: 1.234 }],
    [
      'decimals',
      (i) => ['b', iso(i), ['1', '2,5', '1,234'][Math.floor(i / 340)], '2', ''],
      { x: 1.234 },
    ],
    ['times', (i) => usual('b', i).with(1, i < 400 ? '' : '1700000000'), { time: 1.7e12 }],
    [
      'a clock that is set',
      (i) => usual('b', i).with(1, `${i < 320 ? i : 1.7e9 + i}`),
      { time: 1.7e12 + 699e3 },
    ],
    [
      'ids that repeat',
      (i) => usual(`b${i % 400}`, i).with(4, 'p'),
      { id: 'b399' },
      'id;time;x;y;tag',
    ],
    [
      'a rival id',
      (i) => usual('b', i).with(4, i < 400 ? 'p' : 'q'),
      { doubtsId: true },
      'id;time;x;y;tag',
    ],
    ['rows that are no comment', (i) => usual(i < 400 ? '#a' : 'b', i), { tracks: 1 }],
    [
      'that its tags are ids',
      (i) => usual('b', i).with(4, i < 400 ? 'T' : 'U'),
      { doubtsId: true },
      'id;time;x;y;tag',
    ],
    [
      'a time of day',
      (i) =>
        usual('b', i)
          .with(1, '2024-01-01T00:00:00')
          .with(4, i < 400 ? '' : '01:00:00'),
      { time: Date.UTC(2024, 0, 1, 1) },
      'id;date;x;y;clock',
    ],
    [
      'that its times count from a start',
      (i) => usual('b', i).with(1, `${(i < 400 ? 1.2e8 : 3e6) + i}`),
      { time: undefined },
    ],
  ])('is none that is late to show %s', async (_, rowOf, expected, header) => {
    const { tracks, warnings } = await readTracks([fileOf('b', rowOf, header)]);
    expect({
      x: tracks.coords.at(-2),
      time: tracks.times?.at(-1),
      id: tracks.ids?.at(-1),
      tracks: tracks.ids?.length,
      doubtsId: warnings.some((text) => text.includes('"tag" has several values')),
    }).toMatchObject(expected);
  });

  it('completes a short year from the time before it, on either path', async () => {
    const timeOf = (i: number) =>
      i < 600 ? `${i < 400 ? 1930 : 2020}-01-01T00:00:00Z` : '25.1.21';
    const files = [fileOf('b', (i) => ['b', timeOf(i), '1.5', '2.5', ''])];
    for (const threads of [undefined, GENERAL]) {
      useThreads(threads);
      expect((await readTracks(files)).tracks.times?.at(-1)).toBe(Date.UTC(2021, 0, 25));
    }
  });
});

describe('room that is reserved for a large file', () => {
  const ROWS = 70_000;
  const TABLES: [string, (i: number) => string, boolean][] = [
    ['tracks that come one by one, newest first', (i) => `t${i >> 14},${2e9 - i},${i}.5,7.5`, true],
    ['tracks that alternate', (i) => `t${i % 3},${1e9 + i},${i}.5,7.5`, false],
    [
      'more rows than its first promise',
      (i) => `t,${1e9 + i},${i}.5,7.5${i < 3000 ? '0'.repeat(60) : ''}`,
      false,
    ],
  ];

  it.each(TABLES)('changes nothing for %s', async (_, rowOf, isKept) => {
    const bytes = encode(
      ['id,time,x,y', ...Array.from({ length: ROWS }, (_, i) => rowOf(i))].join('\n'),
    );
    const read = async (options: ListedOptions) =>
      (await readTracks([{ name: 'a', bytes }], options)).tracks;
    const [padded, exact] = [await read({ mayPad: true }), await read({})];
    expect(padded.offsets).toEqual(exact.offsets);
    expect(padded.coords.every((value, i) => value === exact.coords[i])).toBe(true);
    expect(padded.times?.every((time, i) => time === exact.times?.[i])).toBe(true);
    expect([padded, exact].map(({ coords }) => coords.buffer.byteLength > 16 * ROWS)).toEqual([
      isKept,
      false,
    ]);
  });

  const members = Array.from({ length: 20 }, (_, file) => {
    const rows = Array.from({ length: 4000 }, (_, i) => `${1e9 + i},${i}.5,${file},${+(i !== 9)}`);
    return { name: `folder/${10 + file}.csv`, bytes: encode(['time,x,y,ok', ...rows].join('\n')) };
  });
  const readFolder = async (options: ListedOptions) =>
    (await readTracks([{ name: 'folder', members }], { id: 'file', ...options })).tracks;
  const bytesOf = ({ buffer, byteOffset, byteLength }: Float64Array) =>
    Buffer.from(buffer, byteOffset, byteLength);

  const window = { first: 1e12 + 100_000, last: Infinity };

  it.each<ListedOptions>([{ mayPad: true }, {}, { where: { ok: '1' } }, { mayPad: true, window }])(
    'holds a folder in shared memory only if asked, with %j',
    async (options) => {
      const plain = await readFolder({ ...options, mayPad: false });
      const shared = await readFolder({ ...options, inSharedMemory: true });
      for (const key of ['coords', 'times'] as const) {
        expect(plain[key]!.buffer).toBeInstanceOf(ArrayBuffer);
        expect(plain[key]!.buffer.byteLength).toBe(plain[key]!.byteLength);
        expect(shared[key]!.buffer).toBeInstanceOf(SharedArrayBuffer);
        expect(bytesOf(shared[key]!).equals(bytesOf(plain[key]!))).toBe(true);
      }
      // Padding shows that the fixes stayed where they were first stored.
      const isPadded = shared.coords.buffer.byteLength > 1.2 * shared.coords.byteLength;
      expect(isPadded).toBe(options.mayPad ?? false);
    },
  );

  it('falls back on plain memory where there is no shared one', async () => {
    vi.stubGlobal('SharedArrayBuffer', undefined);
    const tracks = await readFolder({ inSharedMemory: true }).finally(vi.unstubAllGlobals);
    expect(tracks.coords.buffer).toBeInstanceOf(ArrayBuffer);
  });
});

describe('the kernel', () => {
  const LAYOUT = {
    kinds: [3, 4, 2, 1],
    delimiter: ',',
    decimalMark: '.',
    dimension: 2,
    hasKey: true,
  };
  const scan = (lines: string[]) => kernel.scan(encode(`\n${lines.join('\n')}\n`), LAYOUT);

  it('rounds numbers as Number does, and reads times as Date does', () => {
    const random = randomLcg(SEEDED.seed);
    const digits = (count: number) =>
      Array.from({ length: count }, () => Math.floor(10 * random())).join('');
    const rows = Array.from({ length: 10_000 }, (_, i) => {
      const whole = 1 + (i % 9);
      const time = new Date(Math.floor((random() - 0.4) * 1e13)).toISOString();
      return [
        `${i % 2 ? '-' : ''}${digits(whole)}.${digits(Math.floor((19 - whole) * random()))}`,
        (360 * random()).toPrecision(17),
        time.slice(0, 19) + ['Z', '.5Z', '+05:30', '.125-11:00'][i % 4],
      ];
    });
    const { length, coordinates, keys = [] } = scan(rows.map(String));
    expect(length).toBe(1 + rows.length);
    const found = rows.map((_, i) => [coordinates[0][i + 1], coordinates[1][i + 1], keys[i + 1]]);
    expect(found.join()).toBe(rows.map(([x, y, time]) => [+x, +y, Date.parse(time)]).join());
  });

  it('leaves a number that lies halfway between two doubles to the general path', () => {
    expect(scan([`9007199254740993,1,${iso(0)}`]).length).toBe(1);
  });

  it('numbers the groups afresh when it has no room for more', () => {
    const before = scan([]).numbering;
    let last;
    for (let piece = 0; piece < 16; piece++) {
      last = scan(
        Array.from({ length: 20_000 }, (_, i) => `1,2,2024-01-01T00:00:00,${piece} ${i}`),
      );
    }
    expect(last?.numbering).not.toBe(before);
    expect(new Set(last?.groups.subarray(1)).size).toBe(20_000);
  });
});
