/** The least x and y, then the greatest, of planar coordinates that come as x, y, x, y and so on. */
export function boundsOf(xy: ArrayLike<number>): [number, number, number, number] {
  const bounds: [number, number, number, number] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let i = 0; i < xy.length; i++) {
    bounds[i % 2] = Math.min(bounds[i % 2], xy[i]);
    bounds[2 + (i % 2)] = Math.max(bounds[2 + (i % 2)], xy[i]);
  }
  return bounds;
}
