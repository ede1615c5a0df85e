import type { Area } from '@tmtb/core/internal';
import { interpolate, nestRings, norm, type Point, type Space } from '@tmtb/geom/internal';
import type { Clock } from '../clock.js';
import { Region, type Places } from '../region/region.js';
import type { Condition } from './limits.js';
import { Tracer, type Detail } from './tracer.js';

/**
 * The first resolution is the lesser of a share of the reach and a share of the room, which is the
 * reach less the radius. It is never below `leastOfReach`.
 */
const FINE = { ofReach: 1 / 8, ofRoom: 1 / 4, leastOfReach: 2 ** -12, mostWork: 100_000 };
/** Those to try next. One above the reach would fill the gaps between neighbouring strips. */
const COARSER = [
  { ofReach: 1 / 2, mostWork: 250_000 },
  { ofReach: 1, mostWork: 1_000_000 },
];
/** After those the area is only sampled, on a grid that grows by this factor until the work is enough. */
const ROUGH = { growth: 4, mostWork: 300_000 };

type Traced = Omit<Area, 'size' | 'farthest'>;

export interface AreaRequest extends Places {
  readonly tracks: readonly number[];
  readonly reach: number;
  /** How far beyond the reach a track still counts. */
  readonly tolerance: number;
  /** What else a ball of that radius must meet. */
  readonly condition?: Condition;
  /** One centre of the area, and the least radius that would do there. */
  readonly center: Point;
  readonly radius: number;
  /** Once the search is over, an intricate area is traced roughly. */
  readonly clock?: Clock;
}

/**
 * All allowed centres that are within reach of each of some tracks. Nothing, if they cover no area
 * or the time is spent.
 */
export function areaWithin(space: Space, request: AreaRequest): Area | undefined {
  const { tracks, center, reach, condition, clock } = request;
  const chart = space.chartAt(center);
  const room = reach - request.radius;
  const wanted = Math.min(FINE.ofReach * reach, FINE.ofRoom * room);
  const level = reach + 2 * request.tolerance;
  const finest = Math.max(wanted, FINE.leastOfReach * level);
  const area = { space, tracks, center, level, condition, region: new Region(space, request) };
  const spread = tracks.reduce((least, track) => Math.min(least, chart.spreadOf(track)), Infinity);

  const frame = frameOf(space, center, spread + level);
  const trace = (resolution: number, mostWork: number, rough = false): Traced | undefined => {
    const shouldStop = (): boolean => clock?.isSpent() ?? false;
    const detail = { frame, resolution, finest, mostWork, rough };
    const rings = new Tracer({ ...area, shouldStop }, detail).rings();
    const closed = rings?.map((ring) => [...ring, ring[0]]);
    return closed && { polygons: nestRings(closed), resolution, ...(rough && { rough }) };
  };
  let traced = trace(finest, FINE.mostWork);
  for (const { ofReach, mostWork } of COARSER)
    if (!traced && !clock?.isOver()) traced = trace(ofReach * level, mostWork);
  for (let resolution = level; !traced;) {
    if (clock?.isSpent()) return undefined;
    resolution *= ROUGH.growth;
    // With few cells left, a coarser grid would be no quicker.
    traced = trace(
      resolution,
      ROUGH.growth * resolution < spread ? ROUGH.mostWork : Infinity,
      true,
    );
  }

  let [size, farthest] = [0, 0];
  for (const ring of traced.polygons.flat()) size += sizeOf(space, ring);
  for (const point of traced.polygons.flatMap(([outer]) => outer))
    farthest = Math.max(farthest, norm(chart.offsetOf(point)));
  return size > 0 ? { ...traced, size, farthest } : undefined;
}

/** A box that holds all within `distance` of the centre, and no part of the Earth twice. */
function frameOf(space: Space, center: Point, distance: number): Detail['frame'] {
  const boxes = space.chartAt(center).cover(distance);
  const width = boxes.reduce((sum, { half }) => sum + half[0], 0);
  const [{ middle, half }] = boxes;
  return [
    [center[0] - width, middle[1] - half[1]],
    [center[0] + width, middle[1] + half[1]],
  ];
}

/** Where Gauss's rule samples an edge. It is exact for cubics. */
const GAUSS_POINTS = [1 / 2 - Math.sqrt(1 / 12), 1 / 2 + Math.sqrt(1 / 12)];

/** Negative for a hole. By Green's theorem, since a unit of x has another length at each y. */
function sizeOf(space: Space, ring: readonly Point[]): number {
  let size = 0;
  for (let i = 1; i < ring.length; i++) {
    for (const share of GAUSS_POINTS) {
      const point = interpolate(ring[i - 1], ring[i], share);
      const [east, north] = space.chartAt(point).footprint(0).unitLengths;
      size += ((point[0] - ring[0][0]) * (ring[i][1] - ring[i - 1][1]) * east * north) / 2;
    }
  }
  return size;
}
