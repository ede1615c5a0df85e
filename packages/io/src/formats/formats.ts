/* eslint-disable no-control-regex -- Binary formats begin with control characters. */
import { readDelimited } from './delimited/delimited.js';
import type { Format } from './format.js';
import { gatherFeeds } from './gtfs/feeds.js';
import { REFUSED } from './refused.js';
import { gatherShapefiles } from './shapefile/companions.js';
import type { IsText } from '../sources/recode.js';
import { rootedIn } from './xml/root.js';

const NOT_XLSX =
  'this is a spreadsheet or office file other than xlsx, which cannot be read. Save it as xlsx or CSV.';
const BYTES_TO_MATCH = 1024;

/** A sentence begins a line, or follows a logger's own time on the first. A log may begin in mid-line. */
const NMEA_SENTENCE =
  /(?:^|[\r\n])[ \t]*\$G[A-Z](?:RMC|GGA|GLL|GNS),[\d,]|(?:^[^\r\n"<{]*|[\r\n](?:\\[^\\\r\n]*\\)?)[$!][A-Z]{5},[^$!*\r\n]*\*[\dA-Fa-f]{2}/;
/** Takeout's records, Android's Timeline, and the iPhone's. */
const GOOGLE_HISTORY =
  /^\s*(?:\{\s*"locations"\s*:\s*\[[^]*"l\w+itudeE7"|\{[^]*"(?:semanticSegments|rawSignals)"\s*:|\[\s*\{(?=[^]*"(?:start|end)Time")[^]*"(?:timelinePath|timelineMemory|topCandidate)"\s*:)/;

export const ZIP: Format = {
  name: 'zip',
  listed: [],
  extensions: ['zip'],
  kind: 'binary',
  begins: /^PK(\x03\x04|\x05\x06)/,
};

/** Text that is nothing else is a table. Its reader is the only one that is always loaded. */
const TABLE: Format = {
  name: 'delimited text',
  listed: ['CSV', 'TSV'],
  extensions: ['csv', 'tsv'],
  kind: 'table',
  load: () => Promise.resolve(readDelimited),
};

/** The first match wins. */
export const FORMATS: readonly Format[] = [
  TABLE,
  {
    name: 'xlsx',
    extensions: ['xlsx'],
    kind: 'binary',
    holds: /^xl\/workbook\.xml$/,
    load: async () => (await import('./xlsx/xlsx.js')).readXlsx,
  },
  {
    name: 'another office file',
    listed: [],
    extensions: [],
    kind: 'binary',
    load: () => Promise.resolve((_, origin) => Promise.reject(origin.noTracks(NOT_XLSX))),
    holds: /^(\[Content_Types\]\.xml|mimetype)$/,
  },
  ZIP,
  {
    name: 'Parquet',
    listed: ['Parquet', 'GeoParquet'],
    extensions: ['parquet', 'geoparquet'],
    kind: 'binary',
    begins: /^PAR1[\0-\x1f]/,
    load: async () => (await import('./parquet/parquet.js')).readParquet,
  },
  {
    name: 'Shapefile',
    extensions: ['shp'],
    kind: 'binary',
    begins: /^\0\0\x27\x0a/,
    gather: gatherShapefiles,
    load: async () => (await import('./shapefile/shapefile.js')).readShapefile,
  },
  {
    name: 'dBASE',
    listed: [],
    extensions: [],
    kind: 'binary',
    // A version, the date of the last change, and the number of records.
    begins: /^([\x03\x83].[\0-\x0c][\0-\x1f]|\x30.[\x01-\x0c][\x01-\x1f]).{3}\0/s,
    load: async () => (await import('./shapefile/dbf.js')).readDbf,
  },
  {
    name: 'GeoPackage',
    extensions: ['gpkg'],
    kind: 'binary',
    begins: /^SQLite format 3\0/,
    load: async () => (await import('./geopackage/geopackage.js')).readGeoPackage,
  },
  {
    name: 'FIT',
    extensions: ['fit'],
    kind: 'binary',
    begins: /^[\x0c\x0e].{7}\.FIT/s,
    load: async () => (await import('./fit/fit.js')).readFit,
  },
  {
    name: 'GPX',
    extensions: ['gpx'],
    kind: 'text',
    begins: rootedIn('gpx'),
    load: async () => (await import('./gpx/gpx.js')).readGpx,
  },
  {
    name: 'KML',
    listed: ['KML', 'KMZ'],
    extensions: ['kml', 'kmz'],
    kind: 'text',
    begins: rootedIn('kml|Placemark|(?:Document|Folder)(?=[^]*(?:kml|<Placemark))'),
    load: async () => (await import('./kml/kml.js')).readKml,
  },
  {
    name: 'TCX',
    extensions: ['tcx'],
    kind: 'text',
    begins: rootedIn('TrainingCenterDatabase'),
    load: async () => (await import('./tcx/tcx.js')).readTcx,
  },
  {
    name: 'PLT',
    listed: ['GeoLife PLT'],
    extensions: ['plt'],
    kind: 'text',
    begins: /^\s*(Geolife trajectory|OziExplorer Track)/i,
    load: async () => (await import('./plt/plt.js')).readPlt,
  },
  {
    name: 'NMEA',
    extensions: ['nmea'],
    kind: 'text',
    begins: NMEA_SENTENCE,
    load: async () => (await import('./nmea/nmea.js')).readNmea,
  },
  {
    name: 'Google location history',
    extensions: [],
    kind: 'text',
    begins: GOOGLE_HISTORY,
    load: async () => (await import('./google/google.js')).readGoogle,
  },
  {
    name: 'GTFS',
    extensions: [],
    kind: 'table',
    begins: /^\s*[\w", \t;]*\bshape[_ ]?pt[_ ]?lat\b/i,
    gather: gatherFeeds,
    load: async () => (await import('./gtfs/gtfs.js')).readGtfs,
  },
  ...REFUSED,
  {
    name: 'JSON',
    listed: ['GeoJSON', 'JSON', 'JSON Lines', 'MF-JSON'],
    extensions: ['geojson', 'geojsonl', 'geojsons'],
    kind: 'markup',
    begins: /^(\s*(\/\/|\/\*|```).*\n)?[\s\x1e]*(\{|\[\s*[[{\]])/,
    load: async () => (await import('./json/json.js')).readJson,
  },
];

/** For the apps to list. */
export function formatNames(): string[] {
  return FORMATS.flatMap(({ name, listed = [name] }) => listed);
}

/** @param paths Those of its members, once it is known to be a zip. */
export function formatOf(head: Uint8Array, paths: readonly string[] = []): Format {
  const textOf = (bytes: Uint8Array): string =>
    bytes.reduce((text, byte) => text + String.fromCharCode(byte), '');
  const first = textOf(head.subarray(0, BYTES_TO_MATCH));
  // A long comment may stand before the root of XML.
  const start = /^\s*<(\?[^>]*>\s*<)?!/.test(first) ? textOf(head) : first;
  const matches = ({ begins, holds }: Format): boolean | undefined =>
    holds ? paths.some((path) => holds.test(path)) : begins?.test(start);
  return FORMATS.find(matches) ?? TABLE;
}

/** Until it is decoded, UTF-16 looks like one of the refused formats, since it holds zeros. */
export const isText: IsText = (head, decoder) => {
  const { kind } = formatOf(head);
  return kind === 'refused' ? !!decoder?.encoding.startsWith('utf-16') : kind !== 'binary';
};

/** The format that a file's name promises, if any. */
export function formatNamedBy(path: string): Format | undefined {
  const extension = /\.(\w+)$/.exec(path.toLowerCase().replace(/\.gz$/, ''))?.[1] ?? '';
  return FORMATS.find(({ extensions }) => extensions.includes(extension));
}
