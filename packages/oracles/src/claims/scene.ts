// Small seeded inputs. Each is sketched in a square, and then placed in the plane or on the Earth.
import { distanceToTrack, type Point, type Track } from '../brute-force.js';
import { packTimed, type Demand } from '../in-time.js';
import { pack, type Packed } from '../pack.js';
import { bruteForceParts, segmentsOf } from '../parts.js';
import type { Random } from '../random.js';
import { SIDE, type World } from './world.js';

type Parts = readonly Track[];

export interface Scene {
  readonly world: World;
  /** What the product is given. */
  readonly input: Packed;
  /** The segments of each track. A lone fix is a segment of no length. */
  readonly segments: readonly (readonly Track[])[];
  /** For a stay or a meeting: the tracks with a time after each fix, and what is asked of them. */
  readonly timed?: { readonly tracks: readonly Parts[]; readonly demand: Demand };
  /** Whether the sketch is on a whole-number grid, where ties and parallels are the rule. */
  readonly isGrid: boolean;
  /** The tracks before they were placed. */
  readonly sketch: readonly Parts[];
}

export function place(world: World, [x, y]: Point): Point {
  const { home, unit } = world;
  return world.pointAt(home, [unit * (x - SIDE / 2), unit * (y - SIDE / 2)]);
}

export function sketchPoint(random: Random, isGrid: boolean, low = 0, high = SIDE): Point {
  return [0, 1].map(() => (isGrid ? random.whole(low, high) : random.uniform(low, high)));
}

/** Lone fixes or short tracks, some with breaks. Now and then each segment is given in many pieces. */
export function drawScene(
  random: Random,
  world: World,
  fewest: number,
  most: number,
  twins = false,
): Scene {
  const [isGrid, fixes] = [random.oneIn(3), random.pick(1, 1, 2, 3)];
  const part = (): Track => random.list(1, fixes, () => sketchPoint(random, isGrid));
  const track = (): Parts => random.list(1, random.oneIn(6) ? 2 : 1, part);
  const sketch = withTwins(random, random.list(fewest, most, track), twins);
  const tracks = sketch.map((parts) => parts.map((own) => own.map((fix) => place(world, fix))));
  const steps = random.oneIn(8) ? random.pick(4, 20) : 1;
  const divided = (own: Track): Track =>
    own.flatMap((fix, i) => (i > 0 ? world.divide(own[i - 1], fix, steps) : [fix]));
  const input = pack(tracks.map((parts) => parts.map(divided)));
  return { world, input, segments: tracks.map(segmentsIn), isGrid, sketch };
}

/** Walks that are sampled unevenly, and now and then rest or break off. */
export function drawTimedScene(random: Random, world: World, demand: Demand, twins = false): Scene {
  const walks = random.list(2, 4, () => {
    let [at, time] = [sketchPoint(random, false), random.whole(0, 5)];
    const fix = (): Point => {
      if (!random.oneIn(5)) at = sketchPoint(random, false);
      return [...at, (time += random.whole(1, 20))];
    };
    return random.list(1, random.oneIn(6) ? 2 : 1, () => random.list(2, 4, fix));
  });
  const sketch = withTwins(random, walks, twins);
  const each = (change: (fix: Point) => Point): Parts[] =>
    sketch.map((parts) => parts.map((part) => part.map(change)));
  const tracks = each((fix) => [...place(world, fix), fix[2]]);
  return {
    world,
    input: packTimed(tracks, random.pick(0, 1.7e12)),
    segments: each((fix) => place(world, fix)).map(segmentsIn),
    timed: { tracks, demand },
    isGrid: false,
    sketch: each((fix) => fix.slice(0, 2)),
  };
}

/** Now and then some tracks are just alike, as the trips along one route are. */
function withTwins(random: Random, tracks: Parts[], wanted: boolean): Parts[] {
  return wanted && random.oneIn(5) ? tracks.map(() => random.pick(...tracks)) : tracks;
}

/** The same input, of which only each track's first and last fix count. */
export function endsOf(scene: Scene): Scene {
  const ends = (parts: Parts): Parts => [[parts[0][0]], parts.flat().slice(-1)];
  const segments = scene.segments.map((own) => segmentsIn(ends(own)));
  return { ...scene, segments, sketch: scene.sketch.map(ends) };
}

/** What the oracles need of some of the tracks, which have one bit each in `set`. */
export function only(scene: Scene, set: number): Scene {
  const isIn = (_: unknown, track: number): boolean => (set & (1 << track)) > 0;
  const { segments, timed } = scene;
  const tracks = timed?.tracks.filter(isIn) ?? [];
  return { ...scene, segments: segments.filter(isIn), timed: timed && { ...timed, tracks } };
}

const segmentsIn = (parts: Parts): Track[] => parts.flatMap(segmentsOf);

/** Often just above or below a radius at which the count changes, where mistakes are likeliest. */
export function drawReach(random: Random, { world, sketch, isGrid, timed }: Scene): number {
  if (timed || sketch.length > 6 || random.oneIn(3))
    return world.unit * (isGrid ? random.whole(1, 5) / 2 : random.uniform(0.1, 2.5));
  const radius = bruteForceParts(sketch, random.pick(0, 0, random.whole(0, sketch.length - 2)));
  const factor = random.pick(0.999, 1.001, random.uniform(1, 1.1), random.uniform(1, 1.3));
  return world.unit * Math.max(0.05, radius * factor);
}

/** The distance from a centre to each track. */
export function distancesFrom({ world, segments }: Scene, center: Point): number[] {
  return segments.map((own) =>
    Math.min(...own.map((segment) => distanceToTrack([0, 0], world.flatten(center, segment)))),
  );
}

/** How far a lower bound may lie below the radius that it proves, as the manual has it. */
export function toleranceIn(scene: Scene, radius: number, onBoundary = false): number {
  const { world, input, timed } = scene;
  if (world.geographic) return 0.01 + (timed ? 1e-4 : 1e-6) * radius;
  const largest = Math.max(...input.coords.map(Math.abs));
  if (timed) return 1e-4 * radius + 1e-10 * largest;
  return onBoundary ? 1e-6 * radius + 1e-10 * largest : 1e-9 * radius + 1e-12 * largest;
}
