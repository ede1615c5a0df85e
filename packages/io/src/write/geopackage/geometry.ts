import type { Point, Polygon } from '@tmtb/geom/internal';

/** Each type's number in well-known binary. */
const CODES = { POINT: 1, LINESTRING: 2, POLYGON: 3, MULTIPOLYGON: 6 };
const WITH_HEIGHT = 1000;

export type Shape =
  | { readonly type: 'POINT'; readonly coordinates: Point }
  | { readonly type: 'LINESTRING'; readonly coordinates: readonly Point[] }
  | { readonly type: 'MULTIPOLYGON'; readonly coordinates: readonly Polygon[] };

export function pointsOf({ type, coordinates }: Shape): readonly Point[] {
  return type === 'POINT'
    ? [coordinates]
    : type === 'LINESTRING'
      ? coordinates
      : coordinates.flat(2);
}

/** GeoPackage's own header, with no envelope, and then well-known binary. All is little-endian. */
export function blobOf(shape: Shape, system: number, hasHeight: boolean): Uint8Array {
  const bytes = [...new TextEncoder().encode('GP'), 0, 1];
  const scratch = new DataView(new ArrayBuffer(8));
  const put = (how: 'setInt32' | 'setFloat64', value: number): void => {
    scratch[how](0, value, true);
    for (let i = 0; i < (how === 'setInt32' ? 4 : 8); i++) bytes.push(scratch.getUint8(i));
  };
  const begin = (type: keyof typeof CODES): void => {
    bytes.push(1);
    put('setInt32', CODES[type] + (hasHeight ? WITH_HEIGHT : 0));
  };
  const list = <T>(members: readonly T[], putOne: (member: T) => void): void => {
    put('setInt32', members.length);
    members.forEach((member) => putOne(member));
  };
  const point = (at: Point): void => {
    for (let axis = 0; axis < (hasHeight ? 3 : 2); axis++) put('setFloat64', at[axis]);
  };
  const polygon = (rings: Polygon): void => {
    begin('POLYGON');
    list(rings, (ring) => list(ring, point));
  };

  put('setInt32', system);
  begin(shape.type);
  if (shape.type === 'POINT') point(shape.coordinates);
  else if (shape.type === 'LINESTRING') list(shape.coordinates, point);
  else list(shape.coordinates, polygon);
  return Uint8Array.from(bytes);
}
