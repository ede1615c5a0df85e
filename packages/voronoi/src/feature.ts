import { fixAt, PartEnds, trackCount, type Point, type TrackSet } from '@tmtb/geom/internal';
import { Real } from './exact/real.js';
import { difference, dot, reversed, scaled, turnedLeft, type Vector } from './exact/vector.js';
import type { Units } from './units.js';

/**
 * What can be a track's nearest to a point: one of its fixes, or one side of a segment's interior.
 * Any two features have a single line or parabola for a bisector.
 */
export type Feature = Fix | Side;

interface Common {
  /** Features are numbered in the order of the input. */
  readonly id: number;
  readonly track: number;
  /** The position in its track of the fix, or of the segment's first fix. */
  readonly index: number;
  /** In working coordinates: the fix, or the segment's first fix. */
  readonly at: Vector;
  /** Doubles for pruning: the same point, and the step to the segment's other end. */
  readonly x: number;
  readonly y: number;
  readonly dx: number;
  readonly dy: number;
  /** The input's own coordinates of both ends. */
  readonly from: Point;
  readonly to: Point;
}

export interface Fix extends Common {
  readonly kind: 'fix';
  /** The steps along the segments that meet here. */
  readonly spokes: Point[];
}

export interface Side extends Common {
  readonly kind: 'segment';
  /** 1 for the left side and -1 for the right. */
  readonly facing: number;
  readonly length: Real;
  /** Unit vectors along the segment, and away from it on this side. */
  readonly way: Vector;
  readonly normal: Vector;
}

/** The features of every track. One that a track repeats is listed once, where it first occurs. */
export function featuresOf(tracks: TrackSet, units: Units): Feature[] {
  const features: Feature[] = [];
  const ends = new PartEnds(tracks);
  for (let track = 0; track < trackCount(tracks); track++) {
    const fixes = new Map<string, Fix>();
    const segments = new Set<string>();
    const start = tracks.offsets[track];
    let previous: Fix | undefined;
    for (let index = 0; start + index < tracks.offsets[track + 1]; index++) {
      const point = fixAt(tracks, start + index).map((value) => units.resolved(value));
      let fix = fixes.get(String(point));
      if (!fix) {
        fix = newFix(features.length, track, index, point, units);
        fixes.set(String(point), fix);
        features.push(fix);
      }
      if (previous && previous !== fix && !segments.has(`${previous.id} ${fix.id}`)) {
        segments.add(`${previous.id} ${fix.id}`).add(`${fix.id} ${previous.id}`);
        features.push(...join(features.length, index - 1, previous, fix, units));
      }
      previous = ends.has(start + index) ? undefined : fix;
    }
  }
  return features;
}

function newFix(id: number, track: number, index: number, point: Point, units: Units): Fix {
  const at = units.toWorking(point);
  const [x, y] = [at.x.value, at.y.value];
  return {
    kind: 'fix',
    id,
    track,
    index,
    at,
    x,
    y,
    dx: 0,
    dy: 0,
    from: point,
    to: point,
    spokes: [],
  };
}

/** Records a segment at its two fixes, and returns its two sides. */
function join(id: number, index: number, first: Fix, last: Fix, units: Units): Side[] {
  const { track, at, x, y, from } = first;
  const { to } = last;
  const [dx, dy] = [(to[0] - from[0]) / units.length, (to[1] - from[1]) / units.length];
  first.spokes.push([dx, dy]);
  last.spokes.push([-dx, -dy]);

  const step = difference(last.at, at);
  // Sharpened now, a short segment far from the middle does not blur all that is built on it.
  for (const value of [step.x, step.y]) value.rounded();
  const length = dot(step, step).sqrt();
  const way = scaled(step, Real.ONE.over(length));
  return [turnedLeft(way), reversed(turnedLeft(way))].map((normal, i) => {
    const facing = 1 - 2 * i;
    return {
      kind: 'segment',
      id: id + i,
      track,
      index,
      at,
      x,
      y,
      dx,
      dy,
      from,
      to,
      facing,
      length,
      way,
      normal,
    };
  });
}

/** Whether a fix lies exactly at an end of a feature, of whatever track. */
export function isEndOf(fix: Fix, { from, to }: Feature): boolean {
  const [x, y] = fix.from;
  return (x === from[0] && y === from[1]) || (x === to[0] && y === to[1]);
}

/** Splits a list that is in order of id into one list for each track. */
export function byTrack<T extends { readonly track: number }>(items: readonly T[]): T[][] {
  const groups: T[][] = [];
  items.forEach((item, i) => {
    if (i > 0 && items[i - 1].track === item.track) groups[groups.length - 1].push(item);
    else groups.push([item]);
  });
  return groups;
}

/** In doubles: how far along the feature, from 0 to 1, it is nearest to a point. */
export function footOn({ x, y, dx, dy }: Feature, px: number, py: number): number {
  const along = (px - x) * dx + (py - y) * dy;
  const lengthSquared = dx * dx + dy * dy;
  return along <= 0 ? 0 : along >= lengthSquared ? 1 : along / lengthSquared;
}
