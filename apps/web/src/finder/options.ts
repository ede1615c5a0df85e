import { readDuration, readLength, readSpeed } from '@tmtb/geom/internal';
import type { ReadOptions } from '@tmtb/io';
import { InputError, type SolveOptions } from 'tmtb';
import type { Setting, Settings } from './settings.js';

export function readOptionsOf(settings: Settings): ReadOptions {
  const { id, time, clock, lon, lat, x, y, z, crs } = settings;
  return {
    id,
    lon,
    lat,
    x,
    y,
    z,
    crs,
    time: time && clock ? `${time},${clock}` : time,
    timeZone: settings['time-zone'],
    dateOrder: settings['date-order'] as ReadOptions['dateOrder'],
    decimalMark: settings['decimal-mark'] as ReadOptions['decimalMark'],
    keepOutliers: 'keep-outliers' in settings,
    keepZeros: 'keep-zeros' in settings,
  };
}

/** @throws InputError for a field that cannot be read. It names the flag, as other messages do. */
export function questionOf(settings: Settings): SolveOptions {
  const field = <Value>(setting: Setting, read: (text: string) => Value): Value | undefined => {
    const text = settings[setting];
    try {
      return text === undefined ? undefined : read(text);
    } catch (error) {
      throw error instanceof InputError ? new InputError(`--${setting}: ${error.message}`) : error;
    }
  };
  const { timeZone, dateOrder } = readOptionsOf(settings);
  return {
    from: settings.from,
    to: settings.to,
    timeZone,
    dateOrder,
    skip: field('skip', (text) => readCount(text, 0)),
    sites: field('sites', (text) => readCount(text, 1)),
    apart: field('apart', readLength),
    maxGap: field('max-gap', readDuration),
    maxSpeed: field('max-speed', readSpeed),
  };
}

function readCount(text: string, least: number): number {
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  throw new InputError(`Give a whole number, ${least} or more.`);
}
