import type { InputError } from '@tmtb/core/internal';
import { findDelimiter, firstRows } from './delimited/delimiter.js';
import type { Format } from './format.js';
import { formatNamedBy } from './formats.js';
import type { Origin } from '../origin.js';
import type { ReadOptions } from '../reading.js';
import { findHeader, holdsPosition } from '../records/table/header.js';
import { looseUtf8 } from '../sources/encoding.js';
import { baseName } from '../sources/members.js';

const PROSE_NAME =
  /^(read[ _-]?me|licen[cs]e|copying|citation|changelog)(\.txt)?$|\.(md|rst|html?|pdf|rtf|docx?|jpe?g|png|gif|svg|tiff?)$/i;
const TRACK_MARKUP =
  /<(\w+:)?(gpx|kml|TrainingCenterDatabase)\b|"(features|coordinates|geometry|lat(itude)?|lon(gitude)?|lng)"\s*:/i;

/** Whether a member's name is enough to pass it over unopened. */
export function isDocument(path: string): boolean {
  return PROSE_NAME.test(baseName(path));
}

/** Whether a member that was refused before its first fix holds something else, not damaged tracks. */
export function isStray(
  error: InputError,
  { kind }: Format,
  head: Uint8Array,
  origin: Origin,
  options: ReadOptions,
): boolean {
  const promised = formatNamedBy(origin.file)?.kind ?? 'refused';
  const unrecognised = kind === 'table' || kind === 'refused';
  if (unrecognised && promised !== 'refused' && promised !== 'table') return false;
  if (error.code === 'NO_TRACKS') return true;
  if (kind === 'binary' || kind === 'text') return false;
  if (promised !== 'refused') return false;
  if (kind === 'markup') return !TRACK_MARKUP.test(looseUtf8(head));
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
