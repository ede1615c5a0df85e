import { FitMessageReaderError, readFitMessages, type FitRawMessage } from 'fit-file-parser/raw';
import { concat, hasSignature, type Chunks, type Peeked } from '../bytes/chunks.js';
import type { Origin } from '../origin.js';
import type { Collector } from '../tracks/collector.js';
import { fixOf, RECORD } from './fit-record.js';
import { Recording } from './recording.js';

/** A day of one fix a second takes about 4 MB. The library decodes a file whole. */
const LARGEST_MEGABYTES = 64;
const SHORTEST_HEADER = 12;
const CHECKSUM_BYTES = 2;
const REMEDY = 'Copy it from the device again, or mend it with a FIT repair tool.';

/** A FIT file is one track. Files that are chained into one are its parts. */
export async function readFit(
  { chunks }: Peeked,
  origin: Origin,
  collector: Collector,
): Promise<void> {
  const recording = new Recording(origin, collector);
  const line = recording.startLine(0);
  for (const file of chainedFiles(await gather(chunks, origin), origin)) {
    for (const record of recordsIn(file, origin)) line.add(fixOf(record, origin));
    line.endPart();
  }
  line.finish();
  recording.finish();
}

async function gather(chunks: Chunks, origin: Origin): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    pieces.push(chunk);
    size += chunk.length;
    if (size > LARGEST_MEGABYTES * 2 ** 20) {
      throw origin.fault(`FIT over ${LARGEST_MEGABYTES} MB cannot be read. Export it as GPX.`);
    }
  }
  return concat(pieces);
}

function* chainedFiles(bytes: Uint8Array, origin: Origin): Iterable<Uint8Array> {
  // Flash memory pads a file with either of these.
  while (bytes.some((byte) => byte !== 0 && byte !== 0xff)) {
    const headed = bytes.length >= SHORTEST_HEADER;
    if (headed && !hasSignature(bytes, '.FIT', 8)) {
      throw origin.fault(`the FIT data is damaged, or was truncated while recording. ${REMEDY}`);
    }
    const view = new DataView(bytes.buffer, bytes.byteOffset);
    const length = headed ? bytes[0] + view.getUint32(4, true) + CHECKSUM_BYTES : Infinity;
    if (length > bytes.length) throw origin.fault(`the FIT file is truncated. ${REMEDY}`);
    yield bytes.subarray(0, length);
    bytes = bytes.subarray(length);
  }
}

function recordsIn(file: Uint8Array, origin: Origin): FitRawMessage[] {
  try {
    return readFitMessages(file, { messageNumbers: [RECORD] }).messages;
  } catch (error) {
    if (!(error instanceof FitMessageReaderError)) throw error;
    const cause = error.code === 'invalid_crc' ? 'its checksum is wrong' : 'it is malformed';
    throw origin.fault(`the FIT data is damaged or truncated: ${cause}. ${REMEDY}`);
  }
}
