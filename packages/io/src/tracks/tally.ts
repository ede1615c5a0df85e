import type { Origin } from '../origin.js';

/** Every reason to leave something out, with the warning that it earns, if any. */
export const REASONS = {
  'no position': '',
  'not selected': '',
  'not matching': '',
  'marked as deleted': '',
  'empty geometry': '',
  'heading or comment': '',
  'no id':
    'dropped a row that has no id. Fill it in, also below a merged cell; or, if another column names the tracks, give it with --id',
  'no third coordinate':
    'dropped a fix that has nothing for --z, and joined its neighbours, which can shrink the ball',
  'not a fix': 'dropped a row that does not look like a fix',
  'inside a quoted cell':
    'a quoted cell runs on over what looks like a row of the table, which was not read. If the quotes are ditto or inch marks, remove them',
  'commented out': 'dropped a row that begins with #',
  'marked as an outlier': 'dropped a row marked as an outlier; --keep-outliers keeps it',
  'not visible': 'dropped a row marked as not visible; --keep-outliers keeps it',
  'at 0,0': 'dropped a fix at exactly 0,0, which usually means "no fix"; --keep-zeros keeps it',
  'position not available': 'dropped a fix at latitude 91, which in AIS means "not available"',
  'loose point': 'dropped a point, because points count only in a file with no lines',
  polygon: 'dropped a polygon, because only lines and points are tracks',
};

export type Reason = keyof typeof REASONS;

/** What was left out and what the user should know. A warning that recurs is given once. */
export class Tally {
  readonly dropped: Record<string, number> = {};
  private readonly notes = new Map<string, { first: string; count: number }>();
  private readonly pending: { holds: () => boolean; warning: string }[] = [];

  drop(reason: Reason, origin: Origin, at: number, count = 1): void {
    this.dropped[reason] = (this.dropped[reason] ?? 0) + count;
    if (REASONS[reason]) this.warnOnce(reason, () => origin.say(`${REASONS[reason]}.`, at));
  }

  warn(warning: string): void {
    this.warnOnce(warning, () => warning);
  }

  /** For a warning that says no more by recurring. */
  warnUncounted(warning: string): void {
    if (!this.notes.has(warning)) this.warn(warning);
  }

  /** For a warning that the files yet to come may make untrue. */
  warnAtEndIf(holds: () => boolean, warning: string): void {
    this.pending.push({ holds, warning });
  }

  warnOfRaggedRow(counts: string, origin: Origin, at: number): void {
    this.warnOnce('ragged row', () =>
      origin.say(`${counts}. It was read from the left; check that no cell has shifted.`, at),
    );
  }

  /** Words the first warning of a kind and counts the rest. */
  warnOnce(kind: string, word: () => string): void {
    const note = this.notes.get(kind);
    if (note) note.count++;
    else this.notes.set(kind, { first: word(), count: 1 });
  }

  warnings(): string[] {
    for (const { holds, warning } of this.pending.splice(0)) if (holds()) this.warn(warning);
    return Array.from(this.notes.values(), ({ first, count }) =>
      count > 1 ? `${first} (${count - 1} more like it)` : first,
    );
  }
}
