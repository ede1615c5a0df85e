import { fixAt, PartEnds, trackCount, type TrackSet } from '@tmtb/geom/internal';
import { orient2d } from 'robust-predicates';
import { Real } from './exact/real.js';
import { difference, dot, reversed, scaled, turnedLeft, type Vector } from './exact/vector.js';
import type { Units } from './units.js';

/**
 * What can be a track's nearest to a point: one of its fixes, or one side of a segment's interior.
 * Any two features have a single line or parabola for a bisector. Most features of long tracks
 * never come to exact arithmetic, so their exact values are made on demand.
 */
export type Feature = Fix | Side;

/** The coordinates of a place. */
export type Position = Pick<Place, 'x' | 'y'>;

/** A position that fixes of any tracks share. Its coordinates are the input's, in working lengths. */
export class Place {
  private working: Vector | undefined = undefined;

  constructor(
    readonly id: number,
    readonly x: number,
    readonly y: number,
    private readonly units: Units,
  ) {}

  get at(): Vector {
    const { x, y, units } = this;
    return (this.working ??= units.toWorking([x * units.length, y * units.length]));
  }
}

export interface Fix {
  readonly kind: 'fix';
  readonly track: number;
  /** The position in its track. */
  readonly index: number;
  readonly place: Place;
  /** The other ends of the segments that meet here. */
  readonly neighbors: Place[];
}

export class Side {
  readonly kind = 'segment';
  private outward: Vector | undefined = undefined;

  /** @param facing 1 for the left side and -1 for the right. */
  constructor(
    readonly segment: Segment,
    readonly facing: number,
  ) {}

  get track(): number {
    return this.segment.first.track;
  }

  get index(): number {
    return this.segment.index;
  }

  /** The unit vector away from the segment on this side. */
  get normal(): Vector {
    const { way } = this.segment;
    return (this.outward ??= turnedLeft(this.facing > 0 ? way : reversed(way)));
  }
}

/** A fix that no segment ends at is a segment too, from itself to itself, with no sides. */
export class Segment {
  readonly sides: readonly Side[];
  private unit: Vector | undefined = undefined;

  /** @param index The position in its track of its first fix. */
  constructor(
    readonly first: Fix,
    readonly last: Fix,
    readonly index: number,
  ) {
    this.sides = first === last ? [] : [new Side(this, 1), new Side(this, -1)];
  }

  /** The unit vector along it. */
  get way(): Vector {
    if (this.unit) return this.unit;
    const step = stepBetween(this.first.place, this.last.place);
    return (this.unit = scaled(step, Real.ONE.over(dot(step, step).sqrt())));
  }

  /** Whether a place is exactly on its line. */
  isInLineWith(place: Place): boolean {
    return turnOf(this.first.place, this.last.place, place) === 0;
  }
}

/** What a track repeats is listed once, where it first occurs. */
export interface Track {
  readonly fixes: readonly Fix[];
  readonly segments: readonly Segment[];
}

export function tracksOf(set: TrackSet, units: Units): Track[] {
  const ends = new PartEnds(set);
  const places = new Map<string, Place>();
  const placeOf = (fix: number): Place => {
    const [x, y] = fixAt(set, fix).map((value) => units.resolved(value) / units.length);
    const key = `${x} ${y}`;
    const place = places.get(key) ?? new Place(places.size, x, y, units);
    places.set(key, place);
    return place;
  };

  return Array.from({ length: trackCount(set) }, (_, track) => {
    const fixes = new Map<Place, Fix>();
    const joined = new Set<string>();
    const segments: Segment[] = [];
    const start = set.offsets[track];
    let previous: Fix | undefined;
    for (let index = 0; start + index < set.offsets[track + 1]; index++) {
      const place = placeOf(start + index);
      const fix = fixes.get(place) ?? { kind: 'fix', track, index, place, neighbors: [] };
      fixes.set(place, fix);
      if (previous && previous !== fix && !joined.has(pairOf(previous, fix))) {
        joined.add(pairOf(previous, fix));
        segments.push(new Segment(previous, fix, index - 1));
        previous.neighbors.push(place);
        fix.neighbors.push(previous.place);
      }
      previous = ends.has(start + index) ? undefined : fix;
    }
    for (const fix of fixes.values()) {
      if (fix.neighbors.length === 0) segments.push(new Segment(fix, fix, fix.index));
    }
    return { fixes: [...fixes.values()], segments };
  });
}

function pairOf(a: Fix, b: Fix): string {
  return `${Math.min(a.index, b.index)} ${Math.max(a.index, b.index)}`;
}

/** Exact, since a difference of two doubles fits in two. */
export function stepBetween(from: Position, to: Position): Vector {
  return difference(
    { x: Real.of(to.x), y: Real.of(to.y) },
    { x: Real.of(from.x), y: Real.of(from.y) },
  );
}

/** Exactly: 1 if `c` is on the left of the line from `a` to `b`, -1 on its right, and 0 on it. */
export function turnOf(a: Position, b: Position, c: Position): number {
  return c === a || c === b ? 0 : Math.sign(orient2d(b.x, b.y, a.x, a.y, c.x, c.y));
}

/** Orders places by x and then by y, which along one line is their order on it. */
export function comparePlaces(a: Place, b: Place): number {
  return Math.sign(a.x - b.x || a.y - b.y);
}
