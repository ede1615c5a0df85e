import { badOption, prose, type Message } from '@tmtb/core/internal';
import { readPlaces, type Place } from '@tmtb/io';
import { option, type KnownPlace } from '../options/types.js';
import { forOption, locatePoint, shapeOptionsIn, type Frame } from './frame.js';
import { openEach, type Open } from './open.js';

/** A place, with its own columns if it came from a file. */
export type ReadPlace = KnownPlace & Partial<Pick<Place, 'columns'>>;

/** The places of `--at` or `--existing`: points as they were typed, and those of each file. */
export async function readKnownPlaces(
  given: readonly (readonly number[] | string)[],
  key: 'at' | 'existing',
  frame: Frame,
  open: Open,
  messages: Message[],
): Promise<ReadPlace[]> {
  const lists: ReadPlace[][] = [];
  for (const one of openEach(given, open)) {
    if (!one.source) {
      lists.push([{ center: await locatePoint(one.typed, frame) }]);
      continue;
    }
    const read = await forOption(key, readPlaces(one.source, shapeOptionsIn(frame)), messages);
    if (read.geographic && !frame.geographic) {
      throw badOption(
        prose`${option(key)} ${one.source.name}: it holds longitude and latitude, but the tracks are planar. Give the system of the tracks' x and y with ${option('crs')}.`,
      );
    }
    lists.push(read.places);
  }
  return lists.flat();
}
