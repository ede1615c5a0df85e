// Quick plans, with no claim to be the best.
import type { Clock } from '@tmtb/search/internal';
import type { Service, Spot } from './service.js';

/** How many sites a plan may have, and how many waiting tracks it may leave unserved. */
export interface Budget {
  readonly sites: number;
  readonly misses: number;
}

/**
 * Adds the busiest spot again and again, until the sites are spent or few enough tracks are left.
 * Once the time is up any useful spot will do, so that there is always an answer.
 */
export function extend(
  service: Service,
  start: readonly Spot[],
  { sites, misses }: Budget,
  clock: Clock,
): Spot[] {
  const plan = [...start];
  const waiting = service.unservedBy(plan);
  const left = new Set(waiting);
  let count = service.countOf(waiting);
  for (const track of left) {
    // A spot serves some track, but need not serve this one.
    while (left.has(track) && plan.length < sites && count > misses) {
      let spot: Spot | undefined;
      if (!clock.isOver()) clock.run(() => (spot = service.busiest([...left], 0)));
      spot ??= service.spotFor(track);
      plan.push(spot);
      count -= service.countOf(spot.tracks.filter((served) => left.delete(served)));
    }
  }
  return plan;
}

/** Moves each site in turn to where it serves the most tracks that no other does, while that helps. */
export function relocate(service: Service, start: readonly Spot[], clock: Clock): Spot[] {
  const plan = [...start];
  let misses = service.missesOf(plan);
  clock.run(() => {
    for (let i = 0, idle = 0; idle < plan.length && misses > 0; i = (i + 1) % plan.length, idle++) {
      const left = service.unservedBy(plan.toSpliced(i, 1));
      const better = service.busiest(left, service.countOf(left) - misses);
      if (!better) continue;
      plan[i] = better;
      misses = service.missesOf(plan);
      idle = 0;
    }
  });
  return plan;
}

/** Drops the sites that a plan can do without and still leave at most `misses` tracks unserved. */
export function withoutSpares(service: Service, plan: readonly Spot[], misses: number): Spot[] {
  const servers = new Map<number, number>();
  const count = ({ tracks }: Spot, change: number): void => {
    for (const track of tracks) servers.set(track, (servers.get(track) ?? 0) + change);
  };
  for (const spot of plan) count(spot, 1);
  let toSpare = misses - service.missesOf(plan);
  return plan.toReversed().filter((spot) => {
    const own = service.countOf(spot.tracks.filter((track) => servers.get(track) === 1));
    if (own > toSpare) return true;
    toSpare -= own;
    count(spot, -1);
    return false;
  });
}
