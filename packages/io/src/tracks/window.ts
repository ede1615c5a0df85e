import type { Period } from '../values/time/period.js';
import type { Part, Track } from './arrange.js';
import type { FixStore } from './fix-store.js';
import type { Tally } from './tally.js';

/**
 * Keeps most fixes outside a time window from being stored, for a reader who will trim the tracks
 * to that window. The first of each stretch outside it stays. So the trimming still finds every
 * track that the window empties and every place where one leaves it, and its rules need no copy here.
 */
export class Window {
  private omitted = 0;
  private earliest = Infinity;
  private latest = -Infinity;
  private someTrack?: Track;
  /** The least x and y of the omitted fixes, and the greatest. */
  private readonly box = Float64Array.of(Infinity, Infinity, -Infinity, -Infinity);
  private hasFixInside = false;

  constructor(
    private readonly period: Period,
    private readonly store: FixStore,
  ) {}

  /** Two corners of the box around the omitted fixes, if there are any. */
  get corners(): Iterable<number> {
    return this.omitted > 0 ? this.box : [];
  }

  /** Whether the next fix of this part need not be stored. */
  omits(part: Part, key: number, x: number, y: number): boolean {
    this.watchOrder(part, key);
    const wasOutside = part.isOutside;
    part.isOutside = this.excludes(part, key);
    if (!part.isOutside) this.hasFixInside ||= key >= this.period.first && key <= this.period.last;
    if (!part.isOutside || !wasOutside) return false;
    this.omitted++;
    part.omitted++;
    this.someTrack = part.track;
    if (key < this.earliest) this.earliest = key;
    if (key > this.latest) this.latest = key;
    const { box } = this;
    if (x < box[0]) box[0] = x;
    if (y < box[1]) box[1] = y;
    if (x > box[2]) box[2] = x;
    if (y > box[3]) box[3] = y;
    return true;
  }

  /** Where times order the fixes, a cut outside the window parts none that are inside. */
  ignoresCut(part: Part, key: number): boolean {
    this.watchOrder(part, key);
    return part.order === 'time' && this.excludes(part, key);
  }

  /** Counts the fixes that were omitted, and returns how many they are. */
  finish(tally: Tally, addPart: (track: Track) => Part): number {
    const { someTrack, omitted } = this;
    if (!someTrack) return 0;
    // The error for an empty window gives the span of the tracks, so its two ends are stored after all.
    const times = this.hasFixInside ? [] : [...new Set([this.earliest, this.latest])];
    for (const time of times) {
      const part = addPart(someTrack);
      this.store.add(part.index, time, 0, 0, 0);
      part.fixes++;
    }
    if (omitted > times.length) tally.dropped['outside the time window'] = omitted - times.length;
    return omitted;
  }

  /** Whether a part came in order decides where its fixes with no time belong, so all must count. */
  private watchOrder(part: Part, key: number): void {
    if (part.order !== 'time' || this.store.isNextReserved) return;
    if (key < part.latestKey) part.wentBack = true;
    else if (key > part.latestKey) part.latestKey = key;
  }

  /** A key that may yet be changed could come to lie inside. */
  private excludes({ order }: Part, key: number): boolean {
    const isOutside = key < this.period.first || key > this.period.last;
    return isOutside && order !== 'sequence' && !this.store.isNextReserved;
  }
}
