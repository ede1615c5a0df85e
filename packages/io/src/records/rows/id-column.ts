import { prose } from '@tmtb/core/internal';
import { quote } from '../../origin.js';
import { option } from '../../reading.js';
import type { Intake } from '../../tracks/intake.js';
import { findColumn, requireColumn, usualColumns, wordsOf } from '../names.js';
import { idFromPath } from '../path-ids.js';
import { isMissing, valuesOf, type Sample } from '../row.js';
import { isDate, toNumber } from '../times/time-cell.js';

/** A column, or text that is the same for the whole file. */
export type IdPiece = number | string;

const SPECIES = /^[A-Z][a-z]+( [a-z]+){1,2}$/;
const FEWEST_ROWS_TO_COUNT = 3;
/** What has an id and is no track: a fix, a place, or what many tracks share. */
const NO_TRACK =
  /^(event|fix|point|pt|record|row|obs|observation|message|msg|location|position|stop|station|node|waypoint|cell|site|zone|seg|segment|lap|study|project|program|species|taxon|type|status|activity|mode|sensor|road|street|district|ward|region|county|area|village|household)$/;
/** Words that only happen to end in the letters of id. */
const NO_ID = /(valid|oid|grid|humid|uid|paid|hybrid|rapid|solid)$/;

/** What says which track a fix belongs to, if anything. A column that repeats is preferred. */
export function chooseId(sample: Sample, intake: Intake): IdPiece[] {
  const { names, rows, complete } = sample;
  const { id } = intake.options;
  if (id !== undefined) {
    const listed = findColumn(names, id) >= 0 ? [id] : id.split(',').map((name) => name.trim());
    return listed.map(
      (name) => idFromPath(name, names, intake) ?? requireColumn(names, name, 'id', intake),
    );
  }

  const candidates = idCandidates(sample);
  const other = candidates.every((column) => namesOnlyRows(sample, column))
    ? unusualId(sample)
    : undefined;
  if (other !== undefined) {
    const remark = prose`${quote(names[other])} was taken for the tracks' id. Confirm it with ${option('id', names[other])}, or choose another column. If each file is one track, give ${option('id', 'file')}.`;
    intake.warnFirst('unusual id', remark);
    return [other];
  }
  if (candidates.length === 0) return [];
  const chosen = candidates.find((column) => repeats(rows, column)) ?? candidates[0];
  if (chosen !== candidates[0] && !complete) {
    const flaw = variety(sample, candidates[0]) > 0 ? 'does not repeat' : 'is empty';
    intake.warn(
      prose`${quote(names[candidates[0]])} ${flaw} in the first ${rows.length} rows, so ${quote(names[chosen])} names the tracks. ${option('id')} chooses the column.`,
    );
  }
  return [chosen];
}

/** The columns whose names end in the word "id" and are not among the usual ones. */
export function columnsEndingInId(names: Sample['names']): number[] {
  const usual = usualColumns(names, 'id');
  return [...names.keys()].filter((column) => {
    const words = wordsOf(names[column]).flatMap((word) =>
      NO_ID.test(word) ? word : word.split(/(?<=.{3})(?=id$)/),
    );
    const [noun = '', last] = words.slice(-2);
    return last === 'id' && !NO_TRACK.test(noun) && !usual.includes(column);
  });
}

/** A column such as `participant_id`, if it is the only one that can name the tracks. */
function unusualId(sample: Sample): number | undefined {
  const { names, rows, arePoints } = sample;
  if (arePoints && !isTimed(sample)) return undefined;
  const all = columnsEndingInId(names).filter((column) => variety(sample, column) > 0);
  // A nested key such as `vehicle.trip.tripId` may end in a usual name.
  const endings = all.map((column) => wordsOf(names[column]).slice(-2).join(' '));
  const [usual] = usualColumns(endings, 'id');
  if (usual !== undefined && names[all[usual]].includes('.')) return all[usual];
  const repeating = all.filter((column) => repeats(rows, column));
  if (repeating.length === 1) return repeating[0];
  // A snapshot of a fleet has each vehicle once, and needs no column of times.
  const isSnapshot = all.length === 1 && !isTimed(sample) && !countsRows(sample, all[0]);
  return isSnapshot && usualColumns(names, 'id').length === 0 ? all[0] : undefined;
}

/** Without times, a bare `id` that never repeats may name places, unless it just counts them. */
function namesOnlyRows(sample: Sample, column: number): boolean {
  return (
    usualColumns(sample.names, 'bareId').includes(column) &&
    !repeats(sample.rows, column) &&
    (isTimed(sample) || countsRows(sample, column))
  );
}

function isTimed(sample: Sample): boolean {
  const holdsDates = (column: number): boolean => valuesOf(sample, column, 1).some(isDate);
  return usualColumns(sample.names, 'time').length > 0 || [...sample.names.keys()].some(holdsDates);
}

/** Another column that would divide the rows into several tracks. */
export function rivalId(sample: Sample, chosen: number): number | undefined {
  return idCandidates(sample).find(
    (column) => column !== chosen && variety(sample, column) > 1 && repeats(sample.rows, column),
  );
}

/** Whether a column only numbers the rows. */
export function countsRows({ rows }: Sample, column: number): boolean {
  const first = Number(rows.at(0)?.[column]);
  const counts = rows.every((row, i) => row[column] === String(first + i));
  return counts && first <= 1 && rows.length >= FEWEST_ROWS_TO_COUNT;
}

/** The columns with the usual names whose values can be ids, best first. */
export function idCandidates(sample: Sample): number[] {
  const { names, complete } = sample;
  const isSpecies = (column: number): number =>
    Number(valuesOf(sample, column).every((text) => SPECIES.test(text)));
  // Names that were cut alike no longer say which is the animal, and which its species.
  const clipped = usualColumns(names, 'clipped').sort(
    (a, b) => isSpecies(a) - isSpecies(b) || variety(sample, b) - variety(sample, a),
  );
  const hasTag = usualColumns(names, 'clippedTag').length > 0;
  const lesser = clipped.filter((column, rank) => rank > 0 || (hasTag && isSpecies(column)));
  return usualColumns(names, 'id').filter(
    (column) =>
      (!complete || variety(sample, column) > 0) &&
      !lesser.includes(column) &&
      !isCourse(sample, column) &&
      !isKindOfFix(sample, column),
  );
}

function variety(sample: Sample, column: number): number {
  return new Set(valuesOf(sample, column, Infinity)).size;
}

/** Pilots and GPS receivers call the direction of travel "track". */
function isCourse(sample: Sample, column: number): boolean {
  if (!/^(track|track\W*deg(rees)?\W*)$/i.test(sample.names[column])) return false;
  const values = valuesOf(sample, column).map(toNumber);
  if (!values.every((value) => value >= 0 && value <= 360)) return false;
  return !values.every(Number.isInteger) || usualColumns(sample.names, 'aircraft').length > 0;
}

/** Loggers of the Columbus family tag each fix with its kind: T on the track, C marked by hand. */
function isKindOfFix(sample: Sample, column: number): boolean {
  if (!/^tag$/i.test(sample.names[column])) return false;
  const values = valuesOf(sample, column, Infinity);
  return values.includes('T') && values.every((value) => /^[TCDGV]$/.test(value));
}

export function repeats(rows: Sample['rows'], column: number): boolean {
  const seen = new Set<string>();
  for (const row of rows) {
    if (seen.has(row[column])) return true;
    if (!isMissing(row[column] ?? '')) seen.add(row[column]);
  }
  return false;
}
