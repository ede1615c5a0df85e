import { InputError } from '@tmtb/geom';
import { findDelimiter, firstRows } from '../delimited/delimiter.js';
import type { Format } from '../formats/formats.js';
import { NoTracks, type Origin } from '../origin.js';
import type { ReadOptions } from '../reading.js';
import { findHeader, holdsPosition } from '../table/header.js';
import { baseName } from './members.js';

const PROSE_NAME =
  /^(read[ _-]?me|licen[cs]e|copying|citation|changelog)(\.txt)?$|\.(md|rst|html?|pdf|rtf|docx?|jpe?g|png|gif|svg|tiff?)$/i;
const TABLE_NAME = /\.[ct]sv(\.gz)?$/i;
const TRACK_NAME = /\.(gpx|km[lz]|tcx|fit|plt|shp|geojson[ls]?|(geo)?parquet|xlsx|zip)(\.gz)?$/i;
const TRACK_MARKUP =
  /<(\w+:)?(gpx|kml|TrainingCenterDatabase)\b|"(features|coordinates|geometry|lat(itude)?|lon(gitude)?|lng)"\s*:/i;

/** Whether a member's name is enough to pass it over unopened. */
export function isDocument(path: string): boolean {
  return PROSE_NAME.test(baseName(path));
}

/** Whether the user may have taken a member for tracks, and so is owed the reason that it is not. */
export function seemsData(path: string): boolean {
  return (
    TABLE_NAME.test(path) || TRACK_NAME.test(path) || /\.(xls|ods|gpkg|7z|tar|tgz)$/i.test(path)
  );
}

/** Whether a member that was refused before its first fix is no track data, as against broken. */
export function isStray(
  error: InputError,
  { kind }: Format,
  head: Uint8Array,
  origin: Origin,
  options: ReadOptions,
): boolean {
  const { file } = origin;
  const unrecognised = kind === 'table' || kind === 'refused';
  if (unrecognised && TRACK_NAME.test(file)) return false;
  if (error instanceof NoTracks) return true;
  if (kind === 'binary' || kind === 'text') return false;
  if (TRACK_NAME.test(file) || TABLE_NAME.test(file)) return false;
  if (kind === 'markup') return !TRACK_MARKUP.test(new TextDecoder().decode(head));
  return ![options, {}].some((chosen) => beginsWithFixes(head, origin, chosen));
}

function beginsWithFixes(head: Uint8Array, origin: Origin, options: ReadOptions): boolean {
  const rows = firstRows(head, findDelimiter(head, origin, options), origin, Infinity);
  const header = findHeader(rows, options);
  if (header) return rows.some((cells) => holdsPosition(cells, header.axes));
  return rows
    .flat()
    .some((text) => /^(\w+=\d+;)?(MULTI)?(LINESTRING|POINT)\b.*\(|^\[\[/.test(text));
}
