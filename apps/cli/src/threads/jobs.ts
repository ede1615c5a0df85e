import type { Encoded } from '@tmtb/io/internal';
import type { Done, SlotJob } from './slot.js';

/** Asks for the next slice of a Parquet chunk, to be put in the slot. The first brings the chunk. */
export interface SliceJob {
  readonly slot: SharedArrayBuffer;
  readonly id: number;
  readonly chunk?: Encoded;
}

/** What the main thread asks of a worker. */
export type Job = SlotJob | SliceJob | 'load the kernel' | 'load the decoder';

/** For a slice, its length. */
export type Reply<To extends Job> = To extends SlotJob ? Done : number;
