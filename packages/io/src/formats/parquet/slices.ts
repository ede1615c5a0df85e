/** A row group may have millions of rows, so its numbers are handed over this many at a time. */
export const SLICE_ROWS = 1 << 17;

/**
 * Gives the next slice of a chunk's numbers, which holds until it is called again. Undefined at the
 * end, and also from where a chunk is unusual or damaged. The caller then finds out which.
 */
export type NextSlice = () => Promise<Float64Array | undefined>;
