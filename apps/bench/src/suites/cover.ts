import { greedySiteCount } from '@tmtb/cover/internal';
import { euclideanSpace, toTrackSet, type TrackSet } from '@tmtb/geom';
import { cover, type Cover, type CoverOptions } from 'tmtb/cover';
import { distancesFrom } from '../checks/scan.js';
import { busRoutes, cityTrips, fleet } from '../inputs/city.js';
import { peakMegabytes } from '../measure.js';
import { count, shrunk, verdict, type Suite } from '../suite.js';

const MOST_MEGABYTES = 1000;

type Input = readonly [name: string, make: (count: number) => TrackSet];

const ROUTES: Input = ['bus routes', (size) => toTrackSet(busRoutes(size))];
const TIMETABLE: Input = [
  'trips along 50 routes',
  (size) => {
    const routes = busRoutes(50);
    return toTrackSet(Array.from({ length: size }, (_, trip) => routes[trip % routes.length]));
  },
];
const TRIPS: Input = ['city trips', (size) => toTrackSet(cityTrips(size))];
const FLEET: Input = ['vehicles of 10,000 fixes', (size) => fleet(size, 10_000)];

/** The input, its number of tracks, the question, and the seconds within which to prove the answer. */
const RUNS: [Input, number, CoverOptions, number?][] = [
  [ROUTES, 50, { reach: 300 }, 1.5],
  [ROUTES, 50, { reach: 300, sites: 3 }],
  [ROUTES, 50, { sites: 3 }],
  [TRIPS, 1000, { reach: 1000 }, 30],
  [TRIPS, 1000, { reach: 300, sites: 3 }],
  [TRIPS, 1000, { sites: 3 }],
  [TIMETABLE, 1000, { reach: 300 }],
  [TIMETABLE, 1000, { reach: 300, ends: true }, 10],
  [TRIPS, 1000, { reach: 1000, ends: true }, 10],
  [TRIPS, 1000, { reach: 300, sites: 3, ends: true }, 10],
  [TRIPS, 1000, { sites: 3, ends: true }, 10],
  [FLEET, 100, { reach: 100, stay: 600 }, 10],
  [FLEET, 100, { reach: 100, sites: 3, stay: 600 }, 10],
  [FLEET, 100, { sites: 3, stay: 600 }, 10],
];

export const covers: Suite = {
  title: 'Several sites that together serve the tracks',
  async *rows(shrink) {
    for (const [[name, make], size, question, seconds] of RUNS) {
      const { reach, sites, stay, ends } = question;
      const tracks = make(shrunk(size, shrink));
      const start = performance.now();
      const answer = await cover(tracks, question);
      const ms = performance.now() - start;
      verifyCover(tracks, answer, reach ?? answer.radius);
      const peak = peakMegabytes();
      const isMet = answer.proven && ms <= 1000 * (seconds ?? 0) && peak <= MOST_MEGABYTES;
      yield {
        input: `${count(answer.input.tracks)} ${name}`,
        given: [
          reach && `reach ${reach}`,
          sites && `${sites} sites`,
          stay && `stay ${stay} s`,
          ends && 'ends',
        ]
          .filter(Boolean)
          .join(', '),
        sites: String(answer.sites.length),
        greedy:
          reach && !(sites ?? stay ?? ends)
            ? String(greedySiteCount(euclideanSpace(tracks), reach))
            : '',
        served: count(answer.served),
        radius: answer.radius,
        proven: answer.proven ? 'yes' : 'no',
        'time (ms)': ms,
        'peak so far (MB)': peak,
        target: seconds ? verdict(`proven in ${seconds} s and 1 GB`, isMet) : '',
      };
    }
  },
};

/** Throws unless a scan finds each served track within reach of its site. */
function verifyCover(tracks: TrackSet, { sites }: Cover, reach: number): void {
  for (const { center, tracks: ids } of sites) {
    const distances = distancesFrom(tracks, center[0], center[1]);
    const far = ids.find((id) => distances[Number(id)] > reach * (1 + 1e-8));
    if (far !== undefined) throw new Error(`Track ${far} is not within ${reach} of its site.`);
  }
}
