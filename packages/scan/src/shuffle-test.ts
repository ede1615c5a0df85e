import type { Steps } from '@tmtb/core/internal';
import type { Box } from '@tmtb/search/internal';
import {
  Keeper,
  Replay,
  type Keeping,
  type KeptTile,
  type KeptTiles,
  type Nest,
} from './kept-circles.js';
import type { Batch } from './labellings.js';
import { keyOf, type Path } from './lattice.js';
import type { Scanner } from './scanner.js';
import type { Score } from './score.js';
import { FEW_TRACKS, sizeOf, type Size } from './size.js';
import { suspectsIn } from './suspects.js';

export interface Testing {
  readonly batch: Batch;
  /** Those of the sites, best first. All are above 0. */
  readonly scores: readonly number[];
}

/** A district, with how far each labelling had come when its turn came. */
interface Trial extends Keeping {
  readonly path: Path;
  readonly reached: Int32Array;
}

interface TriedTile extends Size {
  /** Its tracks, if they are so few that it may count towards the scan's refusal. */
  readonly few?: Int32Array;
}

interface Tried {
  readonly reached: Int32Array;
  readonly tiles: readonly TriedTile[];
  readonly kept: KeptTiles;
}

/**
 * Repeats the search for a batch of labellings at once, to count those that do as well as each site.
 * How much better they do is of no interest, so a box in which none can catch up is passed over.
 */
export class ShuffleTest {
  /** The sites' scores, less the margin of a tie, lowest first; and then infinity. */
  private readonly targets: number[];
  /** For each labelling, how many of the targets it has reached. */
  readonly reached: Int32Array;
  /** For each word of labellings, those that have not reached them all. */
  private readonly open: Int32Array;
  /** The labellings that can gain anything in the latest box, in rising order. */
  private readonly hopeful: number[] = [];
  /** Those of the latest tile and perhaps some more, and their labels in the fewest words. */
  private chosen: readonly number[] = [];
  private readonly packed: Int32Array[] = [];
  /** For each track, whether `packed` has its labels yet. */
  private readonly isPacked: Uint8Array;
  /** The cases that any box needs, to reach the lowest target. */
  private readonly neededInBox: Int32Array;
  private readonly casesInBox: Int32Array;
  private readonly score: Score;
  private readonly labellings: Batch;
  private readonly keeper = new Keeper();
  private readonly replay: Replay;

  constructor(
    private readonly scanner: Scanner,
    { batch, scores }: Testing,
  ) {
    const score = (this.score = scanner.score);
    this.labellings = batch;
    this.targets = [...scores.map((one) => one - score.tolerance).reverse(), Infinity];
    this.reached = new Int32Array(batch.count);
    this.open = new Int32Array(batch.words.length).fill(-1);
    const { length } = score.weights;
    this.neededInBox = new Int32Array(length + 1).fill(score.fewestCases(this.targets[0]));
    this.casesInBox = new Int32Array(length + 1);
    this.isPacked = new Uint8Array(length);
    this.replay = new Replay(length);
  }

  readonly work = (trial: Trial): Steps<Tried> => this.tryDistrict(trial);

  /** Whether any labelling can gain in a box that only these tracks are near. */
  mayMatter(tracks: Int32Array): boolean {
    return this.findHopeful(tracks, 1) > 0;
  }

  /** Takes in what a task has found. */
  learn(reached: Int32Array): void {
    reached.forEach((count, labelling) => this.raise(labelling, count));
  }

  private raise(labelling: number, count: number): void {
    if (count <= this.reached[labelling]) return;
    this.reached[labelling] = count;
    if (this.targets[count] === Infinity) this.open[labelling >> 5] &= ~(1 << labelling);
  }

  private *tryDistrict(trial: Trial): Steps<Tried> {
    const { keeper, scanner } = this;
    const { path, kept } = trial;
    const tiles: TriedTile[] = [];
    // What this thread has learnt may come from a later district.
    this.reached.fill(0);
    this.open.fill(-1);
    this.learn(trial.reached);
    keeper.begin(trial);
    const matters = (box: Box): boolean =>
      this.mayMatter(new Int32Array(box.tracks)) || (keeper.pass(), false);
    for (const tile of kept?.isWhole
      ? kept.tiles.values()
      : scanner.lattice.tilesAt(path, matters)) {
      const known = 'numbers' in tile ? tile : kept?.tiles.get(keyOf(tile));
      const tried = known ? this.tryKept(known) : this.tryTile(tile as Box);
      if (tried) tiles.push(tried);
      yield;
    }
    return { reached: this.reached.slice(), tiles, kept: keeper.finish() };
  }

  /** Lists the labellings with enough cases among some tracks to reach their next target, up to `most`. */
  private findHopeful(tracks: Int32Array, most: number): number {
    const { hopeful, open, neededInBox } = this;
    const { words } = this.labellings;
    hopeful.length = 0;
    for (let word = 0; word < words.length && hopeful.length < most; word++) {
      let suspects =
        open[word] && open[word] & suspectsIn(words[word], tracks, tracks.length, neededInBox);
      for (; suspects !== 0 && hopeful.length < most; suspects &= suspects - 1) {
        const labelling = 32 * word + lowestBit(suspects);
        if (this.mayGain(labelling, tracks)) hopeful.push(labelling);
      }
    }
    return hopeful.length;
  }

