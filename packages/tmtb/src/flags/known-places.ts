import { badOption, formatCount, prose, type Message } from '@tmtb/core/internal';
import { fixAt, trackCount } from '@tmtb/geom/internal';
import { readTracks, type Reading } from '@tmtb/io';
import { option, type KnownPlace } from '../options/types.js';
import { locateCircle, type Frame } from './areas.js';
import type { Open } from './read-input.js';

const NAME = /^(name|title|label)$|name$/i;

/** The places of `--at` or `--existing`: points as they were typed, and every point of each file. */
export async function readKnownPlaces(
  given: readonly (readonly number[] | string)[],
  frame: Frame,
  open: Open,
  key: 'at' | 'existing' = 'at',
): Promise<{ places: KnownPlace[]; messages: Message[] }> {
  const places: KnownPlace[] = [];
  const messages: Message[] = [];
  for (const place of given) {
    if (typeof place !== 'string') {
      places.push({ center: (await locateCircle({ center: place, radius: 0 }, frame)).center });
      continue;
    }
    let headers: readonly string[] = [];
    const read = (id?: string): Promise<Reading> =>
      readTracks(open([place]), {
        id,
        crs: frame.crs,
        encoding: frame.encoding,
        onHeader: (names) => (headers = names),
      });
    // Read by its names alone, a place that has none would be dropped.
    const { tracks, geographic, dropped } = await read('file');
    if (geographic !== frame.geographic) {
      const [has, need] = geographic
        ? ['longitude and latitude', 'planar']
        : ['planar x and y', 'in degrees'];
      throw badOption(
        prose`${option(key)} ${place}: it holds ${has}, but the tracks are ${need}. Give the system of x and y with ${option('crs')}.`,
      );
    }
    const column =
      headers.find((name) => /^name$/i.test(name)) ?? headers.find((name) => NAME.test(name));
    const names =
      place === '-'
        ? new Map<string, string>()
        : namesIn(await read(column).catch(() => undefined));
    for (let fix = 0; fix < tracks.offsets[trackCount(tracks)]; fix++) {
      const center = fixAt(tracks, fix);
      places.push({ center, name: names.get(center.join()) });
    }
    const losses = Object.entries(dropped).map(([why, count]) => `${formatCount(count)} ${why}`);
    if (losses.length > 0)
      messages.push(prose`${option(key)} ${place}: dropped ${losses.join(', ')}.`);
  }
  return { places, messages };
}

/** For each position, the id that it was read under, unless that is only its file's name. */
function namesIn(reading?: Reading): Map<string, string> {
  const names = new Map<string, string>();
  if (!reading) return names;
  const { tracks, files } = reading;
  tracks.ids?.forEach((id, track) => {
    if (files.some(({ name }) => name === id)) return;
    for (let fix = tracks.offsets[track]; fix < tracks.offsets[track + 1]; fix++)
      names.set(fixAt(tracks, fix).join(), id);
  });
  return names;
}
