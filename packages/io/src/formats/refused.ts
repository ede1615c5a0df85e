/* eslint-disable no-control-regex -- Binary formats begin with control characters. */
import type { Format } from './format.js';
import { rootedIn } from './xml/root.js';

const CONVERT = 'Save or convert it as CSV, xlsx or GeoJSON.';
const AS_CSV = 'Write its table as CSV or Parquet.';
const USE_RECORDS =
  'Give the Records.json of the same export, or a Timeline exported on the phone.';

const byGdal = (extension: string): string => `Convert it with: ogr2ogr new.gpkg old.${extension}`;
const byGpsbabel = (type: string): string =>
  `Convert it with: gpsbabel -i ${type} -f old.${type} -o gpx -F new.gpx`;

function refused(
  what: string,
  begins: RegExp,
  extensions: string[] = [],
  advice = CONVERT,
): Format {
  const refusal = `this is ${what}, which cannot be read. ${advice}`;
  const load: Format['load'] = () =>
    Promise.resolve((_, origin) => Promise.reject(origin.fault(refusal)));
  return { name: what, listed: [], extensions, kind: 'refused', begins, load };
}

/** Formats that are known but not read, each with a way to one that is. The vaguest come last. */
export const REFUSED: readonly Format[] = [
  refused(
    'an IGC flight log',
    /^\s*A[A-Z\d]{3}[^\r\n]*[\r\n]+(?:[A-Z][^\r\n]*[\r\n]+)*?H[FOP]DTE/,
    ['igc'],
    // It would otherwise write the flight twice, once for each kind of altitude.
    'Convert it with: gpsbabel -i igc -f old.igc -x track,name=GNSSALTTRK -o gpx -F new.gpx',
  ),
  refused(
    'an OwnTracks .rec file',
    /^\d{4}-\d\d-\d\dT[\d:]{8}Z\t[^\t\n]*\t\{/,
    ['rec'],
    'Its third column is JSON, which can be read. Take it out with: cut -f3 old.rec > new.jsonl',
  ),
  refused("Google's monthly summary of visits", /^\s*\{\s*"timelineObjects"/, [], USE_RECORDS),
  refused("Google's list of Timeline edits", /^\s*\{\s*"timelineEdits"/, [], USE_RECORDS),
  refused('a Garmin MapSource or BaseCamp database', /^MsRcf\0/, ['gdb'], byGpsbabel('gdb')),
  refused('a FlatGeobuf file', /^fgb[\0-\x08]fgb/, ['fgb'], byGdal('fgb')),
  refused('a MapInfo MIF file', /^\s*version +\d+\s+charset\b/i, ['mif'], byGdal('mif')),
  refused('a GML file', rootedIn('FeatureCollection'), ['gml'], byGdal('gml')),
  refused('OpenStreetMap XML', rootedIn('osm'), ['osm'], `${byGdal('osm')} lines`),
  refused('an OpenStreetMap PBF file', /^\0\0\0.\n\tOSMHeader/s, [], `${byGdal('osm.pbf')} lines`),
  refused('a NetCDF or HDF5 file', /^(CDF[\x01\x02\x05]|\x89HDF\r\n)/, ['nc', 'h5'], AS_CSV),
  refused('an Arrow or Feather file', /^(ARROW1|FEA1)\0/, ['arrow', 'feather'], AS_CSV),
  refused(
    'an R data file',
    /^(RDX[23]\n)?X\n\0\0\0[\x02\x03]/,
    ['rds', 'rda', 'rdata'],
    'Load it in R, and save its table with write.csv.',
  ),
  refused('a MATLAB file', /^MATLAB \d\.\d MAT-file/, ['mat'], AS_CSV),
  refused('an old Excel or other office file', /^\xd0\xcf\x11\xe0/, ['xls', 'ods']),
  refused('a PDF document', /^%PDF-/),
  refused(
    'an archive other than zip or gzip',
    /^(BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd|7z\xbc\xaf|Rar!\x1a|.{257}ustar)/s,
    ['7z', 'tar', 'tgz'],
    'Unpack it, and give the folder.',
  ),
  // Some loggers pad the ends of their cells with NUL.
  refused('binary data, or text with control characters', /[\x01-\x08]|^\0|\0[^\0,;|\t\r\n]/),
  refused('HTML, or XML other than GPX, KML and TCX', /^\s*<(\?xml|!|html)/i),
];