  /** For a labelling with the cases that any box needs. Among many tracks, the first few usually settle it. */
  private mayGain(labelling: number, tracks: Int32Array): boolean {
    const { casesInBox, score } = this;
    if (score.countsAlike && this.reached[labelling] === 0) return true;
    const labels = this.labellings.words[labelling >> 5];
    const target = this.targets[this.reached[labelling]];
    for (let i = 0, cases = 0, enough = this.neededInBox[0]; i < tracks.length; enough *= 2) {
      for (; i < tracks.length && cases < enough; i++) {
        casesInBox[cases] = tracks[i];
        cases += (labels[tracks[i]] >>> labelling) & 1;
      }
      if (score.atMost(casesInBox, cases) >= target) return true;
    }
    return false;
  }

  /** Returns whether any labelling is hopeful. The last tile's words often serve for most tracks. */
  private pack(tracks: Int32Array): boolean {
    const { hopeful, chosen, isPacked } = this;
    if (this.findHopeful(tracks, Infinity) === 0) return false;
    let found = 0;
    for (const labelling of chosen) found += +(labelling === hopeful[found]);
    if (found < hopeful.length || (chosen.length - 1) >> 5 > (hopeful.length - 1) >> 5) {
      this.chosen = [...hopeful];
      isPacked.fill(0);
    }
    const fresh = tracks.filter((track) => isPacked[track] === 0);
    for (const track of fresh) isPacked[track] = 1;
    this.chosen.forEach((labelling, place) => {
      const from = this.labellings.words[labelling >> 5];
      const into = (this.packed[place >> 5] ??= new Int32Array(from.length));
      const others = (place & 31) === 0 ? 0 : -1;
      for (let i = 0; i < fresh.length; i++) {
        const track = fresh[i];
        into[track] = (into[track] & others) | (((from[track] >>> labelling) & 1) << place);
      }
    });
    return true;
  }

  private tryKept(tile: KeptTile): TriedTile | undefined {
    const tracks = tile.numbers.subarray(0, tile.tracks);
    this.scanner.lattice.check();
    if (!this.pack(tracks)) return undefined;
    this.replay.show(tile, this.tryNest);
    return triedTile(tile.pairs, tracks);
  }

  private tryTile(tile: Box): TriedTile {
    const { keeper } = this;
    const { circles, lattice } = this.scanner;
    const [size, tracks] = [sizeOf(lattice, tile), new Int32Array(tile.tracks)];
    const keeps = keeper.open(keyOf(tile), size, tracks);
    this.pack(tracks);
    circles.measure(tile);
    for (let center = 0; center < circles.centers.length; center++) {
      if (circles.tracksNear(center).length < this.neededInBox[0]) continue;
      circles.sortAbout(center);
      if (keeps) keeper.add(circles);
      this.tryNest(circles);
    }
    return triedTile(size.pairs, tracks);
  }

  private readonly tryNest = (nest: Nest): void => {
    const { chosen, packed } = this;
    if (nest.count < this.neededInBox[0]) return;
    const needed = this.score.casesNeeded(this.targets[0], nest);
    for (let first = 0; first < chosen.length; first += 32) {
      let suspects = suspectsIn(packed[first >> 5], nest.tracks, nest.count, needed);
      // The spare bits of the last word have no cases, but their counters can wrap around.
      suspects &= -1 >>> Math.max(0, first + 32 - chosen.length);
      for (; suspects !== 0; suspects &= suspects - 1)
        this.follow(nest, chosen[first + lowestBit(suspects)], needed);
    }
  };

  /** Scores the circles about one centre under one labelling. */
  private follow(nest: Nest, labelling: number, needed: Int32Array): void {
    const { targets, reached } = this;
    if (targets[reached[labelling]] === Infinity) return;
    const [word, bit] = [labelling >> 5, labelling & 31];
    const labels = this.labellings.words[word];
    const { weights, expected: chances } = this.score;
    let [cases, ofCases, ofAll, expected] = [0, 0, 0, 0];
    for (let count = 1; count <= nest.count; count++) {
      const track = nest.tracks[count - 1];
      const label = (labels[track] >>> bit) & 1;
      cases += label;
      ofCases += label * weights[track];
      ofAll += weights[track];
      expected += chances[track];
      if (cases < needed[count] || !nest.endsAfter(count)) continue;
      const score = this.score.of(ofCases, ofAll, expected);
      while (score >= targets[reached[labelling]]) this.raise(labelling, reached[labelling] + 1);
    }
  }
}

function triedTile(pairs: number, tracks: Int32Array): TriedTile {
  return { pairs, tracks: tracks.length, few: tracks.length <= FEW_TRACKS ? tracks : undefined };
}

function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}
