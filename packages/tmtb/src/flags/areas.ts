import { inputError, InputError, prose, type Text } from '@tmtb/core/internal';
import { isInDegrees } from '@tmtb/geom/internal';
import { projectionFor, type Projection, type Source } from '@tmtb/io';
import type { GeoJson } from '@tmtb/io/geojson';
import { readText } from '@tmtb/io/internal';
import { option, type Circle } from '../options/types.js';

/** The coordinates that the tracks are in, and the system that `--crs` turned them from. */
export interface Frame {
  readonly geographic: boolean;
  readonly crs?: string;
  /** Of files that do not declare their own. */
  readonly encoding?: string;
}

/** A straight edge of this many metres strays from its line in degrees by about a millimetre. */
const LONGEST_EDGE = 200;
const MOST_PIECES = 1000;

/** Reads the file of `--avoid` or `--within`. Its polygons are checked when the question is asked. */
export async function readArea(
  source: Source,
  key: 'avoid' | 'within',
  frame: Frame,
): Promise<GeoJson> {
  const place = prose`${option(key)} ${source.name}`;
  const complaint = 'this is not GeoJSON, or it is cut short. Export the polygons as GeoJSON.';
  return { ...(await readGeoJson(source, frame, place, complaint)), name: source.name };
}

/**
 * Reads GeoJSON into the coordinates of the tracks.
 *
 * @param place How an error names the file.
 * @param complaint The error for a file that is not GeoJSON, or whose text does not match `needs`.
 */
export async function readGeoJson(
  source: Source,
  frame: Frame,
  place: Text,
  complaint: string,
  needs = /"type"/,
): Promise<GeoJson> {
  const text = await readText(source, frame.encoding);
  try {
    const geojson = JSON.parse(text) as GeoJson | null;
    if (typeof geojson?.type !== 'string' || !needs.test(text)) throw new SyntaxError();
    const projection = frame.geographic && (await projectionOf(geojson, frame));
    return projection ? project(text, projection) : geojson;
  } catch (error) {
    if (!(error instanceof InputError || error instanceof SyntaxError)) throw error;
    const [code, why] =
      error instanceof InputError ? [error.code, error.parts] : (['BAD_FILE', complaint] as const);
    throw inputError(code, prose`${place}: ${why}`, { file: source.name });
  }
}

/** With `--crs`, a centre that cannot be degrees is in that system. */
export async function locateCircle(circle: Circle, { geographic, crs }: Frame): Promise<Circle> {
  const [x, y, ...height] = circle.center;
  if (!geographic || crs === undefined || isInDegrees(x, y)) return circle;
  return { ...circle, center: [...(await projectionFor(crs)).toLonLat(x, y), ...height] };
}

async function projectionOf(area: GeoJson, { crs }: Frame): Promise<Projection | undefined> {
  const own = (area.crs as { properties?: { name?: unknown } } | null)?.properties?.name;
  if (typeof own === 'string') return projectionFor(own);
  if (crs === undefined) return undefined;
  let inDegrees = true;
  JSON.stringify(area, (key, value: unknown) => {
    if (isPosition(value)) inDegrees &&= isInDegrees(value[0], value[1]);
    return key === 'properties' || key === 'bbox' ? undefined : value;
  });
  return inDegrees ? undefined : projectionFor(crs);
}

/** Edges are straight in the file's system, so they get enough corners to stay where they are. */
function project(text: string, projection: Projection): GeoJson {
  const moved = (value: unknown, isJoined: boolean): unknown => {
    if (isPosition(value)) return projection.toLonLat(value[0], value[1]);
    if (!Array.isArray(value)) return value;
    const line = isJoined && value.every(isPosition) && value;
    const members = line
      ? line.flatMap((to, i) => [...(i > 0 ? pointsBetween(line[i - 1], to) : []), to])
      : value;
    return members.map((member) => moved(member, isJoined));
  };
  return JSON.parse(text, function (this: GeoJson, key, value: unknown) {
    return key === 'coordinates' ? moved(value, this.type !== 'MultiPoint') : value;
  }) as GeoJson;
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
