import { prose, spell, type Message, type Text } from '@tmtb/core/internal';
import type { Origin } from '../origin.js';
import { option } from '../reading.js';

/** Every reason to leave something out, with the warning that it earns, if any. */
export const REASONS = {
  'no position': '',
  'not selected': '',
  'not matching': '',
  'outside the time window': '',
  'marked as deleted': '',
  'empty geometry': '',
  'heading or comment': '',
  'inside another visit': '',
  'no id': prose`dropped a row that has no id. Fill it in, also below a merged cell; or, if another column names the tracks, give it with ${option('id')}`,
  'no third coordinate': prose`dropped a fix that has nothing for ${option('z')}, and joined its neighbours, which can shrink the answer's radius`,
  'not a fix': 'dropped a row that does not look like a fix',
  'inside a quoted cell':
    'a quoted cell runs on over what looks like a row of the table, which was not read. If the quotes are ditto or inch marks, remove them',
  'commented out': 'dropped a row that begins with #',
  'marked as an outlier': prose`dropped a row marked as an outlier; ${option('keepOutliers')} keeps it`,
  'not visible': prose`dropped a row marked as not visible; ${option('keepOutliers')} keeps it`,
  'no fix': prose`dropped a row marked as "no fix" or not valid; ${option('keepOutliers')} keeps it`,
  'impossible position':
    'dropped a fix whose position is unreadable or not on the Earth, and joined its neighbours',
  'above the header':
    'dropped a row of numbers above the header. If it is a fix, move the header to the top',
  'at 0,0': prose`dropped a fix at exactly 0,0, which usually means "no fix"; ${option('keepZeros')} keeps it`,
  'position not available':
    'dropped a fix at latitude 91 or longitude 181, which in AIS means "not available"',
  damaged: 'dropped a sentence that is cut short, malformed or fails its checksum',
  'on no route': 'dropped a point of a shape that no trip follows',
  'loose point': 'dropped a point, because points count only in a file with no lines',
  polygon: 'dropped a polygon, because only lines and points are tracks',
};

export type Reason = keyof typeof REASONS;

/** What was left out and what the user should know. A warning that recurs is given once. */
export class Tally {
  readonly dropped: Record<string, number> = {};
  private readonly notes = new Map<string, { first: Text; count: number; urgent?: boolean }>();
  private readonly pending: { holds: () => boolean; warning: Text }[] = [];

  drop(reason: Reason, origin: Origin, at: number, count = 1): void {
    this.dropped[reason] = (this.dropped[reason] ?? 0) + count;
    if (REASONS[reason]) this.warnOnce(reason, () => origin.say(prose`${REASONS[reason]}.`, at));
  }

  /** Takes over the account of another reading. */
  absorb(dropped: Readonly<Record<string, number>>, warnings: readonly Text[]): void {
    for (const [reason, count] of Object.entries(dropped))
      this.dropped[reason] = (this.dropped[reason] ?? 0) + count;
    for (const warning of warnings) this.warn(warning);
  }

  warn(warning: Text): void {
    this.warnOnce(spell(warning), () => warning);
  }

  /** Gives a warning once, with no count of its repeats. */
  warnUncounted(warning: string): void {
    if (!this.notes.has(warning)) this.warn(warning);
  }

  /** For a warning that the files yet to come may make untrue. */
  warnAtEndIf(holds: () => boolean, warning: Text): void {
    this.pending.push({ holds, warning });
  }

  warnOfRaggedRow(counts: string, origin: Origin, at: number): void {
    this.warnOnce('ragged row', () =>
      origin.say(`${counts}. It was read from the left; check that no cell has shifted.`, at),
    );
  }

  /** Words the first warning of a kind and counts the rest. */
  warnOnce(kind: string, word: () => Text): void {
    const note = this.notes.get(kind);
    if (note) note.count++;
    else this.notes.set(kind, { first: word(), count: 1 });
  }

  /** As `warnOnce`, for a doubt about what the tracks are, which the user must see first. */
  warnFirst(kind: string, word: () => Text): void {
    if (!this.notes.has(kind)) this.notes.set(kind, { first: word(), count: 0, urgent: true });
    this.warnOnce(kind, word);
  }

  messages(): Message[] {
    for (const { holds, warning } of this.pending.splice(0)) if (holds()) this.warn(warning);
    const notes = [...this.notes.values()].sort((a, b) => Number(!a.urgent) - Number(!b.urgent));
    return notes.map(
      ({ first, count }) => prose`${first}${count > 1 ? ` (${count - 1} more like it)` : ''}`,
    );
  }
}
