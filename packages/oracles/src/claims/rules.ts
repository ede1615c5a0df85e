// Where a centre may lie: outside circles, outside or inside polygons, or at known places.
import type { Point, Track } from '../brute-force.js';
import type { Random } from '../random.js';
import { isAllowed } from '../regions.js';
import { place, sketchPoint, type Scene } from './scene.js';
import { distanceBetween, SIDE, type World } from './world.js';

export interface Circle {
  readonly center: Point;
  readonly radius: number;
}

export interface Rules {
  readonly circles: readonly Circle[];
  /** Each is the rings of one polygon. */
  readonly avoid?: readonly Track[];
  readonly within?: readonly Track[];
  readonly at?: readonly Point[];
}

export const ANYWHERE: Rules = { circles: [] };
/** No degree of latitude or longitude is longer than this many metres. */
const LONGEST_DEGREE = 112_000;

export const hasBoundary = ({ circles, avoid, within }: Rules): boolean =>
  circles.length > 0 || !!avoid || !!within;

export function drawPlaces(random: Random, { world, isGrid }: Scene, most: number): Point[] {
  return random.list(1, most, () => place(world, sketchPoint(random, isGrid)));
}

export function drawKnownPlaces(random: Random, scene: Scene): Rules {
  const region = random.oneIn(4) ? drawRegion(random, scene) : ANYWHERE;
  return { ...region, at: drawPlaces(random, scene, 7) };
}

export function drawRegion(random: Random, { world, isGrid, timed }: Scene): Rules {
  const point = (): Point => sketchPoint(random, isGrid, -1, SIDE + 1);
  const ring = (): Track => {
    const [[west, south], [east, north]] = [point(), point()];
    // prettier-ignore
    const corners = random.pick(random.list(3, 5, point), [[west, south], [east, south], [east, north], [west, north]]);
    return corners.map((corner) => nearHome(world, place(world, corner)));
  };
  // Edges are straight in degrees, so a sketch that holds a pole has no such polygons.
  const holdsPole =
    world.geographic && (90 - Math.abs(world.home[1])) * LONGEST_DEGREE < 2 * SIDE * world.unit;
  const polygon = (): Track[] | undefined => {
    if (timed || holdsPole || !random.oneIn(3)) return undefined;
    const [outer, ...holes] = random.list(1, random.pick(1, 1, 2), ring);
    // GeoJSON keeps a hole inside its outer ring, so a hole alone never reaches the 180th meridian.
    const crosses = (own: Track): boolean =>
      world.geographic && own.some(([x]) => Math.abs(x) >= 180);
    return [outer, ...holes.filter((hole) => !crosses(hole))];
  };
  const [avoid, within] = [polygon(), polygon()];
  const circles = random.list((avoid ?? within) ? 0 : 1, 2, () => ({
    center: place(world, point()),
    radius: world.unit * (isGrid ? random.whole(1, 3) : random.uniform(0.5, 3)),
  }));
  return { circles, avoid, within };
}

/** Anywhere half of the time, and otherwise in a region or at known places. */
export function drawRules(random: Random, scene: Scene): Rules {
  return random.oneIn(2) ? ANYWHERE : random.pick(drawRegion, drawKnownPlaces)(random, scene);
}

/** As the product takes them. */
export function optionsFor({ circles, avoid, within, at }: Rules): object {
  const polygon = (coordinates: readonly Track[]): object => ({ type: 'Polygon', coordinates });
  const avoided = [...circles, ...(avoid ? [polygon(avoid)] : [])];
  return { at, avoid: avoided.length > 0 ? avoided : undefined, within: within && polygon(within) };
}

/** Whether a centre keeps to the region, if what is forbidden is `slack` smaller than it is. */
export function allows(world: World, rules: Rules, center: Point, slack: number): boolean {
  const { circles, avoid, within } = rules;
  const polygons = { avoidPolygons: avoid && [avoid], withinPolygons: within && [within] };
  return (
    circles.every((one) => distanceBetween(world, one.center, center) >= one.radius - slack) &&
    isAllowed(polygons, nearHome(world, center), world.geographic ? slack / LONGEST_DEGREE : slack)
  );
}

/** Longitudes run on past the 180th meridian, so that a polygon across it is in one piece. */
function nearHome({ geographic, home }: World, [x, y]: Point): Point {
  return geographic ? [x - 360 * Math.round((x - home[0]) / 360), y] : [x, y];
}
