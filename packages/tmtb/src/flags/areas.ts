import { InputError, inputError, isInDegrees, prose } from '@tmtb/geom/internal';
import { projectionFor, type Projection, type Source } from '@tmtb/io';
import type { GeoJson } from '@tmtb/io/geojson';
import { readText } from '@tmtb/io/internal';
import { option, type Circle } from '../options/types.js';

/** The coordinates that the tracks are in, and the system that `--crs` turned them from. */
export interface Frame {
  readonly geographic: boolean;
  readonly crs?: string;
}

/** A straight edge of this many metres strays from its line in degrees by about a millimetre. */
const LONGEST_EDGE = 200;
const MOST_PIECES = 1000;

/** Reads a GeoJSON file, in the coordinates of the tracks. The library checks its polygons. */
export async function readArea(
  source: Source,
  key: 'avoid' | 'within',
  frame: Frame,
): Promise<GeoJson> {
  const [file, flag] = [source.name, option(key)];
  const text = await readText(source);
  try {
    const area = JSON.parse(text) as GeoJson | null;
    const projection = frame.geographic ? await projectionOf(area, frame) : undefined;
    return { ...((projection ? project(area, projection) : area) as GeoJson), name: file };
  } catch (error) {
    if (error instanceof InputError)
      throw inputError(error.code, prose`${flag} ${file}: ${error.parts}`);
    if (!(error instanceof SyntaxError)) throw error;
    throw inputError(
      'BAD_FILE',
      prose`${flag} ${file}: this is not GeoJSON, or it is cut short. Export the polygons as GeoJSON.`,
    );
  }
}

/** With `--crs`, a centre that cannot be degrees is in that system. */
export async function locateCircle(circle: Circle, { geographic, crs }: Frame): Promise<Circle> {
  const [x, y, ...height] = circle.center;
  if (!geographic || crs === undefined || isInDegrees(x, y)) return circle;
  return { ...circle, center: [...(await projectionFor(crs)).toLonLat(x, y), ...height] };
}

export async function projectionOf(
  area: GeoJson | null,
  { crs }: Frame,
): Promise<Projection | undefined> {
  const own = (area?.crs as { properties?: { name?: unknown } } | null)?.properties?.name;
  if (typeof own === 'string') return projectionFor(own);
  if (crs === undefined) return undefined;
  let inDegrees = true;
  JSON.stringify(area, (key, value: unknown) => {
    if (isPosition(value)) inDegrees &&= isInDegrees(value[0], value[1]);
    return key === 'properties' || key === 'bbox' ? undefined : value;
  });
  return inDegrees ? undefined : projectionFor(crs);
}

function project(area: GeoJson | null, projection: Projection): unknown {
  return mapRings(area, (ring) =>
    ring
      .flatMap((corner, i) => [...(i > 0 ? pointsBetween(ring[i - 1], corner) : []), corner])
      .map(([x, y]) => projection.toLonLat(x, y)),
  );
}

/** From the lesser end, so that polygons which share an edge still do. */
function pointsBetween([x0, y0]: number[], [x1, y1]: number[]): number[][] {
  if ((x0 - x1 || y0 - y1) > 0) return pointsBetween([x1, y1], [x0, y0]).reverse();
  const pieces = Math.min(MOST_PIECES, Math.ceil(Math.hypot(x1 - x0, y1 - y0) / LONGEST_EDGE));
  return Array.from({ length: pieces - 1 }, (_, i) => [
    x0 + ((x1 - x0) * (i + 1)) / pieces,
    y0 + ((y1 - y0) * (i + 1)) / pieces,
  ]);
}

function isPosition(value: unknown): value is number[] {
  return Array.isArray(value) && value.length > 1 && value.every(Number.isFinite);
}

function mapRings(area: unknown, change: (ring: number[][]) => number[][]): unknown {
  const text = JSON.stringify(area, (key, value: unknown) => {
    if (key === 'properties') return undefined;
    return Array.isArray(value) && value.every(isPosition) ? change(value) : value;
  });
  return JSON.parse(text);
}
