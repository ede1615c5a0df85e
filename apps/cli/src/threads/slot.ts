import { PIECE_BYTES, type Layout, type Scanned } from '@tmtb/io/internal';

/** What the main thread asks of a worker: to scan the first `size` bytes of a slot. */
export interface SlotJob {
  readonly slot: SharedArrayBuffer;
  readonly size: number;
  readonly layout: Layout;
}

/** The worker's answer. The arrays are in the slot. */
export type Done = Pick<Scanned, 'length' | 'numbering'>;

/** An entry has up to four numbers and two integers, and there is at most one for every two bytes. */
const BYTES_PER_ENTRY = 40;

/**
 * Memory for one piece of text and its columns. Slots are shared and used again, because fresh memory
 * for each piece takes longer to get and to collect than the worker saves. Unused pages cost nothing.
 */
export function newSlot(): SharedArrayBuffer {
  return new SharedArrayBuffer(PIECE_BYTES + BYTES_PER_ENTRY * (PIECE_BYTES / 2 + 8));
}

/** Where in its slot the result of a job lies. */
export function scannedIn({ slot, layout }: SlotJob, { length, numbering }: Done): Scanned {
  const at = (array: number): number => PIECE_BYTES + 8 * length * array;
  const numbers = (array: number): Float64Array =>
    new Float64Array(slot, at(array + 1) + 8, length);
  return {
    length,
    numbering,
    groups: new Int32Array(slot, at(0), length),
    starts: new Int32Array(slot, at(0) + 4 * length, length + 1),
    keys: layout.hasKey ? numbers(0) : undefined,
    coordinates: Array.from({ length: layout.dimension }, (_, axis) => numbers(1 + axis)),
  };
}
