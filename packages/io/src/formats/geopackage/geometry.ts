import type { Origin } from '../../origin.js';
import { hasSignature } from '../../sources/chunks.js';
import { viewOf } from '../../sources/seekable.js';
import { damaged } from './pages.js';
import type { Value } from './record.js';

/** As in GeoJSON. A curved ring has no positions. */
type Geometry =
  | { type: 'Point'; coordinates: number[] }
  | { type: 'MultiPolygon'; coordinates: number[][][][] }
  | { type: 'LineString'; coordinates: number[][] }
  | { type: 'GeometryCollection'; geometries: Geometry[] };

const HEADER_BYTES = 8;
const ENVELOPE_BYTES = [0, 32, 48, 48, 64];
const Flag = { empty: 0x10, extended: 0x20 };
const DEEPEST_NESTING = 32;
/** The types of well-known binary. Adding 1,000 gives heights, 2,000 measures, and 3,000 both. */
const Type = { point: 1, line: 2, arcs: 8, compoundCurve: 9, curvePolygon: 10 };
const COLLECTIONS = [4, 5, 7, 11];
const RINGED = [3, 17];
const MADE_OF_SURFACES = [6, 12, 15, 16];
const TO_LINES = 'Convert the file with: ogr2ogr -nlt CONVERT_TO_LINEAR new.gpkg old.gpkg';

/** The cell of a geometry column: a header, and then well-known binary. */
export function parseGeometry(cell: Value, origin: Origin, at: number): Geometry | null {
  if (cell === null) return null;
  if (!(cell instanceof Uint8Array) || !hasSignature(cell, 'GP\0')) throw damaged(origin, at);
  const flags = cell[3];
  if (flags & Flag.empty) return null;
  if (flags & Flag.extended) {
    throw origin.fault('the geometry is of a private type. Export it as points or lines.', at);
  }
  const start = HEADER_BYTES + ENVELOPE_BYTES[(flags >> 1) & 7];
  if (Number.isNaN(start)) throw damaged(origin, at);
  const reader = new WellKnownBinary(viewOf(cell), start);
  try {
    const geometry = reader.geometry(0);
    if (reader.at !== cell.length) throw damaged(origin, at);
    if (!reader.hasArcs) return geometry;
  } catch (error) {
    // A DataView throws this too, when a count runs past the end of the cell.
    throw error instanceof RangeError ? damaged(origin, at) : error;
  }
  throw origin.fault(`the line has circular arcs, which are not segments. ${TO_LINES}`, at);
}

class WellKnownBinary {
  hasArcs = false;
  private littleEndian = true;

  constructor(
    private readonly view: DataView,
    public at: number,
  ) {}

  geometry(depth: number): Geometry {
    this.littleEndian = this.view.getUint8(this.at++) === 1;
    const code = this.integer();
    const [type, extras] = [code % 1000, Math.floor(code / 1000)];
    if (extras > 3 || depth > DEEPEST_NESTING) throw new RangeError('not a geometry');
    const position = (): number[] => this.position(extras % 2 === 1, extras >= 2);
    const members = (): Geometry[] => this.list(() => this.geometry(depth + 1));
    if (type === Type.point) {
      const coordinates = position();
      return { type: 'Point', coordinates: coordinates.every(Number.isNaN) ? [] : coordinates };
    }
    if (type === Type.line || type === Type.arcs) {
      this.hasArcs ||= type === Type.arcs;
      return { type: 'LineString', coordinates: this.list(position) };
    }
    if (type === Type.compoundCurve) return joined(members());
    if (COLLECTIONS.includes(type)) return { type: 'GeometryCollection', geometries: members() };

    if (RINGED.includes(type))
      return { type: 'MultiPolygon', coordinates: [this.list(() => this.list(position))] };
    if (MADE_OF_SURFACES.includes(type)) {
      const all = members().flatMap((one) => (one.type === 'MultiPolygon' ? one.coordinates : []));
      return { type: 'MultiPolygon', coordinates: all };
    }
    if (type !== Type.curvePolygon) throw new RangeError('not a geometry');
    const { hasArcs } = this;
    const rings = members().map((one) =>
      one.type === 'LineString' && !this.hasArcs ? one.coordinates : [],
    );
    this.hasArcs = hasArcs;
    return { type: 'MultiPolygon', coordinates: [rings] };
  }

  private position(hasHeight: boolean, hasMeasure: boolean): number[] {
    const position = [this.double(), this.double()];
    if (hasHeight) position.push(this.double());
    if (hasMeasure) this.double();
    return position;
  }

  private list<T>(next: () => T): T[] {
    const list: T[] = [];
    for (let left = this.integer(); left > 0; left--) list.push(next());
    return list;
  }

  private integer(): number {
    return this.view.getUint32((this.at += 4) - 4, this.littleEndian);
  }

  private double(): number {
    return this.view.getFloat64((this.at += 8) - 8, this.littleEndian);
  }
}

/** Each piece of a compound curve begins where the last one ended. */
function joined(pieces: readonly Geometry[]): Geometry {
  const coordinates: number[][] = [];
  for (const piece of pieces) {
    if (piece.type !== 'LineString') throw new RangeError('not a curve');
    const [last, first] = [coordinates.pop(), piece.coordinates.at(0)];
    if (last && (last[0] !== first?.[0] || last[1] !== first[1])) throw new RangeError('a gap');
    for (const position of piece.coordinates) coordinates.push(position);
  }
  return { type: 'LineString', coordinates };
}
