import { Allowance } from './allowance.js';
import type { Origin } from '../origin.js';
import { gather, peek, type Peeked } from './chunks.js';
import { encodingName, recode } from './encoding.js';
import { gunzip, isGzip } from './gunzip.js';
import { chunksOf, isStream, toSeekable, type Bytes, type Seekable } from './seekable.js';

/** A file's content, to be read either as chunks or in any order. */
export interface Content extends Peeked {
  readonly seekable: () => Promise<Seekable>;
  /** In bytes, if that is known before it is read. */
  readonly size?: number;
}

/** A browser or a server sometimes compresses a .gz once more. */
const MOST_GZIP_LAYERS = 3;
/** A format that cannot be read from front to back needs a stream whole in memory. */
const MOST_BUFFERED_BYTES = 2 ** 30;
const TOO_LARGE =
  'from a stream or an archive, this format is read only up to 1 GB. Save it as a file of its own, and give that.';

/** Undoes gzip and wide encodings. A file inside an archive shares the archive's allowance. */
export async function openFile(
  given: Bytes,
  origin: Origin,
  shared?: Allowance,
): Promise<{ bytes: Content; encoding: string; allowance: Allowance }> {
  const file = isStream(given) ? undefined : toSeekable(given);
  const allowance = shared ?? new Allowance(file?.size);
  const raw = await peek(file || shared ? chunksOf(given) : allowance.earn(chunksOf(given)));

  let peeked = raw;
  for (let layer = 0; layer < MOST_GZIP_LAYERS && isGzip(peeked.head); layer++) {
    peeked = await peek(allowance.spendOn(gunzip(peeked.chunks, origin), origin));
  }
  const encoding = encodingName(peeked.head);
  const recoded = recode(peeked);
  const plain = recoded ? await peek(recoded) : peeked;
  const seekable = async (): Promise<Seekable> =>
    file && plain === raw
      ? file
      : toSeekable(await gather(plain.chunks, MOST_BUFFERED_BYTES, () => origin.fault(TOO_LARGE)));
  const size = plain === raw ? file?.size : undefined;
  return { bytes: { ...plain, seekable, size }, encoding, allowance };
}
