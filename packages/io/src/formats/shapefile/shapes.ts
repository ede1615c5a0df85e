import { viewOf } from '../../sources/seekable.js';
import type { Origin } from '../../origin.js';
import { polygonsOfRings } from '../../values/rings.js';

export interface Shape {
  readonly type: string;
  readonly coordinates: unknown;
}

export interface ShapeHeader {
  /** The length of the file, in bytes. */
  readonly length: number;
  /** The least x and y, then the greatest. */
  readonly box: readonly number[];
}

export const HEADER_BYTES = 100;
/** Adding 10 gives the same type with heights, adding 20 with measures. */
const TYPE = { none: 0, point: 1, lines: 3, polygon: 5, points: 8, patches: 31 };
export const BROKEN = 'the Shapefile is truncated or damaged. Copy or export it again.';

export function shapeHeaderIn(head: Uint8Array, origin: Origin): ShapeHeader {
  const header = viewOf(head);
  if (header.byteLength < HEADER_BYTES) throw origin.fault(BROKEN);
  const box = [36, 44, 52, 60].map((at) => header.getFloat64(at, true));
  return { length: 2 * header.getUint32(24), box };
}

/** A record as a GeoJSON geometry. Undefined if it makes no sense. */
export function shapeIn(record: Uint8Array): Shape | null | undefined {
  try {
    return parseShape(viewOf(record));
  } catch (error) {
    // A DataView throws this when a count runs past the end of the record.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function parseShape(record: DataView): Shape | null | undefined {
  const count = (at: number): number => record.getUint32(at, true);
  const code = count(0);
  const hasHeights = code > 10 && code < 20;
  // The heights follow the positions, after their own range unless there is only one.
  const positions = (start: number, total: number, rangeBytes = 16): number[][] => {
    const heights = start + 16 * total + rangeBytes;
    const list: number[][] = [];
    for (let i = 0; i < total; i++) {
      const at = start + 16 * i;
      const position = [record.getFloat64(at, true), record.getFloat64(at + 8, true)];
      if (hasHeights) position.push(record.getFloat64(heights + 8 * i, true));
      list.push(position);
    }
    return list;
  };

  switch (code < 30 ? code % 10 : code) {
    case TYPE.none:
      return null;
    case TYPE.point:
      return { type: 'Point', coordinates: positions(4, 1, 0)[0] };
    case TYPE.points:
      return { type: 'MultiPoint', coordinates: positions(40, count(36)) };
    case TYPE.lines:
    case TYPE.polygon: {
      const starts: number[] = [];
      while (starts.length < count(36)) starts.push(count(44 + 4 * starts.length));
      const lines = splitAt(starts, positions(44 + 4 * starts.length, count(40)));
      if (code % 10 === TYPE.polygon)
        return { type: 'MultiPolygon', coordinates: lines ? polygonsOfRings(lines) : [[[]]] };
      return lines && { type: 'MultiLineString', coordinates: lines };
    }
    case TYPE.patches:
      return { type: 'Polygon', coordinates: [[]] };
    default:
      return undefined;
  }
}

/** Undefined unless the parts cover the positions, each of them once. */
function splitAt(starts: number[], positions: number[][]): number[][][] | undefined {
  const bounds = [...starts, positions.length];
  if (bounds[0] !== 0 || starts.some((start, i) => start > bounds[i + 1])) return undefined;
  return starts.map((start, i) => positions.slice(start, bounds[i + 1]));
}
