import { decodeText } from './encoding.js';
import { viewOf, type Seekable } from './seekable.js';
import type { Origin } from '../origin.js';

export interface ZipEntry {
  readonly path: string;
  readonly encrypted: boolean;
  readonly isLink: boolean;
  readonly method: number;
  readonly checksum: number;
  readonly size: number;
  readonly packedSize: number;
  /** Where its local header begins. */
  readonly offset: number;
}

const SIGNATURE = { entry: 0x02014b50, end: 0x06054b50, end64: 0x06064b50, locator: 0x07064b50 };
const LENGTH = { entry: 46, end: 22, end64: 56, locator: 20, longestComment: 0xffff };
/** A field with this value has its true value among the zip64 extras. */
const OVERFLOWED = 0xffffffff;
const ZIP64_EXTRA = 1;
const UNIX_LINK = 0xa;
const LARGEST_DIRECTORY_BYTES = 2 ** 28;

export const BROKEN_ZIP = 'the zip archive is truncated or damaged. Download or compress it again.';

/** The files in a zip's central directory. docs/architecture.md says why no library lists them. */
export async function listZip(zip: Seekable, origin: Origin): Promise<ZipEntry[]> {
  try {
    const { offset, length } = await findDirectory(zip, origin);
    if (offset + length > zip.size) throw origin.fault(BROKEN_ZIP);
    if (length > LARGEST_DIRECTORY_BYTES) {
      throw origin.fault('its list of files is over 256 MB long. Unpack it, and give the folder.');
    }
    const entries = parseDirectory(await zip.read(offset, offset + length), origin);
    return entries.filter(({ path }) => !path.endsWith('/'));
  } catch (error) {
    // A DataView throws this when a length or an offset points outside its record.
    throw error instanceof RangeError ? origin.fault(BROKEN_ZIP) : error;
  }
}

async function findDirectory(
  zip: Seekable,
  origin: Origin,
): Promise<{ offset: number; length: number }> {
  const tailStart = Math.max(0, zip.size - LENGTH.locator - LENGTH.end - LENGTH.longestComment);
  const tail = viewOf(await zip.read(tailStart, zip.size));
  let end = tail.byteLength - LENGTH.end;
  while (end >= 0 && tail.getUint32(end, true) !== SIGNATURE.end) end--;
  if (end < 0) throw origin.fault(BROKEN_ZIP);

  const locator = end - LENGTH.locator;
  if (locator < 0 || tail.getUint32(locator, true) !== SIGNATURE.locator) {
    const [length, offset] = [tail.getUint32(end + 12, true), tail.getUint32(end + 16, true)];
    // Otherwise this is the end of another zip, stored inside one that is cut short.
    if (offset + length !== tailStart + end) throw origin.fault(BROKEN_ZIP);
    return { offset, length };
  }
  const at = getUint64(tail, locator + 8);
  if (at + LENGTH.end64 > zip.size) throw origin.fault(BROKEN_ZIP);
  const end64 = viewOf(await zip.read(at, at + LENGTH.end64));
  if (end64.getUint32(0, true) !== SIGNATURE.end64) throw origin.fault(BROKEN_ZIP);
  return { offset: getUint64(end64, 48), length: getUint64(end64, 40) };
}

function parseDirectory(bytes: Uint8Array, origin: Origin): ZipEntry[] {
  const view = viewOf(bytes);
  const entries: ZipEntry[] = [];
  for (let at = 0; at < bytes.length;) {
    const short = (field: number): number => view.getUint16(at + field, true);
    const long = (field: number): number => view.getUint32(at + field, true);
    if (long(0) !== SIGNATURE.entry) throw origin.fault(BROKEN_ZIP);
    const extras = at + LENGTH.entry + short(28);
    const comment = extras + short(30);
    const [size, packedSize, offset] = widen(
      [long(24), long(20), long(42)],
      viewOf(bytes.subarray(extras, comment)),
    );
    entries.push({
      path: decodeText(bytes.subarray(at + LENGTH.entry, extras)).replaceAll('\\', '/'),
      encrypted: (short(8) & 1) === 1,
      isLink: long(38) >>> 28 === UNIX_LINK,
      method: short(10),
      checksum: long(16),
      size,
      packedSize,
      offset,
    });
    at = comment + short(32);
    if (at > bytes.length) throw origin.fault(BROKEN_ZIP);
  }
  return entries;
}

/** Replaces the fields that overflowed with their 64-bit values, which come in the same order. */
function widen(fields: number[], extras: DataView): number[] {
  if (!fields.includes(OVERFLOWED)) return fields;
  let at = 0;
  while (extras.getUint16(at, true) !== ZIP64_EXTRA) at += 4 + extras.getUint16(at + 2, true);
  let taken = 0;
  return fields.map((field) =>
    field === OVERFLOWED ? getUint64(extras, at + 4 + 8 * taken++) : field,
  );
}

function getUint64(view: DataView, at: number): number {
  return Number(view.getBigUint64(at, true));
}
