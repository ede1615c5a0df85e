import type { Allowance } from '../archives/allowance.js';
import type { Companions } from '../archives/companions.js';
import type { Content } from '../bytes/open-file.js';
import type { Origin } from '../origin.js';
import type { Source } from '../source.js';
import type { Collector } from '../tracks/collector.js';
import { readDelimited } from './delimited.js';
import { DEVICE_FORMATS } from './devices.js';

/** A file, ready for its reader. */
export interface Opened extends Content {
  readonly companions: Companions;
  readonly allowance: Allowance;
  /** Reads the files that this one holds. */
  readonly unpack: (members: Source[]) => Promise<void>;
}

export type Reader = (file: Opened, origin: Origin, collector: Collector) => Promise<void>;

export interface Format {
  readonly name: string;
  /** How it begins proves a binary or text format. Markup and tables may be about other things. */
  readonly kind: 'binary' | 'text' | 'markup' | 'table' | 'refused';
  /** Whether it has neither columns nor properties to choose rows by. */
  readonly columnless?: boolean;
  /** How it begins, with bytes as the characters of the same codes. */
  readonly begins: RegExp;
  load(): Promise<Reader>;
}

const CONVERT = 'Save or convert it as CSV, xlsx or GeoJSON.';
const UNPACK = 'Unpack it, and give the folder.';

const format = (
  name: string,
  kind: Format['kind'],
  begins: RegExp,
  load: Format['load'],
): Format => ({
  name,
  kind,
  begins,
  load,
});

const refused = (what: string, begins: RegExp, advice = CONVERT): Format =>
  format(what, 'refused', begins, () =>
    Promise.resolve((_, origin) =>
      Promise.reject(origin.fault(`this is ${what}, which cannot be read. ${advice}`)),
    ),
  );

const TABLE = format('delimited text', 'table', /^/, () => Promise.resolve(readDelimited));

/* eslint-disable no-control-regex -- Binary formats begin with control characters. */
/** The first match wins. */
const FORMATS: readonly Format[] = [
  format('zip', 'binary', /^PK(\x03\x04|\x05\x06)/, async () => (await import('./zip.js')).readZip),
  format(
    'Parquet',
    'binary',
    /^PAR1[\0-\x1f]/,
    async () => (await import('./parquet.js')).readParquet,
  ),
  format(
    'Shapefile',
    'binary',
    /^\0\0\x27\x0a/,
    async () => (await import('./shapefile.js')).readShapefile,
  ),
  ...DEVICE_FORMATS.map((device) => ({ ...device, columnless: true })),
  refused('an old Excel or other office file', /^\xd0\xcf\x11\xe0/),
  refused('a GeoPackage or SQLite database', /^SQLite format 3/),
  refused('a PDF document', /^%PDF-/),
  refused(
    'an archive other than zip or gzip',
    /^(BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd|7z\xbc\xaf|Rar!\x1a|.{257}ustar)/s,
    UNPACK,
  ),
  refused('binary data, or text with control characters', /[\0-\x08]/),
  refused('HTML, or XML other than GPX, KML and TCX', /^\s*<(\?xml|!|html)/i),
  format(
    'JSON',
    'markup',
    /^(\s*(\/\/|\/\*|```).*\n)?[\s\x1e]*(\{|\[\s*[[{\]])/,
    async () => (await import('./json.js')).readJson,
  ),
];
/* eslint-enable no-control-regex */

const BYTES_TO_MATCH = 1024;

export function formatOf(head: Uint8Array): Format {
  const start = String.fromCharCode(...head.subarray(0, BYTES_TO_MATCH));
  return FORMATS.find(({ begins }) => begins.test(start)) ?? TABLE;
}
