import { badOption, mention, prose } from '@tmtb/core/internal';
import { trackCount, type Point, type Space } from '@tmtb/geom/internal';
import { checkSkip, noPlaceYet, Region, type Places, Clock } from '@tmtb/search/internal';
import { layOut, type Layout, type SitingProblem } from './centring.js';
import { extend } from './greedy.js';
import { listedGround } from './ground/listed-ground.js';
import { openGround } from './ground/open-ground.js';
import { leastRadius } from './least-radius.js';
import { Planner, type Task } from './planner.js';
import { loadHighs } from './programs.js';
import { Rule } from './rule.js';
import { Service } from './service.js';
import type { Placement, PlacementOptions } from './types.js';

const DEFAULT_SECONDS = 60;
/** This share of the time limit, up to so many seconds, is kept for measuring and centring sites. */
const RESERVE = { share: 1 / 5, seconds: 3 };

type Request = PlacementOptions & Places;
type Bounded = Layout & Omit<Placement, keyof Layout | 'served'>;

/**
 * Several sites that together serve the tracks: the fewest for a `reach`, the least radius for a
 * number of `sites`, or the most tracks for both. The answer carries a bound.
 */
export function placeSites(space: Space, options: PlacementOptions): Promise<Placement> {
  return placeSitesIn(space, options);
}

/** The same, with new sites only where the request's places allow. */
export async function placeSitesIn(space: Space, request: Request): Promise<Placement> {
  const count = trackCount(space.tracks);
  checkRequest(request, count);
  const problem = problemFor(space, request);
  const { reach } = request;
  const answer = await (reach === undefined
    ? forSites(problem, request)
    : forReach(problem, reach, request));
  return { ...answer, served: count - answer.unserved.length };
}

/** For comparison: how many sites it takes if each is put where it serves the most that are left. */
export function greedySiteCount(space: Space, reach: number): number {
  const { rule, ground, toExisting, clock } = problemFor(space, { timeLimit: Infinity });
  const service = new Service(rule, ground, reach, toExisting);
  return extend(service, [], { sites: Infinity, misses: 0 }, clock).length;
}

async function forReach(problem: SitingProblem, reach: number, request: Request): Promise<Bounded> {
  const { rule, ground, toExisting, clock } = problem;
  const { sites, skip = 0, onProgress } = request;
  const service = new Service(rule, ground, reach, toExisting);
  const { waiting, unreachable } = service;
  const reachable = toExisting.length - unreachable.length;
  const task: Task =
    sites === undefined
      ? {
          minimise: 'sites',
          budget: { sites: waiting.length, misses: Math.max(0, skip - unreachable.length) },
          onProgress: (best, bound) => onProgress?.({ of: 'sites', best, bound }),
        }
      : {
          minimise: 'misses',
          budget: { sites, misses: service.countOf(waiting) },
          onProgress: (best, bound) =>
            onProgress?.({ of: 'served', best: reachable - best, bound: reachable - bound }),
        };
  const planner = new Planner(await loadHighs(), service, task, clock);
  planner.run([]);

  const centers = (planner.best ?? []).map(({ center }) => center);
  const layout = layOut(problem, centers, { limit: service.limit });
  const misses = layout.unserved.length - unreachable.length;
  // The tolerance of the reach can let an answer beat a bound that holds for the reach itself.
  const cost = sites === undefined ? layout.sites.length : misses;
  const bound = Math.min(planner.bound, cost);
  const bounds = sites === undefined ? { fewest: bound } : { atMost: reachable - bound };
  return { ...layout, unreachable, proven: bound === cost && service.unsettled === 0, ...bounds };
}

async function forSites(problem: SitingProblem, request: Request): Promise<Bounded> {
  const { rule, ground, existing, clock } = problem;
  const { sites = 1, skip = 0, at, onProgress } = request;
  if (sites === 1 && !at && existing.length === 0) {
    const { avoidBalls, avoidPolygons, withinPolygons } = request;
    const timing = { timeLimit: Infinity, shouldStop: clock.isOver };
    const places = { avoidBalls, avoidPolygons, withinPolygons };
    const { ball, finished } = rule.search({ ...places, skip, ...timing });
    if (!ball) throw finished ? nowhere() : noPlaceYet();
    const layout = layOut(problem, [ball.center], { skip });
    const lowerBound = Math.min(ball.lowerBound, layout.radius);
    return { ...layout, unreachable: [], proven: ball.proven, lowerBound };
  }
  // No more than `skip` tracks are too brief to stay anywhere.
  let start: Point | undefined;
  for (let track = 0; !start && track <= skip; track++)
    start = ground.smallestBall([track], Infinity)?.center;
  if (!start) throw clock.isOver() ? noPlaceYet() : nowhere();
  const budget = { sites, misses: skip };
  const answer = leastRadius(await loadHighs(), problem, { budget, start, onProgress });
  return { ...answer, unreachable: [] };
}

function problemFor(space: Space, request: Request): SitingProblem {
  const { at, existing = [], timeLimit = DEFAULT_SECONDS, shouldStop } = request;
  const { avoidBalls, avoidPolygons, withinPolygons } = request;
  const places = { avoidBalls, avoidPolygons, withinPolygons };
  const reserve = Math.min(RESERVE.share * timeLimit, RESERVE.seconds);
  const clock = new Clock({ timeLimit, shouldStop }, reserve);
  const region = new Region(space, places);
  const rule = new Rule(space, request.stay);
  const listed = at
    ?.map((point) => rule.placeAt(point))
    .filter(({ chart }) => region.allows(chart));
  if (listed?.length === 0) throw nowhere();
  const ground = listed ? listedGround(rule, listed, clock) : openGround(rule, places, clock);
  const built = existing.map((point) => rule.placeAt(point));
  const nearestTo = rule.nearestAmong(built);
  const toExisting = rule.twins.map((track) => nearestTo(track).distance);
  return { rule, ground, existing, toExisting, clock };
}

function checkRequest({ reach, sites, skip = 0, stay = 0 }: Request, count: number): void {
  if (reach === undefined && sites === undefined) {
    throw badOption(
      prose`Say what to find: ${mention('reach', 300, '300m')} for the fewest sites, ${mention('sites', 3)} for the least radius, or both for the most tracks.`,
    );
  }
  if (reach !== undefined && !(reach > 0 && reach < Infinity))
    throw badOption(prose`${mention('reach')} is ${reach}; expected a length above 0.`);
  if (sites !== undefined && !(Number.isInteger(sites) && sites > 0))
    throw badOption(prose`${mention('sites')} is ${sites}; expected a whole number, 1 or more.`);
  if (!(stay >= 0 && stay < Infinity))
    throw badOption(prose`${mention('stay')} is ${stay}; expected a number of seconds, 0 or more.`);
  checkSkip(skip, count);
}

function nowhere(): Error {
  return badOption(
    prose`No place is allowed for a site. Allow more with ${mention('at')}, ${mention('within')} or ${mention('avoid')}.`,
  );
}
