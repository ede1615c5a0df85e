import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseDecimal } from '../src/values/numbers/decimal.js';
import { parseIsoTime } from '../src/values/time/iso-time.js';
import { Scanner } from '../src/formats/delimited/scanner.js';
import { Origin } from '../src/origin.js';
import { cellsOf, type Row } from '../src/records/row.js';
import { encode, SEEDED } from './read.js';

function scan<T>(text: string, delimiter: string, take: (row: Row) => T, step = Infinity): T[] {
  const taken: T[] = [];
  const scanner = new Scanner(delimiter, new Origin('a'), (row) => taken.push(take(row)));
  const bytes = encode(text);
  for (let at = 0; at < bytes.length; at += step) scanner.push(bytes.subarray(at, at + step));
  scanner.end();
  return taken;
}

describe('the scanner', () => {
  it('agrees with csv-parse, however the bytes are cut up', () => {
    const cell = fc.string({ unit: fc.constantFrom(...'a1é😀",;\t|\r\n \x0b#'), maxLength: 9 });
    const row = fc.record({
      cells: fc.array(fc.tuple(cell, fc.boolean()), { minLength: 2, maxLength: 40 }),
      end: fc.constantFrom('\n', '\r\n', '\r'),
    });
    const delimiters = fc.constantFrom(',', ';', '\t', '|');
    const steps = fc.integer({ min: 1, max: 70 });
    const property = fc.property(fc.array(row), delimiters, steps, fc.boolean(), (...given) => {
      const [rows, delimiter, step, endsOpen] = given;
      const write = ([text, quoted]: [string, boolean]): string =>
        quoted || /["\r\n]/.test(text) || text.includes(delimiter)
          ? `"${text.replaceAll('"', '""')}"`
          : text;
      const whole = rows.map(({ cells, end }) => cells.map(write).join(delimiter) + end).join('');
      const text = endsOpen ? whole.replace(/\r?\n$/, '') : whole;
      const records: string[][] = parse(text, {
        delimiter,
        record_delimiter: ['\r\n', '\n', '\r'],
        relax_column_count: true,
      });
      const expected = records.map((cells) => cells.map((text) => text.trim()));
      expect(scan(text, delimiter, cellsOf, step)).toEqual(expected);
    });
    fc.assert(property, SEEDED);
  });

  it('counts the lines inside quotes', () => {
    expect(scan('a\r\n"b\nc\r\nd"\re\n', ',', (row) => row.at, 1)).toEqual([1, 2, 5]);
  });

  it('takes a run of blanks as one delimiter', () => {
    expect(scan('  a \t "b c"  d \n', ' ', cellsOf)).toEqual([['a', 'b c', 'd']]);
  });

  it('keeps quotes that do not enclose a cell', () => {
    expect(scan('"Big" Bob,5\'3"N\n', ',', cellsOf)).toEqual([['"Big" Bob', '5\'3"N']]);
  });

  it('refuses a stray quote that would swallow rows', () => {
    expect(() => scan('a\n"b,1\nc,2\n"d",3\n', ',', cellsOf)).toThrow(/line 2: a quote/);
    expect(() => scan('a\nb,"c', ',', cellsOf)).toThrow(/line 2: .*truncated/);
  });

  it('refuses an endless row', () => {
    expect(() => scan('x'.repeat(2 ** 24 + 2 ** 17), ',', cellsOf)).toThrow(/16 MB/);
  });
});

describe('the quick decimal', () => {
  const quick = (text: string): number =>
    parseDecimal(new DataView(encode(text).buffer), 0, text.length, 46);

  it('rounds as Number does', () => {
    const digits = (maxLength: number) =>
      fc.string({ unit: fc.constantFrom(...'0123456789'), minLength: 1, maxLength, size: 'max' });
    const property = fc.property(fc.boolean(), digits(7), digits(14), (minus, whole, fraction) => {
      const text = `${minus ? '-' : ''}${whole}.${fraction}`;
      expect(quick(text)).toBe(Number(text));
    });
    fc.assert(property, { ...SEEDED, numRuns: 30_000 });
  });

  it('declines a value halfway between two doubles', () => {
    expect(quick('9007199254740993')).toBeNaN();
  });

  it.each([
    '',
    '-',
    '.',
    '1.2.3',
    '1e5',
    '1,5',
    '0x10',
    '1 ',
    '12:4',
    '123/',
    '1é2',
    '12345678901234567x',
  ])('declines "%s"', (text) => expect(quick(text)).toBeNaN());
});

describe('the quick ISO time', () => {
  const quick = (text: string): number => parseIsoTime(encode(text), 0, text.length);

  it('agrees with Date', () => {
    const dates = fc.date({ min: new Date('0001'), max: new Date('9999'), noInvalidDate: true });
    const zones = fc.constantFrom('Z', '+05:30', '-11:00');
    const property = fc.property(
      dates,
      zones,
      fc.constantFrom(16, 19, 23),
      (date, zone, length) => {
        const text = date.toISOString().slice(0, length) + zone;
        expect(quick(text)).toBe(Date.parse(text));
      },
    );
    fc.assert(property, { ...SEEDED, numRuns: 5000 });
  });

  it.each(['2023-02-29T00:00', '2024-13-01T00:00', '2024-01-01T25:00', '2024-01-01 08:00 PM'])(
    'declines %s',
    (text) => expect(quick(text)).toBeNaN(),
  );
});
