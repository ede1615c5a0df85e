import { readFileSync, writeFileSync } from 'node:fs';
import { randomLcg } from 'd3-random';
import { solve, type Solution, type SolveOptions, type TrackSet } from 'tmtb';
import { runNode } from '../child.js';
import { COMMAND, peakOf, REPORT_PEAK, USUAL, withFile } from '../command.js';
import { moveToEarth } from '../inputs/on-earth.js';
import { herd, phones } from '../inputs/realistic.js';
import { writeCsv, writePltFolder } from '../inputs/track-files.js';
import { onePassMs, time } from '../measure.js';
import { count, shrunk, verdict, type Row, type Suite } from '../suite.js';

interface Measured {
  readonly input: string;
  readonly question: string;
  readonly ms: number;
  readonly more?: Row;
}

const FIXES_IN_A_PASS = 1e7;
const LISTED = 200;
/** What the command may take before its first fix, in megabytes, and then for each fix, in bytes. */
const MEMORY = { base: 200, perFix: 40 };

const CASES: [measure: (shrink: number) => Measured, mostPasses?: number][] = [
  [restsInACity, 150],
  [meetingsOfTwoDeer],
  [visitsToKnownPlaces],
  [folderOfShortTracks],
];

export const studies: Suite = {
  title: 'Long lists and large studies, on the Earth',
  *rows(shrink) {
    const xy = Float64Array.from({ length: 2 * Math.ceil(FIXES_IN_A_PASS / shrink) }, randomLcg(1));
    for (const [measure, most] of CASES) {
      const passMs = onePassMs(xy);
      const { input, question, ms, more } = measure(shrink);
      const target = most ? verdict(`≤ ${most}`, ms <= most * passMs) : '';
      yield { input, question, 'time (ms)': ms, passes: ms / passMs, target, ...more };
    }
  },
};

/** A fix every 5 s, rests of up to four hours, and a gap of an hour after every 5,000 fixes. */
function restsInACity(shrink: number): Measured {
  const [n, k] = [shrunk(100, shrink), shrunk(100_000, shrink)];
  const tracks = timed(phones(n, k, 3000), (fix) => 5 * fix + 3600 * Math.floor(fix / 5000));
  const question = { reach: 100, stay: 1800, maxGap: 600 };
  const { ms, result } = time(() => solve(tracks, question));
  checkSites(tracks, question, [result]);
  const input = `${count(n)} × ${count(k)} phones with long rests`;
  return { input, question: 'reach 100 m, stay 30 min, gaps cut', ms };
}

/** A fix every half hour. For half of the time, the second deer keeps within 50 m or so of the first. */
function meetingsOfTwoDeer(shrink: number): Measured {
  const [k, sites, random] = [559, shrunk(LISTED, shrink), randomLcg(1)];
  const pair = herd(2, k);
  for (let at = 0; at < 2 * k; at++) {
    pair.coords[at] /= 2;
    const follows = Math.floor(at / 140) % 2 === 0;
    pair.coords[2 * k + at] = follows
      ? pair.coords[at] + 100 * (random() - 0.5)
      : pair.coords[2 * k + at] / 2;
  }
  const tracks = timed(pair, (fix) => 1800 * fix);
  const question = { reach: 25, together: 0 };
  const { ms, result } = time(() => solve(tracks, { ...question, sites }));
  if (result.sites?.length !== sites) throw new Error(`Found fewer than ${sites} sites.`);
  checkSites(tracks, question, result.sites);
  return { input: `2 × ${k} deer`, question: `reach 25 m, together 0, ${sites} sites`, ms };
}

/** The whole command. Each place is a fix, so each must have a visit. */
function visitsToKnownPlaces(shrink: number): Measured {
  const [n, k, places] = [20, shrunk(50_000, shrink), shrunk(LISTED, shrink)];
  return withFile({ n, k, layout: USUAL, write: writeCsv }, (path) => {
    const rows = readFileSync(path, 'latin1').split('\n');
    const points = Array.from({ length: places }, (_, i) => {
      const [, , lon, lat] = rows[1 + Math.floor((i * n * k) / places)].split(',');
      return `place-${i},${lon},${lat}\n`;
    });
    const [at, visits] = [`${path}-places.csv`, `${path}.visits.csv`];
    writeFileSync(at, `name,lon,lat\n${points.join('')}`);
    const flags = ['--at', at, '--reach', '100m', '--sites', String(places), '-o', visits];
    const { ms } = runNode([COMMAND, path, ...flags]);
    const visited = new Set(readFileSync(visits, 'utf8').match(/place-\d+/g)).size;
    if (visited !== places) throw new Error(`Only ${visited} of ${places} places have a visit.`);
    const input = `${n} × ${count(k)} walks, CSV`;
    return { input, question: `visits to ${places} known places`, ms };
  });
}

/** The whole command, on a fifth as many files and fixes as GeoLife has. */
function folderOfShortTracks(shrink: number): Measured {
  const [n, k] = [shrunk(3750, shrink), shrunk(1333, shrink)];
  return withFile({ n, k, layout: USUAL, write: writePltFolder }, (path, check) => {
    const run = check(runNode([...REPORT_PEAK, COMMAND, path, '--max-gap', '10min', '--json']));
    const [peak, allowed] = [peakOf(run), MEMORY.base + (MEMORY.perFix * n * k) / 1e6];
    const more = {
      'peak (MB)': peak,
      'memory target': verdict(`≤ ${Math.round(allowed)}`, peak <= allowed),
    };
    const input = `${count(n)} × ${count(k)} walks, a PLT file each`;
    return { input, question: 'gaps cut', ms: run.ms, more };
  });
}

/** Moves tracks of equal length to the Earth, and gives each fix of each its time in seconds. */
function timed(tracks: TrackSet, secondsAt: (fix: number) => number): TrackSet {
  moveToEarth(tracks.coords);
  const length = tracks.coords.length / 2;
  const times = Float64Array.from(
    { length },
    (_, fix) => 1000 * secondsAt(fix % tracks.offsets[1]),
  );
  return { ...tracks, times, geographic: true };
}

/** Throws unless each site is proven, and its circle alone holds as many tracks as it says. */
function checkSites(
  tracks: TrackSet,
  question: SolveOptions,
  sites: readonly Pick<Solution, 'center' | 'radius' | 'proven' | 'reach'>[],
): void {
  for (const { center, radius, proven, reach } of sites) {
    const judged = solve(tracks, { ...question, at: [center], reach: radius + 0.01 });
    if (!proven || !reach || (judged.reach?.tracks ?? 0) < reach.tracks)
      throw new Error(`No proven site at ${center.join()} for ${JSON.stringify(question)}.`);
  }
}
