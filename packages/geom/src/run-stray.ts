/**
 * How far the fixes from position `a` to `b` of `coords` stray from the line between those two, in
 * two or three dimensions. From `enough` on, the result is only a lower bound.
 *
 * @param units The length of one unit of each of the first two coordinates.
 */
export function strayOf(
  coords: Float64Array,
  dimension: number,
  a: number,
  b: number,
  units: Float64Array,
  enough: number,
): number {
  const xUnit = units[0];
  const yUnit = units[1];
  // In the plane the third coordinate is the second again, with no length.
  const z = dimension - 1;
  const zUnit = dimension - 2;
  const startX = coords[a];
  const startY = coords[a + 1];
  const startZ = coords[a + z];
  const stepX = (coords[b] - startX) * xUnit;
  const stepY = (coords[b + 1] - startY) * yUnit;
  const stepZ = (coords[b + z] - startZ) * zUnit;
  const inverse = 1 / (stepX * stepX + stepY * stepY + stepZ * stepZ + 1e-300);
  let squared = 0;
  for (let at = a + dimension; at < b && squared < enough * enough; at += dimension) {
    const offX = (coords[at] - startX) * xUnit;
    const offY = (coords[at + 1] - startY) * yUnit;
    const offZ = (coords[at + z] - startZ) * zUnit;
    const along = (offX * stepX + offY * stepY + offZ * stepZ) * inverse;
    const fraction = along < 0 ? 0 : along > 1 ? 1 : along;
    const here =
      (offX - fraction * stepX) ** 2 +
      (offY - fraction * stepY) ** 2 +
      (offZ - fraction * stepZ) ** 2;
    if (here > squared) squared = here;
  }
  return Math.sqrt(squared);
}
