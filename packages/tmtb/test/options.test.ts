import { readTracks } from '@tmtb/io';
import { describe, expect, test } from 'vitest';
import { explain, InputError, prepare, solve } from '../src/index.js';
import { asFlag, OPTIONS } from '../src/options/table.js';
import { DURATION, parseIds } from '../src/options/values.js';

const PAIR = [[[0, 0]], [[2, 0]]];
const CSV =
  'id,time,lon,lat\na,2024-01-01,10,50\nb,2024-02-01,10.1,50\nc,2024-03-01,10.4,50\nc,,,\n';
const read = () => readTracks([new File([CSV], 'a.csv')]);

function errorOf(act) {
  try {
    act();
  } catch (error) {
    return error;
  }
}

describe('the table of options', () => {
  test('has each key and each label once', () => {
    expect(new Set(OPTIONS.map(({ key }) => key)).size).toBe(OPTIONS.length);
    expect(new Set(OPTIONS.map(({ label }) => label)).size).toBe(OPTIONS.length);
  });

  test('reads a duration with a unit, or in seconds', () => {
    const seconds = ['30', '30s', '500ms', '2min', '1.5 h'].map((text) => DURATION.parse(text));
    expect(seconds).toEqual([30, 30, 0.5, 120, 5400]);
    for (const text of ['2m', '-1', '']) expect(() => DURATION.parse(text)).toThrow(/unit/);
  });

  test('reads an id that holds an escaped comma', () => {
    expect(parseIds('a, Smith\\, J,')).toEqual(['a', 'Smith, J']);
  });
});

describe('a message', () => {
  test("names an option in the library's terms, and keeps it as data", () => {
    const error = errorOf(() => solve(PAIR, { maxGap: 60 }));
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(/^`maxGap` needs times/);
    expect(error.parts[0]).toEqual({ option: 'maxGap' });
  });

  test('is spelled with flags for the command', () => {
    expect(asFlag({ option: 'maxGap', value: 21_600, typed: '6h' })).toBe('--max-gap 6h');
    expect(asFlag({ option: 'id', value: 'ship name' })).toBe('--id "ship name"');
  });

  test.each([
    ['BAD_OPTION', () => solve(PAIR, { skip: -1 })],
    ['BAD_OPTION', () => solve(PAIR, { apart: 1 })],
    ['BAD_OPTION', () => solve(PAIR, { sites: [1n] })],
    ['BAD_TRACKS', () => solve([[[0, NaN]]])],
    ['NO_TRACKS', () => solve([])],
    ['TOO_LARGE', () => solve(PAIR, { method: 'grid', cell: 1e-12 })],
  ])('has the code %s', (code, act) => expect(errorOf(act).code).toBe(code));
});

describe('an option that has no effect', () => {
  test.each([
    [{ maxgap: 5 }, 'There is no option "maxgap" here, so it was ignored. Did you mean `maxGap`?'],
    [{ 'time-limit': 5 }, expect.stringContaining('`timeLimit`?')],
    [{ skipp: 1 }, expect.stringContaining('`skip`?')],
    [{ colour: 'red' }, 'There is no option "colour" here, so it was ignored.'],
    [{ only: ['a'] }, '`only` was ignored. Give it to readTracks.'],
  ])('earns a warning: %j', (options, warning) => {
    expect(explain(PAIR, options)).toMatchObject({ radius: 1, warnings: [warning] });
    expect(solve(PAIR, options).radius).toBe(1);
  });

  test('is passed over if it is undefined', () => {
    expect(explain(PAIR, { colour: undefined }).warnings).toEqual([]);
  });
});

describe('tracks that were read as geographic', () => {
  test('stay so, also when trimmed or cloned', async () => {
    const { tracks } = await read();
    const { radius } = solve(tracks, { geographic: true });
    expect(radius).toBeGreaterThan(14_000);
    expect(solve(structuredClone(tracks)).radius).toBe(radius);
    expect(solve(explain(tracks, { from: '2024' }).tracks).radius).toBe(radius);
  });

  test('are planar if the option says so, and so are their controls', async () => {
    const { tracks } = await read();
    const result = explain(tracks, { geographic: false, controls: tracks });
    expect(result.radius).toBeCloseTo(0.2, 9);
    expect(explain(result.tracks).unit).toBe('input');
  });
});

describe('one preparation', () => {
  test('answers many questions as separate calls do', async () => {
    const reading = await read();
    const prepared = prepare(reading, { to: '2024-12' });
    for (const options of [{ skip: 1 }, {}, { sites: 2 }, { skip: 2 }]) {
      const alone = solve(reading.tracks, { to: '2024-12', ...options });
      expect(prepared.solve(options).radius).toBeCloseTo(alone.radius, 2);
    }
  });

  test('accounts for what the readers dropped too', async () => {
    const { dropped } = prepare(await read(), { from: '2024-02' }).explain();
    expect(dropped).toEqual({ 'no position': 1, 'outside the time window': 1 });
  });

  test('may hold `apart` for the `sites` that come later', () => {
    const prepared = prepare(PAIR, { apart: 3 });
    expect(prepared.solve({ sites: 2 }).apart).toBe(3);
    expect(() => prepared.solve()).toThrow(/`apart` means nothing without `sites`/);
  });

  test('refuses to choose other fixes later', () => {
    expect(() => prepare(PAIR).solve({ maxGap: 1 })).toThrow(/`maxGap`.*give it to prepare/);
  });
});
