/**
 * A convex piece of the plane, which may reach to infinity. The plane is seen as five faces of a
 * cube: one for the square within 1 of the origin, and one for each direction beyond it. A tile
 * is a square on a face, whose coordinates run from -1 to 1.
 */
export interface Tile {
  readonly face: number;
  readonly u: number;
  readonly v: number;
  readonly halfSide: number;
}

/** The point (x / w, y / w), or for w = 0 the direction (x, y). */
export interface Homogeneous {
  readonly x: number;
  readonly y: number;
  readonly w: number;
}

export const FACES: readonly Tile[] = [0, 1, 2, 3, 4].map((face) => ({
  face,
  u: 0,
  v: 0,
  halfSide: 1,
}));

/** In the order that `quarterOf` counts them. */
export function quartersOf({ face, u, v, halfSide: whole }: Tile): Tile[] {
  const halfSide = whole / 2;
  return [0, 1, 2, 3].map((i) => ({
    face,
    u: i & 1 ? u + halfSide : u - halfSide,
    v: i & 2 ? v + halfSide : v - halfSide,
    halfSide,
  }));
}

export function quarterOf(tile: Tile, u: number, v: number): number {
  return (u < tile.u ? 0 : 1) + (v < tile.v ? 0 : 2);
}

/** What is said of a tile holds this far beyond it too, so that rounding cannot mislay a point. */
export function marginOf({ halfSide }: Tile): number {
  return Math.max(halfSide * 2 ** -16, 2 ** -46);
}

/** The corners of the tile with its margin. */
export function cornersOf(tile: Tile): Homogeneous[] {
  const reach = tile.halfSide + marginOf(tile);
  return [0, 1, 2, 3].map((i) =>
    pointOn(
      tile.face,
      i & 1 ? tile.u + reach : tile.u - reach,
      i & 2 ? tile.v + reach : tile.v - reach,
    ),
  );
}

export function pointOn(face: number, u: number, v: number): Homogeneous {
  if (face === 0) return { x: u, y: v, w: 1 };
  const w = Math.max(0, (v + 1) / 2);
  const outward = face % 2 === 1 ? 1 : -1;
  return face <= 2 ? { x: outward, y: u, w } : { x: u, y: outward, w };
}

/** The inverse of `pointOn`. */
export function placeOf(x: number, y: number): { face: number; u: number; v: number } {
  const distance = Math.max(Math.abs(x), Math.abs(y));
  if (distance <= 1) return { face: 0, u: x, v: y };
  const v = 2 / distance - 1;
  return Math.abs(x) === distance
    ? { face: x > 0 ? 1 : 2, u: y / distance, v }
    : { face: y > 0 ? 3 : 4, u: x / distance, v };
}
