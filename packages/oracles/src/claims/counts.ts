// How many tracks a ball counts, and whether another ball counts more, with or without times.
import type { Point, Track } from '../brute-force.js';
import { bruteForceCenter, bruteForceCount } from '../in-time.js';
import type { Circle, Rules } from './rules.js';
import { distancesFrom, type Scene } from './scene.js';
import { isClear, witnessesOf } from './witnesses.js';
import { distanceBetween, SIDE, type World } from './world.js';

/** Metres. On a map about a centre, a piece so long is straight to 10⁻⁶ of its distance. */
const LONGEST_PIECE = 10_000;
/** With times, a rival is sure to be found only if it is better by this share of the radius. */
const TIMED_MARGIN = 5e-3;

/** What the oracle may misjudge a radius by. A quadratic loses half of the digits of a tiny one. */
export function errorIn({ world, timed }: Scene, radius: number): number {
  if (!timed) return world.rounding;
  return world.geographic ? 1e-3 + 1e-6 * radius : 1e-7 * SIDE * world.unit;
}

/** Gives the number of tracks that a ball about this centre counts, for any radius. */
export function counterAt(scene: Scene, center: Point): (radius: number) => number {
  const { world, timed } = scene;
  if (!timed) {
    const distances = distancesFrom(scene, center);
    return (radius) => distances.filter((distance) => distance <= radius).length;
  }
  const flat = timed.tracks.map((parts) =>
    parts.map((part) => onMap(world, center, world.geographic ? inPieces(world, part) : part)),
  );
  return (radius) => (radius < 0 ? 0 : bruteForceCount(flat, [0, 0], radius, timed.demand));
}

/** An allowed centre that counts `needed` tracks within the circle's radius, if one is found. */
export function rivalTo(
  scene: Scene,
  rules: Rules,
  circle: Circle,
  needed: number,
): Point | undefined {
  const { world, timed, segments } = scene;
  const { center: near, radius } = circle;
  if (radius < 0 || needed > segments.length) return undefined;
  if (!timed) return witnessesOf(scene, rules, circle, needed).at(0)?.center;
  const holds = (center: Point): boolean =>
    isClear(world, rules, center) && counterAt(scene, center)(radius) >= needed;
  if (rules.at) return rules.at.find(holds);

  const inset = world.distortion(SIDE * world.unit) + errorIn(scene, radius);
  const flat = timed.tracks.map((parts) => parts.map((part) => onMap(world, near, part)));
  const avoid = rules.circles.map((one) => ({
    center: world.offsetOf(near, one.center),
    radius: one.radius + inset,
  }));
  const demand = { ...timed.demand, skip: segments.length - needed, avoid };
  const square = [...world.offsetOf(near, world.home), SIDE * world.unit + radius];
  const margin = TIMED_MARGIN * Math.max(radius, world.unit);
  const offset = bruteForceCenter(flat, demand, radius - inset, margin, square);
  return offset && [world.pointAt(near, offset)].find(holds);
}

function onMap(world: World, center: Point, part: Track): Track {
  return part.map((fix) => [...world.offsetOf(center, fix), fix[2]]);
}

function inPieces(world: World, part: Track): Track {
  return part.flatMap((to, i) => {
    if (i === 0) return [to];
    const from = part[i - 1];
    const steps = Math.max(1, Math.ceil(distanceBetween(world, from, to) / LONGEST_PIECE));
    const timeAt = (step: number): number => to[2] - ((to[2] - from[2]) * (steps - step)) / steps;
    return world.divide(from, to, steps).map(([x, y], k) => [x, y, timeAt(k + 1)]);
  });
}
