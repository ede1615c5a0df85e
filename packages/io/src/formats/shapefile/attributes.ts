import type { Cursor } from '../../sources/cursor.js';
import { viewOf } from '../../sources/seekable.js';
import type { Members } from '../../records/features/flatten.js';
import type { Origin } from '../../origin.js';
import { decoderFor, type Decode } from './code-page.js';

export interface Attributes {
  readonly deleted: boolean;
  readonly properties: Members;
}

const BLOCK_BYTES = 32;
const LANGUAGE_BYTE = 29;
const END_OF_FIELDS = 0x0d;
const DELETED = '*'.charCodeAt(0);
const BYTES = Symbol('the bytes of a record');
const BROKEN = 'the table of attributes is truncated or damaged. Copy or export it again.';

/** The records of a .dbf file. Numbers stay text, so a long id keeps all its digits. */
export async function* readAttributes(
  cursor: Cursor,
  codePage: string,
  origin: Origin,
  encoding?: string,
): AsyncGenerator<Attributes, void> {
  const take = async (length: number): Promise<Uint8Array> => {
    const bytes = await cursor.take(length);
    if (bytes.length !== length) throw origin.fault(BROKEN);
    return bytes;
  };
  const header = viewOf(await take(BLOCK_BYTES));
  const descriptors = await take(header.getUint16(8, true) - BLOCK_BYTES);
  const decode = await decoderFor(codePage, header.getUint8(LANGUAGE_BYTE), encoding);
  const { getters, width } = describeFields(descriptors, decode);
  const recordBytes = header.getUint16(10, true);
  if (width > recordBytes) throw origin.fault(BROKEN);

  for (let left = header.getUint32(4, true); left > 0; left--) {
    const bytes = await take(recordBytes);
    const properties = Object.assign(Object.create(getters) as Members, { [BYTES]: bytes });
    yield { deleted: bytes[0] === DELETED, properties };
  }
  await cursor.drain();
}

/** A getter for each field, since a table may have hundreds and only a few are ever read. */
function describeFields(
  descriptors: Uint8Array,
  decode: Decode,
): { getters: object; width: number } {
  const getters = {};
  let width = 1;
  for (let at = 0; at + BLOCK_BYTES <= descriptors.length; at += BLOCK_BYTES) {
    if (descriptors[at] === END_OF_FIELDS) break;
    const name = decode(descriptors.subarray(at, at + 11)).replace(/\0.*/s, '');
    const type = String.fromCharCode(descriptors[at + 11]);
    const from = width;
    const to = (width += descriptors[at + 16]);
    Object.defineProperty(getters, name, {
      enumerable: true,
      configurable: true,
      get(this: { [BYTES]: Uint8Array }) {
        return tidy(decode(this[BYTES].subarray(from, to)).replaceAll('\0', '').trim(), type);
      },
    });
  }
  return { getters, width };
}

function tidy(text: string, type: string): string {
  if (type === 'D') return /^0*$/.test(text) ? '' : text.replace(/^(\d{4})(\d\d)/, '$1-$2-');
  if (type === 'L') return /^[tyfn]$/i.test(text) ? String(/[ty]/i.test(text)) : '';
  if (type !== 'N' && type !== 'F') return text;
  // Stars stand for no value, and the field's width pads 7 to 7.000.
  return text.startsWith('*') ? '' : text.replace(/^(-?\d+)(?:\.0*|(\.\d*[1-9])0+)$/, '$1$2');
}
