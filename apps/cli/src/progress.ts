import { printable } from './printable.js';
import type { Output } from './streams.js';

const QUIET_MS = 400;
const REFRESH_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** One line that rewrites itself. It appears only on a terminal, and only if the work is long. */
export class Progress {
  private due = Date.now() + QUIET_MS;
  private shown = false;

  constructor(private readonly output: Output) {}

  /** Cheap enough to call often: `describe` runs only when the line is redrawn. */
  update(describe: () => string): void {
    if (this.output.isTTY && Date.now() >= this.due) this.show(describe());
  }

  /** Draws at once, for work that may be long and cannot report on the way. */
  show(text: string): void {
    if (!this.output.isTTY) return;
    this.due = Date.now() + REFRESH_MS;
    this.shown = true;
    // A line that wrapped could not be cleared.
    const room = (this.output.columns || 80) - 1;
    this.output.write(CLEAR_LINE + printable(text).slice(0, room));
  }

  clear(): void {
    if (this.shown) this.output.write(CLEAR_LINE);
    this.shown = false;
  }
}
