import type { Peeked } from '../bytes/chunks.js';
import type { Origin } from '../origin.js';
import type { Collector } from '../tracks/collector.js';
import { readDelimited } from './delimited.js';
import { readJson } from './json.js';

type Reader = (bytes: Peeked, origin: Origin, collector: Collector) => Promise<void>;

const CONVERT = 'Save or convert it as CSV or GeoJSON.';
const UNPACK = 'Unpack it, and give the CSV or GeoJSON files in it.';

const refuse =
  (what: string, advice = CONVERT): Reader =>
  (_, origin) =>
    Promise.reject(origin.fault(`this is ${what}, which cannot be read. ${advice}`));

/* eslint-disable no-control-regex -- Binary formats begin with control characters. */
/** How each format begins, with bytes as the characters of the same codes. The first match wins. */
const FORMATS: readonly (readonly [RegExp, Reader])[] = [
  [/^PK\x03\x04.*(\[Content_Types]|xl\/|opendocument)/s, refuse('a spreadsheet or office file')],
  [/^PK(\x03\x04|\x05\x06)/, refuse('a zip archive', UNPACK)],
  [/^\xd0\xcf\x11\xe0/, refuse('an Excel or other office file')],
  [/^PAR1[\0-\x1f]/, refuse('a Parquet file')],
  [/^.{8}\.FIT/s, refuse('a FIT file')],
  [/^\0\0\x27\x0a/, refuse('a Shapefile')],
  [/^SQLite format 3/, refuse('a GeoPackage or SQLite database')],
  [/^%PDF-/, refuse('a PDF document')],
  [/^(BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd|7z\xbc\xaf|.{257}ustar)/s, refuse('an archive', UNPACK)],
  [/[\0-\x08]/, refuse('binary data, or text with control characters')],
  [/^\s*<(\?xml|!|gpx|kml|html|TrainingCenter)/i, refuse('XML (such as GPX, KML or TCX) or HTML')],
  [/^(Geolife trajectory|OziExplorer)/i, refuse('a PLT file')],
  [/^(\s*(\/\/|\/\*|```).*\n)?[\s\x1e]*(\{|\[\s*[[{\]])/, readJson],
];
/* eslint-enable no-control-regex */

const BYTES_TO_MATCH = 1024;

export function readerFor(head: Uint8Array): Reader {
  const start = String.fromCharCode(...head.subarray(0, BYTES_TO_MATCH));
  return FORMATS.find(([pattern]) => pattern.test(start))?.[1] ?? readDelimited;
}
