import { BatchReader } from '../../records/batches/batch-reader.js';
import type { Destination, Plan } from '../../records/batches/batch.js';
import { TextRows } from '../delimited/text-rows.js';
import type { Opened } from '../format.js';
import { quote } from '../../origin.js';
import { cellsOf, type Row } from '../../records/row.js';
import { readNumber } from '../../records/times/time-cell.js';
import { fromSpreadsheetDays } from '../../values/time/numeric.js';
import type { Intake } from '../../tracks/intake.js';
import { fixAt, type Fix, type Stamp } from '../../records/recordings/fix.js';
import { Recording } from '../../records/recordings/recording.js';

/** The format's name, the datum, the unit of altitude, a spare line, the track's style, a count. */
const HEADER_ROWS = 6;
const DATUM_ROW = 2;
const Column = { lat: 0, lon: 1, startsPart: 2, feet: 3, days: 4, date: 5, clock: 6 };
const NO_ALTITUDE = -777;
const METRES_PER_FOOT = 0.3048;

const PLAN: Plan = {
  labels: [Column.startsPart],
  coordinates: [Column.lon, Column.lat],
  decimalMark: '.',
  key: { column: Column.days, holds: 'decimal', keyOf: timeOf },
};

/** A track as GeoLife and OziExplorer write it. Its times are UTC. */
export async function readPlt({ chunks, scanners }: Opened, intake: Intake): Promise<void> {
  const recording = new Recording(intake);
  const line = recording.startLine(1);
  const batches = intake.options.z === undefined ? new BatchReader(PLAN, intake) : undefined;
  const endPart = (): void => {
    line.endPart();
    batches?.forget();
  };
  let headerRows = 0;
  const add = (row: Row): Destination | undefined => {
    if (row.text(0) === '' && !cellsOf(row).some(Boolean)) return undefined;
    if (/^(geolife|oziexplorer)/i.test(row.text(0))) {
      // Files that were joined end to end are parts.
      headerRows = 0;
      endPart();
    }
    if (headerRows < HEADER_ROWS && !isFix(row)) {
      if (++headerRows === DATUM_ROW) checkDatum(row, intake);
    } else if (row.startsWithHash) {
      intake.drop('commented out', row.at);
    } else if (row.text(0) !== '\x1a') {
      headerRows = HEADER_ROWS;
      const startsPart = row.text(Column.startsPart) === '1';
      if (startsPart) endPart();
      const destination = line.addNow(fixOf(row, recording));
      if (!startsPart) return destination;
    }
    return undefined;
  };
  await new TextRows(',', intake, { add, batches: () => batches }).read(chunks, scanners);
  if (headerRows < HEADER_ROWS)
    throw intake.fault('the PLT header is truncated. Copy the file again.');
  line.finish();
  recording.finish();
}

/** A header may be short of a line, and must not take a fix for it. */
function isFix(row: Row): boolean {
  return [Column.lat, Column.lon].every((column) => /^-?\d+\.\d+$/.test(row.text(column)));
}

function checkDatum(row: Row, intake: Intake): void {
  if (/^wgs[ _-]?(19)?84$/i.test(row.text(0))) return;
  throw intake.fault(`the datum is ${quote(row.text(0))}. Save the track in WGS 84.`, row.at);
}

function fixOf(row: Row, recording: Recording): Fix {
  const { intake } = recording;
  if (row.length <= Column.days) {
    const remark = `this row has ${row.length} cells, too few for a fix. The file may be truncated; mend or remove the row.`;
    throw intake.fault(remark, row.at);
  }
  if (!/^[01]?$/.test(row.text(Column.startsPart))) {
    const remark =
      'the third cell is neither 0 nor 1. If the numbers have decimal commas, write points.';
    throw intake.fault(remark, row.at);
  }
  const fix = fixAt(row.text(Column.lon), row.text(Column.lat), row.at);
  const feet = readNumber(row, Column.feet);
  if (feet !== NO_ALTITUDE) fix.height = feet * METRES_PER_FOOT;
  fix.stamp = stampOf(row, recording);
  return fix;
}

function stampOf(row: Row, recording: Recording): Stamp {
  const time = timeOf(readNumber(row, Column.days));
  if (!Number.isNaN(time)) return { time, local: false };
  const written = `${row.text(Column.date)} ${row.text(Column.clock)}`;
  return { time: recording.readStamp(written, row.at).time, local: false };
}

/** The count of days is the one time that no locale or spreadsheet writes in another way. */
function timeOf(days: number): number {
  return days > 0 ? Math.round(fromSpreadsheetDays(days) / 1000) * 1000 : NaN;
}
