import { InputError } from '@tmtb/geom';
import { peek, type Peeked } from './bytes/chunks.js';
import { recode } from './bytes/encoding.js';
import { gunzip, isGzip } from './bytes/gunzip.js';
import { readerFor } from './formats/formats.js';
import { Origin } from './origin.js';
import type { Reading, ReadOptions } from './reading.js';
import { Collector } from './tracks/collector.js';

export interface Source {
  /** What messages call it. The format is told from the content, not from this. */
  readonly name: string;
  /** A chunk must not be changed after it is handed over. */
  readonly bytes: Uint8Array | AsyncIterable<Uint8Array>;
}

/** A browser or a server sometimes compresses a .gz once more. */
const MOST_GZIP_LAYERS = 3;

/**
 * Reads CSV, TSV and GeoJSON, gzipped or not, into one set of tracks.
 *
 * @throws InputError for a source that cannot be read, or that could be read in two ways.
 * @example
 * const { tracks, geographic } = await readTracks([{ name: file.name, bytes: file.stream() }]);
 */
export async function readTracks(
  sources: Iterable<Source>,
  options: ReadOptions = {},
): Promise<Reading> {
  if ((options.lon ?? options.lat) !== undefined && (options.x ?? options.y) !== undefined) {
    throw new InputError('Give either --lon and --lat, or --x and --y, but not both.');
  }
  const collector = new Collector(options);
  for (const source of sources) {
    const origin = new Origin(source.name);
    const bytes = await unwrap(source, origin);
    try {
      await readerFor(bytes.head)(bytes, origin, collector);
    } finally {
      await bytes.close();
    }
  }
  return collector.finish();
}

/** Undoes compression and wide encodings. */
async function unwrap({ bytes }: Source, origin: Origin): Promise<Peeked> {
  let peeked = await peek(ArrayBuffer.isView(bytes) ? [bytes] : bytes);
  for (let layer = 0; layer < MOST_GZIP_LAYERS && isGzip(peeked.head); layer++) {
    peeked = await peek(gunzip(peeked.chunks, origin));
  }
  const recoded = recode(peeked);
  return recoded ? peek(recoded) : peeked;
}
