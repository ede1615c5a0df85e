import type { Point } from '@tmtb/geom/internal';

/** Where the area's outline crosses the side of a box. The boxes on both sides of it share it. */
export interface Crossing {
  readonly point: Point;
  /** The track whose reach ends there. Absent if something else bounds the area. */
  readonly track?: number;
  /** The outline goes on to this one, with the area on its left. */
  next?: Crossing;
}

/** A side of a box, from its lower coordinate to its higher. */
export interface Side {
  readonly startsInside: boolean;
  readonly crossings: readonly Crossing[];
}

/** For each axis, the side on which that coordinate is least, and the side on which it is greatest. */
export type Rim = readonly (readonly [Side, Side])[];

export const OUTSIDE: Side = { startsInside: false, crossings: [] };

/**
 * The rims of the halves of a box, which is cut where coordinate `axis` is `at`.
 *
 * @param cutBetween Gives the side along the cut, whose two ends must be inside or not as it is told.
 */
export function halveRim(
  rim: Rim,
  axis: number,
  at: number,
  cutBetween: (startsInside: boolean, endsInside: boolean) => Side,
): Rim[] {
  const [first, second] = rim[1 - axis].map(({ startsInside, crossings }): Side[] => {
    const before = crossings.filter(({ point }) => point[axis] < at);
    const isInside = startsInside !== (before.length % 2 === 1);
    return [
      { startsInside, crossings: before },
      { startsInside: isInside, crossings: crossings.slice(before.length) },
    ];
  });
  const cut = cutBetween(first[1].startsInside, second[1].startsInside);
  return [0, 1].map((half): Rim => {
    const across = half === 0 ? ([rim[axis][0], cut] as const) : ([cut, rim[axis][1]] as const);
    const along = [first[half], second[half]] as const;
    return axis === 0 ? [across, along] : [along, across];
  });
}

/**
 * The outline in a box, if the area is convex there: going counterclockwise, from where the rim
 * leaves the area to where it next returns.
 */
export function chordsOf([[west, east], [south, north]]: Rim): [from: Crossing, to: Crossing][] {
  const around = south.crossings.concat(
    east.crossings,
    north.crossings.toReversed(),
    west.crossings.toReversed(),
  );
  const chords: [Crossing, Crossing][] = [];
  for (let i = south.startsInside ? 0 : 1; i < around.length; i += 2)
    chords.push([around[i], around[(i + 1) % around.length]]);
  return chords;
}
