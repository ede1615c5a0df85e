// Where everything lies in memory. Pages that a piece of text does not need are never touched.

export const MOST_BYTES: usize = 1 << 20;
/** The shortest regular row is `1,2` and its line end, and an irregular entry may follow each. */
const MOST_ENTRIES: usize = MOST_BYTES / 2 + 4;
export const MOST_COLUMNS: usize = 1 << 15;
/** Loads of 16 bytes may begin at the last byte of a text or a label. */
const SLACK: usize = 64;

/** What the host writes: a `Kind` for each column, and the text. */
export const KINDS: usize = 1 << 16;
export const TEXT: usize = KINDS + MOST_COLUMNS;

/** What it reads, for each entry: x, y, z and key as four arrays, the group, and the first byte. */
export const NUMBERS: usize = TEXT + MOST_BYTES + SLACK;
export const NUMBERS_STRIDE: usize = 8 * MOST_ENTRIES;
export const GROUPS: usize = NUMBERS + 4 * NUMBERS_STRIDE;
export const STARTS: usize = GROUPS + 4 * MOST_ENTRIES;

/** The labels of the row that is being scanned, end to end. */
export const LONGEST_LABELS: usize = 512;
export const LABELS: usize = STARTS + 4 * MOST_ENTRIES;

/** An open hash table of the groups, where each group's labels start, and those labels. */
export const MOST_GROUPS: usize = 1 << 18;
export const SLOT_BITS: usize = 19;
export const SLOTS: usize = LABELS + LONGEST_LABELS + SLACK;
export const POOL_STARTS: usize = SLOTS + (4 << SLOT_BITS);
export const POOL: usize = POOL_STARTS + 4 * MOST_GROUPS + SLACK;
export const POOL_END: usize = POOL + (12 << 20);
