// Parses a table of id, time, lon and lat into typed arrays with papaparse, and does nothing more.
import { createReadStream } from 'node:fs';
import Papa from 'papaparse';

const [path, rowCount, clock] = process.argv.slice(2);
// Knowing the size and the kind of time in advance is a head start that the command does not get.
const tracks = new Uint32Array(Number(rowCount));
const times = new Float64Array(tracks.length);
const coords = new Float64Array(2 * tracks.length);
const readTime = clock === 'iso' ? Date.parse : Number;
const trackOf = new Map<string, number>();
let fixes = -1;

Papa.parse<string[]>(createReadStream(path, 'utf8'), {
  delimiter: ',',
  newline: '\n',
  chunk({ data }) {
    for (const row of data) {
      if (row.length < 4) continue;
      const fix = fixes++;
      if (fix < 0) continue;
      let track = trackOf.get(row[0]);
      if (track === undefined) trackOf.set(row[0], (track = trackOf.size));
      tracks[fix] = track;
      times[fix] = readTime(row[1]);
      coords[2 * fix] = Number(row[2]);
      coords[2 * fix + 1] = Number(row[3]);
    }
  },
  complete() {
    const last = [times.at(-1), coords.at(-1)];
    console.log(JSON.stringify({ tracks: trackOf.size, fixes, last }));
  },
});
