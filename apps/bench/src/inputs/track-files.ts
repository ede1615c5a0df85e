// Tracks of equal length, in degrees, written as the files that people have.
import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { TrackSet } from 'tmtb';

export interface Layout {
  /** ISO 8601, or seconds since 1970. */
  readonly clock: 'iso' | 'epoch';
  /** Left out, every digit of each coordinate is written. */
  readonly decimals?: number;
  /** Whether rows go by time, as a feed logs them, rather than track after track. */
  readonly interleaved: boolean;
}

export type Write = (path: string, tracks: TrackSet, layout: Layout) => void;

type Fixes = Pick<TrackSet, 'coords' | 'offsets'>;

interface Fix {
  readonly track: number;
  /** Its place in its track. */
  readonly fix: number;
  readonly time: string;
  readonly lon: string;
  readonly lat: string;
}

const START = Date.UTC(2024, 0, 1);
const MS_PER_FIX = 10_000;
const BATCH_LENGTH = 2 ** 16;
const PLT_HEADER = 'Geolife trajectory|WGS 84|Altitude is in Feet|Reserved 3|0,2,255,,0,0,2,0|0|';
const SPREADSHEET_DAYS_TO_1970 = 25_569;

export const writeCsv: Write = (path, tracks, layout) =>
  writeText(
    path,
    'id,time,lon,lat\n',
    fixesOf(tracks, layout),
    ({ track, time, lon, lat }) => `vehicle-${track},${time},${lon},${lat}\n`,
  );

/** Seventeen columns, as Movebank exports them, of which six matter. */
export const writeWideCsv: Write = (path, tracks, layout) => {
  const header =
    'event-id,visible,timestamp,location-long,location-lat,external-temperature,gps:hdop,gps:satellite-count,ground-speed,heading,height-above-msl,manually-marked-outlier,sensor-type,individual-taxon-canonical-name,tag-local-identifier,individual-local-identifier,study-name\n';
  writeText(path, header, fixesOf(tracks, layout), ({ track, fix, time, lon, lat }) => {
    const stamp = time.replace('T', ' ').replace('Z', '.000');
    const readings = `21.5,1.2,7,0.43,${(fix % 3600) / 10},412.0`;
    const names = `"gps","Ciconia ciconia","${3000 + track}","Stork ${track}","Storks, simulated"`;
    return `${1e9 + 1e5 * track + fix},true,${stamp},${lon},${lat},${readings},,${names}\n`;
  });
};

export const writeGpx: Write = (path, tracks, layout) => {
  writeText(
    path,
    '<gpx version="1.1">\n',
    fixesOf(tracks, layout),
    ({ track, fix, time, lon, lat }) => {
      const start = fix === 0 ? `<trk><name>T${track}</name><trkseg>\n` : '';
      const end = fix === tracks.offsets[1] - 1 ? '</trkseg></trk>\n' : '';
      return `${start}<trkpt lat="${lat}" lon="${lon}"><ele>412</ele><time>${time}</time></trkpt>\n${end}`;
    },
  );
  appendFileSync(path, '</gpx>\n');
};

export const writeCsvFolder: Write = (path, tracks, layout) =>
  writeFolder(path, tracks, (track, own) =>
    writeText(
      join(path, `${track}.csv`),
      'id,time,lon,lat\n',
      fixesOf(own, layout),
      ({ time, lon, lat }) => `vehicle-${track},${time},${lon},${lat}\n`,
    ),
  );

export const writePltFolder: Write = (path, tracks, layout) =>
  writeFolder(path, tracks, (track, own) =>
    writeText(
      join(path, `${track}.plt`),
      PLT_HEADER.replaceAll('|', '\r\n'),
      fixesOf(own, layout),
      ({ time, lon, lat }) => {
        const days = (SPREADSHEET_DAYS_TO_1970 + Date.parse(time) / 864e5).toFixed(10);
        return `${lat},${lon},0,492,${days},${time.slice(0, 10)},${time.slice(11, 19)}\r\n`;
      },
    ),
  );

/** A folder with a file for each track. */
function writeFolder(
  path: string,
  { coords, offsets }: TrackSet,
  writeOne: (track: number, own: Fixes) => void,
): void {
  mkdirSync(path);
  for (let track = 0; track < offsets.length - 1; track++) {
    writeOne(track, {
      coords: coords.subarray(2 * offsets[track]),
      offsets: offsets.subarray(0, 2),
    });
  }
}

function* fixesOf(
  { coords, offsets }: Fixes,
  { clock, decimals, interleaved }: Layout,
): Iterable<Fix> {
  const [n, k] = [offsets.length - 1, offsets[1]];
  const times = Array.from({ length: k }, (_, fix) => {
    const time = START + MS_PER_FIX * fix;
    return clock === 'iso' ? new Date(time).toISOString().replace('.000', '') : String(time / 1000);
  });
  const spell = (value: number): string => (decimals ? value.toFixed(decimals) : String(value));
  for (let row = 0; row < n * k; row++) {
    const track = interleaved ? row % n : Math.floor(row / k);
    const fix = interleaved ? Math.floor(row / n) : row % k;
    const at = 2 * (track * k + fix);
    yield { track, fix, time: times[fix], lon: spell(coords[at]), lat: spell(coords[at + 1]) };
  }
}

function writeText(
  path: string,
  header: string,
  fixes: Iterable<Fix>,
  textOf: (fix: Fix) => string,
): void {
  writeFileSync(path, header);
  let batch = '';
  for (const fix of fixes) {
    batch += textOf(fix);
    if (batch.length < BATCH_LENGTH) continue;
    appendFileSync(path, batch);
    batch = '';
  }
  appendFileSync(path, batch);
}
