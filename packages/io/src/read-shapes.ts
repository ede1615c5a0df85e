import { prose, type InputError } from '@tmtb/core/internal';
import { fixAt, positionsIn, trackId } from '@tmtb/geom/internal';
import { withOnlyStops } from './formats/gtfs/stops.js';
import type { GeoJson } from './geojson.js';
import { isNoTracks, Origin } from './origin.js';
import { readSheets, type Remarks } from './read-sheets.js';
import type { ReadOptions } from './reading.js';
import { withOverpassCenters } from './records/places/overpass.js';
import { shapesOf, type Shape } from './records/places/shapes.js';
import { featuresOfTable } from './records/places/table-features.js';
import type { Sheet, SheetCollector } from './records/sheets.js';
import { gridOf } from './records/table/grid.js';
import type { Source } from './sources/source.js';

/** `crs` is the system of positions that name none, and cannot be degrees. */
export interface ShapeOptions extends Pick<ReadOptions, 'crs' | 'encoding'> {
  /** Leave positions as they are, for planar tracks. By default they come out in WGS84. */
  readonly planar?: boolean;
}

/**
 * Reads the points, lines and polygons of a file in any format, as a FeatureCollection for `within`,
 * `avoid` or a map's layers. Each feature's geometry is a GeometryCollection.
 */
export function readShapes(
  source: Source,
  options: ShapeOptions = {},
): Promise<{ readonly geojson: GeoJson } & Remarks> {
  return readSheets(source, options, async (collector) => {
    const { shapes } = await allShapes(collector, source, options, true);
    return { geojson: { ...collectionOf(shapes), name: source.name } };
  });
}

/** As `readShapes`, but with only the polygons. A warning counts what else there is. */
export function readAreas(
  source: Source,
  options: ShapeOptions = {},
): Promise<{ readonly geojson: GeoJson } & Remarks> {
  return readSheets(source, options, async (collector) => {
    const { shapes } = await allShapes(collector, source, options, true);
    const origin = new Origin(source.name);
    const areas = shapes.filter(({ polygons }) => polygons.length > 0);
    const remedy = 'Only polygons enclose an area, so buffer any that should count.';
    if (areas.length === 0) throw origin.fault(`it has only points or lines. ${remedy}`);
    // A point beside a polygon of the same feature is where its label goes.
    const others = shapes.filter(
      ({ polygons, lines }) => polygons.length === 0 || lines.length > 0,
    );
    if (others.length > 0)
      collector.tally.warn(
        origin.say(`passed over ${others.length} of its points and lines. ${remedy}`),
      );
    const bare = areas.map((shape) => ({ ...shape, points: [], lines: [] }));
    return { geojson: { ...collectionOf(bare), name: source.name } };
  });
}

/** The shapes of every sheet that has any. There is at least one. */
export async function allShapes(
  collector: SheetCollector,
  source: Source,
  { planar = false }: ShapeOptions,
  curves: boolean,
): Promise<{ shapes: Shape[]; geographic: boolean }> {
  const refusals: InputError[] = [];
  const found = [{ shapes: recordedLines(collector), geographic: collector.files.length > 0 }];
  for (const sheet of collector.sheets) {
    if (sheet.rows.length + sheet.features.length === 0) continue;
    try {
      found.push(await shapesOf(withGeometries(sheet), planar, curves));
    } catch (error) {
      if (!isNoTracks(error)) throw error;
      refusals.push(error);
    }
  }
  const shapes = found
    .flatMap((one) => one.shapes)
    .filter(({ points, lines, polygons }) => points.length + lines.length + polygons.length > 0);
  if (shapes.length === 0) {
    const remark = 'it has no points, lines or polygons. Check that their positions are filled in.';
    throw refusals.at(0) ?? new Origin(source.name).fault(remark);
  }
  for (const { parts } of refusals) collector.tally.warn(prose`Passed over ${parts}`);
  return { shapes, geographic: found.some(({ geographic }) => geographic) };
}

function withGeometries(sheet: Sheet): Sheet {
  const { intake, features } = sheet;
  if (features.some((one) => one.points.length + one.lines.length + one.polygons.length > 0))
    return sheet;
  return featuresOfTable(withOnlyStops(withOverpassCenters(gridOf(sheet), intake), intake), sheet);
}

/** The lines of GPX, KML and devices' formats are collected as tracks are. */
function recordedLines(collector: SheetCollector): Shape[] {
  if (collector.files.length === 0) return [];
  const tracks = collector.storedTracks();
  const breaks = new Set(tracks.breaks);
  return positionsIn(tracks).map((track) => {
    const lines: number[][][] = [];
    for (let fix = tracks.offsets[track]; fix < tracks.offsets[track + 1]; fix++) {
      if (lines.length === 0 || breaks.has(fix)) lines.push([]);
      lines[lines.length - 1].push([...fixAt(tracks, fix)]);
    }
    return { columns: { name: trackId(tracks, track) }, points: [], lines, polygons: [] };
  });
}

function collectionOf(shapes: readonly Shape[]): GeoJson {
  const features = shapes.map(({ columns, points, lines, polygons }) => {
    const geometries = [
      { type: 'MultiPoint', coordinates: points },
      { type: 'MultiLineString', coordinates: lines },
      { type: 'MultiPolygon', coordinates: polygons },
    ].filter(({ coordinates }) => coordinates.length > 0);
    const geometry = { type: 'GeometryCollection', geometries };
    return { type: 'Feature', properties: columns, geometry };
  });
  return { type: 'FeatureCollection', features };
}
