import type { Part, Span } from './arrange.js';
import type { FixStore } from './fix-store.js';

/** Up to this many cuts, some tens of megabytes, are stored one by one. Later ones are merged. */
const MOST_UNMERGED = 1 << 20;
const STAND_INS = 3;

/** Cuts of one part that came with no fix of it between them. */
interface Run {
  /** Where its first three cuts are stored. Merged, they take the least, a middle and the greatest key. */
  readonly stored: number[];
  least: number;
  greatest: number;
  /** Whether any key lies strictly between those two. */
  hasInner: boolean;
  /** How many fixes the part had after the last of those three. */
  fixes: number;
  isMerged: boolean;
}

/** A fix was found among cuts that had been merged. The input must be read again, with none merged. */
export class MergedTooMuch extends Error {
  constructor(readonly track: string) {
    super();
  }
}

/**
 * A cut is a row that `where` left out. It is stored and sorted like a fix, with NaN for its
 * position, so that the fixes either side of it in the track's final order are not joined.
 *
 * An archive may hold any number of them, so in a large one each run is merged to three cuts. That
 * loses nothing unless a fix of the same track, elsewhere in the input, lies between its ends.
 */
export class Cuts {
  count = 0;
  /** By the part's index. */
  private readonly latest: (Run | undefined)[] = [];
  private readonly merged = new Map<Part, Run[]>();

  constructor(
    private readonly store: FixStore,
    private readonly merges: boolean,
  ) {}

  add(part: Part, key: number): void {
    const { store } = this;
    const mayMerge = this.merges && this.count >= MOST_UNMERGED && !store.isNextReserved;
    const run = mayMerge ? this.runFor(part, key) : undefined;
    if (run?.stored.length === STAND_INS) return this.merge(part, run);
    run?.stored.push(store.length);
    store.add(part.index, key, NaN, NaN, NaN);
    part.fixes++;
    part.cuts++;
    this.count++;
    if (run) run.fixes = part.fixes;
  }

  finish(): void {
    const ends = [...this.merged.values()]
      .flat()
      .flatMap(({ stored, least, greatest, hasInner }) => [
        { fix: stored[0], key: least },
        { fix: stored[1], key: hasInner ? (least + greatest) / 2 : least },
        { fix: stored[2], key: greatest },
      ])
      .sort((a, b) => a.fix - b.fix);
    this.store.rekey(
      ends.map(({ fix }) => fix),
      ends.map(({ key }) => key),
    );
  }

  /** @throws MergedTooMuch */
  checkMerged({ part, keys, coords, dimension, from, to }: Span): void {
    const runs = this.merged.get(part)?.filter(({ least }) => !Number.isNaN(least)) ?? [];
    let fix = from;
    for (const { least, greatest } of runs.sort((a, b) => a.least - b.least)) {
      for (; fix < to && !(keys[fix] >= greatest); fix++) {
        const isInside = keys[fix] > least && !Number.isNaN(coords[fix * dimension]);
        if (isInside) throw new MergedTooMuch(part.track.id);
      }
    }
  }

  /** Adds a cut's key to the part's current run of cuts, or starts a new run with it. */
  private runFor(part: Part, key: number): Run {
    const run = this.latest[part.index];
    if (run?.fixes !== part.fixes || Number.isNaN(key) !== Number.isNaN(run.least)) {
      const begun = {
        stored: [],
        least: key,
        greatest: key,
        hasInner: false,
        fixes: 0,
        isMerged: false,
      };
      return (this.latest[part.index] = begun);
    }
    run.hasInner ||= run.least < run.greatest && key !== run.least && key !== run.greatest;
    if (key < run.least) run.least = key;
    if (key > run.greatest) run.greatest = key;
    return run;
  }

  private merge(part: Part, run: Run): void {
    if (run.isMerged) return;
    run.isMerged = true;
    const runs = this.merged.get(part) ?? [];
    runs.push(run);
    this.merged.set(part, runs);
  }
}
