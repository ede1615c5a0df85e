import { trackCount, type Point, type Space } from '@tmtb/geom';
import type { Clock } from '@tmtb/search/internal';
import { nearestOf } from './distances.js';
import type { Ground } from './ground/ground.js';
import type { PlacedSite } from './types.js';

/** Centring moves tracks to other sites, and that moves the centres. It mostly settles long before this. */
const MOST_ROUNDS = 8;

export interface SitingProblem {
  readonly space: Space;
  readonly ground: Ground;
  readonly existing: readonly Point[];
  /** For each track, its distance from the nearest existing site. */
  readonly toExisting: readonly number[];
  readonly clock: Clock;
}

export interface Layout {
  readonly sites: PlacedSite[];
  readonly existing: PlacedSite[];
  readonly unserved: number[];
  readonly radius: number;
}

/**
 * A first answer with so many sites: each goes to the track that is farthest from those before it,
 * but for the `skip` that are farther still.
 */
export function spreadOut(
  problem: SitingProblem,
  first: Point,
  sites: number,
  skip: number,
): Point[] {
  const { space, ground, toExisting } = problem;
  const distances = [...toExisting];
  const centers = [first];
  while (centers.length < sites) {
    const chart = space.chartAt(centers[centers.length - 1]);
    distances.forEach((distance, track) => {
      distances[track] = Math.min(distance, chart.distanceTo(track, 0, distance));
    });
    const farthest = distances.indexOf(distances.toSorted((a, b) => b - a)[skip]);
    const next = ground.smallestBall([farthest], distances[farthest])?.center;
    if (!next) break;
    centers.push(next);
  }
  return centers;
}

/**
 * Gives each track to its nearest site, and moves each new site to the centre of its tracks.
 *
 * @param limitOf From each track's distance to its nearest site, the most at which it is served.
 */
export function layOut(
  problem: SitingProblem,
  centers: readonly Point[],
  limitOf: (distances: number[]) => number,
): Layout {
  const { ground, clock } = problem;
  const balls = new Map<string, PlacedSite>();
  let layout = assign(problem, centers, limitOf);
  for (let round = 1; ; round++) {
    const before = balls.size;
    const sites = layout.sites.map((site) => {
      const key = site.tracks.join();
      if (!balls.has(key)) {
        if (clock.isSpent()) return site;
        const { center, radius } = ground.smallestBall(site.tracks, site.radius) ?? site;
        balls.set(key, { center, radius, tracks: site.tracks });
      }
      return balls.get(key) as PlacedSite;
    });
    if (balls.size === before || round === MOST_ROUNDS || clock.isOver()) {
      const radius = [...sites, ...layout.existing].reduce(
        (r, site) => Math.max(r, site.radius),
        0,
      );
      return { ...layout, sites: sites.sort((a, b) => b.tracks.length - a.tracks.length), radius };
    }
    layout = assign(
      problem,
      sites.map(({ center }) => center),
      limitOf,
    );
  }
}

function assign(
  { space, existing }: SitingProblem,
  centers: readonly Point[],
  limitOf: (distances: number[]) => number,
): Omit<Layout, 'radius'> {
  const charts = [...existing, ...centers].map((center) => space.chartAt(center));
  const all = charts.map(({ center }) => ({
    center: [...center],
    radius: 0,
    tracks: [] as number[],
  }));
  const nearest = Array.from({ length: trackCount(space.tracks) }, (_, i) => nearestOf(charts, i));
  const limit = limitOf(nearest.map(({ distance }) => distance));
  const unserved: number[] = [];
  nearest.forEach(({ site, distance }, track) => {
    (distance <= limit ? all[site].tracks : unserved).push(track);
    if (distance <= limit) all[site].radius = Math.max(all[site].radius, distance);
  });
  const sites = all.slice(existing.length).filter(({ tracks }) => tracks.length > 0);
  return { sites, existing: all.slice(0, existing.length), unserved };
}
