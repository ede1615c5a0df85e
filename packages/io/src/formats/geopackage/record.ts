import { decodeText, standardDecoder } from '../../sources/encoding.js';
import { viewOf } from '../../sources/seekable.js';

/** An integer is a bigint only if a number would round it. */
export type Value = null | number | bigint | string | Uint8Array;

/** A record's header gives each value one of these types. Higher ones are blobs and texts. */
const Type = { none: 0, real: 7, zero: 8, one: 9, firstBlob: 12 };
const BYTES_OF_TYPE = [0, 1, 2, 3, 4, 6, 8, 8, 0, 0];
const LONGEST_VARINT = 9;

/** Reads SQLite's integers of one to nine bytes. Past the end it throws a RangeError. */
export class Varints {
  constructor(
    private readonly view: DataView,
    public at: number,
  ) {}

  /** For sizes and types, which are never too large for a number. */
  next(): number {
    let value = 0;
    for (let length = 1; length < LONGEST_VARINT; length++) {
      const byte = this.view.getUint8(this.at++);
      value = value * 128 + (byte & 127);
      if (byte < 128) return value;
    }
    return value * 256 + this.view.getUint8(this.at++);
  }

  /** For the key of a row, which may take all 64 bits. */
  nextKey(): number | bigint {
    const start = this.at;
    const rounded = this.next();
    if (Number.isSafeInteger(rounded)) return rounded;
    let key = 0n;
    for (let at = start; at < this.at; at++) {
      const byte = BigInt(this.view.getUint8(at));
      key = at - start < LONGEST_VARINT - 1 ? (key << 7n) | (byte & 127n) : (key << 8n) | byte;
    }
    return narrowed(BigInt.asIntN(64, key));
  }
}

/** @throws RangeError unless the values fill the record exactly. */
export function parseRecord(record: Uint8Array, encoding: string): Value[] {
  const view = viewOf(record);
  const types = new Varints(view, 0);
  const headerBytes = types.next();
  const values: Value[] = [];
  let at = headerBytes;
  while (types.at < headerBytes) {
    const type = types.next();
    const isRun = type >= Type.firstBlob;
    const size = isRun ? Math.floor((type - Type.firstBlob) / 2) : BYTES_OF_TYPE[type];
    if (!(at + size <= record.length)) throw new RangeError('a value runs past its record');
    if (!isRun) values.push(numberAt(view, at, type));
    else if (type % 2 === 0) values.push(record.subarray(at, at + size));
    else values.push(textOf(record.subarray(at, at + size), encoding));
    at += size;
  }
  if (at !== record.length) throw new RangeError('a record is longer than its values');
  return values;
}

function numberAt(view: DataView, at: number, type: number): Value {
  if (type === Type.none) return null;
  if (type === Type.real) return view.getFloat64(at);
  if (type >= Type.zero) return Number(type === Type.one);
  const size = BYTES_OF_TYPE[type];
  if (size === 8) return narrowed(view.getBigInt64(at));
  let value = view.getInt8(at);
  for (let i = 1; i < size; i++) value = value * 256 + view.getUint8(at + i);
  return value;
}

function narrowed(integer: bigint): number | bigint {
  return Number.isSafeInteger(Number(integer)) ? Number(integer) : integer;
}

function textOf(bytes: Uint8Array, encoding: string): string {
  return encoding === 'utf-8' ? decodeText(bytes) : standardDecoder(encoding).decode(bytes);
}
