/** A row has up to this many words of 32 cells, and a grid up to as many rows as columns. */
export const MOST_WORDS = 8;
const MOST_ROWS = 32 * MOST_WORDS;

/** A place on the grid, and the half-axes of an ellipse about it, all in cells. */
export class Spot {
  row = 0.5;
  column = 0.5;
  rowSpread = 0.5;
  columnSpread = 0.5;
}

/**
 * A grid of cells, one bit each, on which tracks are drawn in turn. A cell closes once too many of
 * them have missed it. The misses of 32 cells are counted at once, in a word for each binary digit.
 */
export class Stencil {
  /** The effort so far. A step is about one row of one stroke. */
  steps = 0;
  private rows = 0;
  private words = 0;
  private digits = 0;
  private readonly open = new Int32Array(MOST_ROWS * MOST_WORDS);
  private readonly drawn = new Int32Array(MOST_ROWS * MOST_WORDS);
  private misses = new Int32Array(0);
  /** The rows that still have an open cell, and how many of them come before each row. */
  private readonly live = new Int32Array(MOST_ROWS + 1);
  private readonly liveBefore = new Int32Array(MOST_ROWS + 1);

  /** Opens every cell of a grid, until more than `spare` tracks miss it. */
  reset(rows: number, words: number, spare: number): void {
    const size = rows * words;
    const digits = 32 - Math.clz32(spare);
    [this.rows, this.words, this.digits] = [rows, words, digits];
    this.open.fill(-1, 0, size);
    for (let row = 0; row <= rows; row++) this.live[row] = this.liveBefore[row] = row;
    if (this.misses.length < size * digits) this.misses = new Int32Array(size * digits);
    // Each count starts at the complement of `spare`, so that one miss more overflows it.
    for (let digit = 0; digit < digits; digit++)
      for (let word = 0; word < size; word++)
        this.misses[word * digits + digit] = ((spare >> digit) & 1) - 1;
  }

  /** Marks at least the cells that a spot meets as it moves by so many rows and columns. */
  draw({ row, column, rowSpread, columnSpread }: Spot, rows: number, columns: number): void {
    const { drawn, words, live, liveBefore } = this;
    const first = Math.floor(Math.max(0, Math.min(row, row + rows) - rowSpread));
    const last = Math.floor(Math.min(this.rows - 1, Math.max(row, row + rows) + rowSpread));
    if (last < first) return;
    const left = Math.max(0, Math.min(column, column + columns) - columnSpread);
    const width = 32 * words;
    const right = Math.min(width, Math.max(column, column + columns) + columnSpread);
    // Within those bounds it keeps to a band about its line, unless that runs along a row.
    const crosses = Math.abs(rows) * MOST_ROWS ** 2 > Math.abs(columns);
    const slope = crosses ? columns / rows : 0;
    const band = crosses
      ? Math.sqrt(columnSpread ** 2 + (slope * rowSpread) ** 2) + Math.abs(slope) / 2
      : Infinity;
    const atRowZero = column + slope * (0.5 - row);
    const end = liveBefore[last + 1];
    this.steps += end - liveBefore[first];
    for (let i = liveBefore[first]; i < end; i++) {
      const middle = atRowZero + slope * live[i];
      const least = middle - band > left ? middle - band : left;
      const most = middle + band < right ? middle + band : right;
      if (least > most || least === width) continue;
      const at = live[i] * words;
      const from = least | 0;
      const to = most < width ? most | 0 : width - 1;
      let bits = -1 << (from & 31);
      for (let word = from >> 5; word < to >> 5; word++, bits = -1) drawn[at + word] |= bits;
      drawn[at + (to >> 5)] |= bits & (-1 >>> (31 - (to & 31)));
    }
  }

  /** Counts a miss in each cell that is unmarked, and wipes the marks. Returns whether any is open. */
  endTrack(): boolean {
    const { open, drawn, misses, digits, live, liveBefore, rows, words } = this;
    this.steps += (liveBefore[rows] * words * (2 + digits)) >> 2;
    let count = 0;
    for (let row = 0; row < rows; row++) {
      const isLive = liveBefore[row + 1] > liveBefore[row];
      liveBefore[row] = count;
      if (!isLive) continue;
      let any = 0;
      for (let word = row * words; word < (row + 1) * words; word++) {
        let carry = open[word] & ~drawn[word];
        drawn[word] = 0;
        if (carry !== 0) {
          for (let at = word * digits, end = at + digits; at < end; at++)
            carry &= ~(misses[at] ^= carry);
        }
        any |= open[word] &= ~carry;
      }
      if (any !== 0) live[count++] = row;
    }
    liveBefore[rows] = count;
    return count > 0;
  }

  /** Whether any cell is open in the rectangle around a spot. */
  isOpenAt({ row, column, rowSpread, columnSpread }: Spot): boolean {
    const { open, words } = this;
    const first = Math.floor(Math.max(0, row - rowSpread));
    const last = Math.floor(Math.min(this.rows - 1, row + rowSpread));
    const from = Math.floor(Math.max(0, column - columnSpread));
    const to = Math.floor(Math.min(32 * words - 1, column + columnSpread));
    for (let word = from >> 5; word <= to >> 5; word++) {
      let bits = word === from >> 5 ? -1 << (from & 31) : -1;
      if (word === to >> 5) bits &= -1 >>> (31 - (to & 31));
      for (let at = first; at <= last; at++) if (open[at * words + word] & bits) return true;
    }
    return false;
  }
}
