// A witness is an allowed centre, with the tracks that were measured to be within a radius of it.
// One that beats a bound refutes it, however it was found.
import { distanceToTrack, type Point, type Track } from '../brute-force.js';
import { segmentsOf } from '../parts.js';
import { crossingsOf, linesBeside } from './crossings.js';
import { allows, type Circle, type Rules } from './rules.js';
import { distancesFrom, type Scene } from './scene.js';
import { divideStraight, SIDE, type World } from './world.js';

export interface Witness {
  readonly center: Point;
  /** One bit for each track. */
  readonly set: number;
}

/** A witness is this many rounding errors clear of a boundary, so it never lies in a mere seam. */
const CLEARANCE = 100;

export const sizeOf = (set: number): number => (set ? 1 + sizeOf(set & (set - 1)) : 0);

export function setWithin(distances: readonly number[], radius: number): number {
  return distances.reduce((set, distance, track) => set | (+(distance <= radius) << track), 0);
}

export function isClear(world: World, rules: Rules, center: Point): boolean {
  return allows(world, rules, center, -CLEARANCE * world.rounding);
}

/**
 * Witnesses for the largest sets of `fewest` or more tracks that one place has within `radius`.
 *
 * The places that have one set are bounded by the rims of the tracks and by the region's boundary,
 * so it is enough to try where those cross. In the plane that misses no set. On the Earth the
 * crossings are found on a map about `near`, and far from there it misses a set that has less room
 * than the map's distortion.
 */
export function witnessesOf(
  scene: Scene,
  rules: Rules,
  { center: near, radius }: Circle,
  fewest = 1,
): Witness[] {
  const { world } = scene;
  const limit = radius + world.rounding;
  const witnessAt = (center: Point): Witness[] => {
    if (!isClear(world, rules, center)) return [];
    const set = setWithin(distancesFrom(scene, center), limit);
    return sizeOf(set) >= fewest ? [{ center, set }] : [];
  };
  if (rules.at) return rules.at.flatMap(witnessAt);

  const flat = scene.segments.map((own) => own.map((segment) => world.flatten(near, segment)));
  const rimmed = radius < Infinity ? flat.flat() : [];
  const found: Witness[] = [];
  const distortion = world.distortion(SIDE * world.unit);
  for (const inset of world.geographic ? [distortion + CLEARANCE * world.rounding, 0] : [0]) {
    const rim = Math.max(0, radius - inset);
    const { circles, lines } = boundaryOf(world, rules, near, inset);
    for (const [from, to] of rimmed) {
      const ends = from[0] === to[0] && from[1] === to[1] ? [from] : [from, to];
      circles.push(...ends.map((center) => ({ center, radius: rim })));
      lines.push(...linesBeside([from, to], rim));
    }
    for (const point of [[0, 0], ...crossingsOf(circles, lines)]) {
      const isNear = (segment: Track): boolean => distanceToTrack(point, segment) <= limit;
      const seems = flat.reduce((set, own, track) => set | (+own.some(isNear) << track), 0);
      if (sizeOf(seems) >= fewest && found.every(({ set }) => seems & ~set))
        found.push(...witnessAt(world.pointAt(near, point)));
    }
  }
  return found;
}

export function isAnyPlaceAllowed(scene: Scene, rules: Rules): boolean {
  return witnessesOf(scene, rules, { center: scene.world.home, radius: Infinity }).length > 0;
}

/** Curves on the map about `near` that run just clear of the region's boundary. */
function boundaryOf(
  world: World,
  { circles, avoid = [], within = [] }: Rules,
  near: Point,
  inset: number,
): { circles: Circle[]; lines: Track[] } {
  const gap = inset + 2 * CLEARANCE * world.rounding;
  const edges = [...avoid, ...within].flatMap((ring) => segmentsOf([...ring, ring[0]]));
  return {
    circles: circles.map(({ center, radius }) => ({
      center: world.offsetOf(near, center),
      radius: radius + gap,
    })),
    lines: edges.flatMap(([from, to]) => {
      const points = [from, ...divideStraight(from, to, 2)];
      const [a, middle, b] = points.map((point) => world.offsetOf(near, point));
      // An edge that is straight in degrees bulges on the map.
      return linesBeside([a, b], gap + distanceToTrack(middle, [a, b]));
    }),
  };
}
