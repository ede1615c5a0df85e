import type { Encoded } from '@tmtb/io/internal';
import type { Done, SlotJob } from './slot.js';

/** What the main thread asks of a worker. With no chunk, it only loads what decodes them. */
export type Job = SlotJob | { readonly chunk?: Encoded };

/** A worker answers its jobs in their order. */
export type Reply<To extends Job> = To extends SlotJob ? Done : Float64Array | undefined;
