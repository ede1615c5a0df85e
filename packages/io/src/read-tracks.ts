import { Scanners } from './formats/delimited/kernel/scanners.js';
import { quote } from './origin.js';
import { givenDecoder } from './sources/recode.js';
import { isStream } from './sources/seekable.js';
import { MergedTooMuch } from './tracks/cuts.js';
import { badOption, prose } from '@tmtb/core/internal';
import { projectionFor } from './values/crs/projection-for.js';
import { readSources } from './read-source.js';
import { option, type Reading, type ReadOptions } from './reading.js';
import { toSources, type FileLike, type Source } from './sources/source.js';
import { Collector } from './tracks/collector.js';

/**
 * Reads files of any known format, and archives and folders of them, into one set of tracks.
 *
 * @throws InputError for a source that cannot be read, or that could be read in two ways.
 * @example
 * const { tracks, geographic } = await readTracks([file]);
 */
export function readTracks(sources: Iterable<Source>, options?: ReadOptions): Promise<Reading>;
/** The same, with any `File` as it is. */
export function readTracks(
  sources: Iterable<Source | FileLike>,
  options?: ReadOptions,
): Promise<Reading>;
export async function readTracks(given: unknown, options: ReadOptions = {}): Promise<Reading> {
  if ((options.lon ?? options.lat) !== undefined && (options.x ?? options.y) !== undefined) {
    throw badOption(
      prose`Give either ${option('lon')} and ${option('lat')}, or ${option('x')} and ${option('y')}, but not both.`,
    );
  }
  if (options.encoding !== undefined) await givenDecoder(options.encoding);
  const sources = toSources(given);
  const read = async (mergesCuts: boolean): Promise<Reading> => {
    const collector = new Collector(options, projectionFor, mergesCuts);
    await collector.systems.loadGiven();
    await readSources(sources, collector, Scanners.ifAny());
    return collector.finish();
  };
  try {
    return await read(true);
  } catch (error) {
    if (!(error instanceof MergedTooMuch)) throw error;
    if (!sources.some(holdsStream)) return read(false);
    throw badOption(
      prose`${option('where')} left out over a million rows, and those of ${quote(error.track)} are not in order of time, so the input must be read twice, which a stream cannot be. Give it as a file, or sort it by time.`,
    );
  }
}

function holdsStream(source: Source): boolean {
  return 'members' in source ? [...source.members].some(holdsStream) : isStream(source.bytes);
}
