import type { Point } from '@tmtb/geom';
import type { Clock } from '@tmtb/search/internal';
import { quickselect } from 'd3-array';
import type { Ground } from './ground/ground.js';
import type { Rule } from './rule.js';
import type { PlacedSite } from './types.js';

/** Centring moves tracks to other sites, and that moves the centres. It mostly settles long before this. */
const MOST_ROUNDS = 8;
/** Even a run that is stopped at once spreads out this many sites, so that its answer is of some use. */
const FIRST_SITES = 20;

export interface SitingProblem {
  readonly rule: Rule;
  readonly ground: Ground;
  readonly existing: readonly Point[];
  /** For each track, the least radius with which an existing site serves it. */
  readonly toExisting: readonly number[];
  readonly clock: Clock;
}

type Served = { readonly limit: number } | { readonly skip: number };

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
  const { rule, ground, toExisting, clock } = problem;
  const distances = [...toExisting];
  const centers = [first];
  while (centers.length < sites && (centers.length < FIRST_SITES || !clock.isSpent())) {
    const place = rule.placeAt(centers[centers.length - 1]);
    distances.forEach((distance, track) => {
      distances[track] =
        rule.twins[track] < track
          ? distances[rule.twins[track]]
          : Math.min(distance, rule.radiusFor(place, track, distance));
    });
    const farthest = distances.indexOf(largestBut(distances, skip));
    const next = ground.smallestBall([farthest], distances[farthest])?.center;
    if (!next) break;
    centers.push(next);
  }
  return centers;
}

/**
 * Gives each track to its nearest site, and moves each new site to the centre of its tracks.
 *
 * @param served A track is served up to this radius; or else all are but the `skip` that need the most.
 */
export function layOut(problem: SitingProblem, centers: readonly Point[], served: Served): Layout {
  const { ground, clock } = problem;
  const balls = new Map<string, PlacedSite>();
  let layout = assign(problem, centers, served);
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
    // A site that has moved may reach other tracks, so even a stopped run assigns them again.
    if (balls.size === before || round === MOST_ROUNDS) {
      const radius = [...sites, ...layout.existing].reduce(
        (r, site) => Math.max(r, site.radius),
        0,
      );
      return { ...layout, sites: sites.sort((a, b) => b.tracks.length - a.tracks.length), radius };
    }
    layout = assign(
      problem,
      sites.map(({ center }) => center),
      served,
    );
  }
}

function largestBut(values: readonly number[], skip: number): number {
  const rank = values.length - 1 - skip;
  return quickselect([...values], rank)[rank];
}

function assign(
  { rule, existing }: SitingProblem,
  centers: readonly Point[],
  served: Served,
): Omit<Layout, 'radius'> {
  const places = [...existing, ...centers].map((center) => rule.placeAt(center));
  const all = places.map(({ chart: { center } }) => ({
    center: [...center],
    radius: 0,
    tracks: [] as number[],
  }));
  const tooFar = 'limit' in served ? 2 * served.limit : Infinity;
  const nearest = rule.twins.map(rule.nearestAmong(places, tooFar));
  const distances = nearest.map(({ distance }) => distance);
  const limit = 'limit' in served ? served.limit : largestBut(distances, served.skip);
  const unserved: number[] = [];
  nearest.forEach(({ site, distance }, track) => {
    (distance <= limit ? all[site].tracks : unserved).push(track);
    if (distance <= limit) all[site].radius = Math.max(all[site].radius, distance);
  });
  const sites = all.slice(existing.length).filter(({ tracks }) => tracks.length > 0);
  return { sites, existing: all.slice(0, existing.length), unserved };
}
