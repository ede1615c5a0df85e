import { describe, expect, it } from 'vitest';
import { read, sketch, oneTrack, timesOf } from './read.js';

/** One track whose x counts its rows from 1. */
const AS_WRITTEN = ['a: 1 0, 2 0, 3 0'];

describe('a time of day on a stand-in day', () => {
  const withDay = (day: string, dates = ['2024-03-20', '2024-03-21', '2024-03-22']): string =>
    oneTrack(
      'Date;Time',
      ...['15', '09', '12'].map((hour, i) => `${dates[i]};${day} ${hour}:00:00`),
    );

  it.each(['1899-12-31', '12/30/1899', '1900-01-01', '1970-01-01', '2025-06-05'])(
    'takes its date from the other column, and not %s',
    async (day) => {
      const reading = await read(withDay(day));
      expect(sketch(reading)).toEqual(AS_WRITTEN);
      expect(timesOf(reading)[1]).toBe('2024-03-21T09:00:00.000Z');
    },
  );

  it('goes with spreadsheet days too', async () => {
    const reading = await read(withDay('1899-12-30', ['45371', '45372', '45373']));
    expect(timesOf(reading)[1]).toBe('2024-03-21T09:00:00.000Z');
  });

  it('can be named with time', async () => {
    const reading = await read(withDay('1899-12-30'), { time: 'Date,Time' });
    expect(timesOf(reading)[0]).toBe('2024-03-20T15:00:00.000Z');
  });

  it('warns if it reorders and either day could be the true one', async () => {
    const { warnings } = await read(withDay('2025-06-05', Array<string>(3).fill('2024-03-20')));
    expect(warnings).toEqual([expect.stringMatching(/sorted by "Time".*`time`/)]);
  });

  it('is not a time in UTC beside a local date', async () => {
    const reading = await read(withDay('2024-03-21', ['2024-03-22', '2024-03-21', '2024-03-21']));
    expect(reading.files[0].columns.time).toBe('Time');
  });
});

describe('a column that is not about the order of the fixes', () => {
  it.each([
    ['upload_timestamp;date', '2024-04-0# 0#:00;2024-03-21 1@:00'],
    ['upload_timestamp;gps_date;gps_time', '2024-04-0# 0#:00;2024-03-21;1@:00'],
    ['received_timestamp;position_timestamp', '2024-04-0# 10:00;2024-03-2@ 10:00'],
    ['step', '#.25'],
    ['order_id', '#'],
  ])('does not sort them: %s', async (header, cell) => {
    const cells = ['5', '1', '9'].map((n, i) => cell.replaceAll('#', n).replace('@', String(i)));
    expect(sketch(await read(oneTrack(header, ...cells)))).toEqual(AS_WRITTEN);
  });

  it('serves if it holds the only times', async () => {
    const text = oneTrack('server_timestamp', '2024-03-22 10:00', '2024-03-21 10:00');
    expect(sketch(await read(text))).toEqual(['a: 2 0, 1 0']);
  });
});

it.each([
  ['Year;Julianday;Hour;Minute', '2024;81;18;0'],
  ['year;doy;hour', '2024;81;18'],
  ['time', '2024032118'],
])('reads the time in %s', async (header, cells) => {
  expect(timesOf(await read(oneTrack(header, cells)))).toEqual(['2024-03-21T18:00:00.000Z']);
});

it('takes ten digits for seconds since 1970 unless all are a date and an hour', async () => {
  const reading = await read(oneTrack('time', '2024032123', '2024032124'));
  expect(timesOf(reading)[0]).toBe(new Date(2_024_032_123_000).toJSON());
});

it('takes the century of a short year from the ISO times just before it', async () => {
  const text = oneTrack('time', '1960-01-15T06:00:00Z', '2024-01-16T12:00:00Z', '1/17/25 18:00');
  expect(timesOf(await read(text)).at(-1)).toBe('2025-01-17T18:00:00.000Z');
});
