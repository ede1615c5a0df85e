import { Allowance } from './allowance.js';
import type { Origin } from '../origin.js';
import { gather, peek, type Peeked } from './chunks.js';
import { gunzip, isGzip } from './gunzip.js';
import { recode, type IsText } from './recode.js';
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

interface Opening {
  /** The encoding of text that does not declare its own. */
  readonly encoding?: string;
  /** By default, every file is taken for text. */
  readonly isText?: IsText;
  /** That of the archive which the file is in. */
  readonly allowance?: Allowance;
}

/** Unpacks gzip, and turns text in a declared or given encoding into UTF-8. */
export async function openFile(
  given: Bytes,
  origin: Origin,
  { encoding, isText = () => true, allowance: shared }: Opening,
): Promise<{ bytes: Content; encoding: string; allowance: Allowance }> {
  const file = isStream(given) ? undefined : toSeekable(given);
  const allowance = shared ?? new Allowance(file?.size);
  const raw = await peek(file || shared ? chunksOf(given) : allowance.earn(chunksOf(given)));

  let peeked = raw;
  for (let layer = 0; layer < MOST_GZIP_LAYERS && isGzip(peeked.head); layer++) {
    peeked = await peek(allowance.spendOn(gunzip(peeked.chunks, origin), origin));
  }
  const recoded = await recode(peeked, origin, encoding, isText).catch(async (error: unknown) => {
    await peeked.close();
    throw error;
  });
  const plain = recoded.chunks ? await peek(recoded.chunks) : peeked;
  const seekable = async (): Promise<Seekable> =>
    file && plain === raw
      ? file
      : toSeekable(await gather(plain.chunks, MOST_BUFFERED_BYTES, () => origin.fault(TOO_LARGE)));
  const size = plain === raw ? file?.size : undefined;
  return { bytes: { ...plain, seekable, size }, encoding: recoded.encoding, allowance };
}
