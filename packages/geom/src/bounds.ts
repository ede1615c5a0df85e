import type { Box } from './space.js';

/** The least and greatest value along each axis, of points that come one after another. */
export function boxOf(
  coords: ArrayLike<number>,
  dimension: number,
): { least: number[]; greatest: number[] } {
  const least = new Array<number>(dimension).fill(Infinity);
  const greatest = new Array<number>(dimension).fill(-Infinity);
  for (let i = 0; i < coords.length; i += dimension) {
    for (let axis = 0; axis < dimension; axis++) {
      if (coords[i + axis] < least[axis]) least[axis] = coords[i + axis];
      if (coords[i + axis] > greatest[axis]) greatest[axis] = coords[i + axis];
    }
  }
  return { least, greatest };
}

/** The same in the plane, in GeoJSON's order: the least x and y, then the greatest. */
export function boundsOf(xy: ArrayLike<number>): [number, number, number, number] {
  const { least, greatest } = boxOf(xy, 2);
  return [least[0], least[1], greatest[0], greatest[1]];
}

export function overlaps(a: Box, b: Box): boolean {
  return a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3];
}
