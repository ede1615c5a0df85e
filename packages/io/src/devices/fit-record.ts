import { fitTimestampToUnixMilliseconds, type FitRawMessage } from 'fit-file-parser/raw';
import type { Origin } from '../origin.js';
import { blankFix, type Fix } from './fix.js';

/** The number of the message that holds a fix, and of its fields. */
export const RECORD = 20;
const Field = { lat: 0, lon: 1, altitude: 2, enhancedAltitude: 78 };

const DEGREES_PER_SEMICIRCLE = 180 / 2 ** 31;
const NO_ANGLE = 0x7fffffff;
/** Smaller timestamps count from when the device was switched on. */
const FIRST_DATED = 0x10000000;

export function fixOf(record: FitRawMessage, origin: Origin): Fix {
  const fix = blankFix(0);
  fix.lon = degreesIn(record, Field.lon, origin);
  fix.lat = degreesIn(record, Field.lat, origin);
  fix.height = heightIn(record);
  const { timestamp = 0 } = record;
  if (timestamp >= FIRST_DATED) {
    fix.stamp = { time: fitTimestampToUnixMilliseconds(timestamp), local: false };
  }
  return fix;
}

function degreesIn(record: FitRawMessage, field: number, origin: Origin): number {
  const view = viewOf(record, field);
  if (!view) return NaN;
  if (view.byteLength !== 4) {
    throw origin.fault('the FIT data is damaged: a position is not 32 bits. Export it as GPX.');
  }
  const semicircles = view.getInt32(0, record.littleEndian);
  return semicircles === NO_ANGLE ? NaN : semicircles * DEGREES_PER_SEMICIRCLE;
}

/** Altitude is in fifths of a metre from 500 m below the sea, with all bits set for none. */
function heightIn(record: FitRawMessage): number {
  const wide = viewOf(record, Field.enhancedAltitude);
  const narrow = viewOf(record, Field.altitude);
  let fifths = wide?.byteLength === 4 ? wide.getUint32(0, record.littleEndian) : 0xffffffff;
  if (fifths === 0xffffffff) {
    fifths = narrow?.byteLength === 2 ? narrow.getUint16(0, record.littleEndian) : 0xffff;
    if (fifths === 0xffff) return NaN;
  }
  return fifths / 5 - 500;
}

function viewOf({ fields }: FitRawMessage, field: number): DataView | undefined {
  const bytes = fields.find(({ fieldNumber }) => fieldNumber === field)?.bytes;
  return bytes && new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
