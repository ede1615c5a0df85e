import type { Box } from '@tmtb/search/internal';
import type { Circles } from './circles.js';
import type { KeptCircles, Nest } from './kept-circles.js';
import type { Batch } from './labellings.js';
import { keyOf, type Lattice } from './lattice.js';
import type { Score } from './score.js';
import { suspectsIn } from './suspects.js';

/**
 * Repeats the search for a batch of labellings at once, to count those that do as well as each site.
 * How much better they do is of no interest, so a box in which none can catch up is passed over.
 */
export class ShuffleTest {
  /** The sites' scores, less the margin of a tie, lowest first; and then infinity. */
  private readonly targets: number[];
  /** For each labelling, how many of the targets it has reached. */
  private readonly reached: Int32Array;
  /** For each word of labellings, those that have not reached them all. */
  private readonly open: Int32Array;
  /** The labellings that can gain anything in the latest tile, packed anew into the fewest words. */
  private readonly hopeful: number[] = [];
  private readonly packed: Int32Array[] = [];
  /** The cases that any box needs, to reach the lowest target. */
  private readonly neededInBox: Int32Array;
  private readonly tracksInBox: Int32Array;
  private readonly casesInBox: Int32Array;

  /** @param scores Those of the sites, best first. All are above 0. */
  constructor(
    private readonly circles: Circles,
    private readonly kept: KeptCircles,
    private readonly score: Score,
    private readonly labellings: Batch,
    scores: readonly number[],
  ) {
    this.targets = [...scores.map((one) => one - score.tolerance).reverse(), Infinity];
    this.reached = new Int32Array(labellings.count);
    this.open = new Int32Array(labellings.words.length).fill(-1);
    const { length } = score.weights;
    this.neededInBox = new Int32Array(length + 1).fill(score.fewestCases(this.targets[0]));
    this.tracksInBox = new Int32Array(length);
    this.casesInBox = new Int32Array(length + 1);
  }

  /** For each site, best first, how many labellings have some circle that scores as high. */
  run(lattice: Lattice, onTile: (tile: Box) => void): number[] {
    lattice.forEachTile(this.mayMatter, (tile) => {
      onTile(tile);
      this.pack(tile);
      if (!this.kept.replay(keyOf(tile), this.tryNest)) this.tryTile(tile);
    });
    const asGood = (rank: number): number => this.reached.filter((count) => count > rank).length;
    return this.targets.slice(1).map((_, i, { length }) => asGood(length - 1 - i));
  }

  private readonly mayMatter = (box: Box): boolean => this.findHopeful(box, 1) > 0;

  /** Lists the labellings with enough cases near a box to reach their next target, up to `most`. */
  private findHopeful({ entries, count }: Box, most: number): number {
    const { tracksInBox: tracks, casesInBox, hopeful, open } = this;
    const { words } = this.labellings;
    for (let i = 0; i < count; i++) tracks[i] = entries[i].track;
    hopeful.length = 0;
    for (let word = 0; word < words.length && hopeful.length < most; word++) {
      const labels = words[word];
      let suspects = open[word] && open[word] & suspectsIn(labels, tracks, count, this.neededInBox);
      for (; suspects !== 0 && hopeful.length < most; suspects &= suspects - 1) {
        const bit = lowestBit(suspects);
        let cases = 0;
        for (let i = 0; i < count; i++) {
          casesInBox[cases] = tracks[i];
          cases += (labels[tracks[i]] >>> bit) & 1;
        }
        const labelling = 32 * word + bit;
        if (this.score.atMost(casesInBox, cases) >= this.targets[this.reached[labelling]])
          hopeful.push(labelling);
      }
    }
    return hopeful.length;
  }

  private pack(tile: Box): void {
    const { tracksInBox: tracks, hopeful } = this;
    const { count } = tile;
    this.findHopeful(tile, Infinity);
    hopeful.forEach((labelling, place) => {
      const from = this.labellings.words[labelling >> 5];
      const into = (this.packed[place >> 5] ??= new Int32Array(from.length));
      if ((place & 31) === 0) for (let i = 0; i < count; i++) into[tracks[i]] = 0;
      for (let i = 0; i < count; i++)
        into[tracks[i]] |= ((from[tracks[i]] >>> labelling) & 1) << place;
    });
  }

  private tryTile(tile: Box): void {
    const { circles, kept } = this;
    const keeps = kept.wants(keyOf(tile));
    circles.measure(tile);
    for (let center = 0; center < circles.centers.length; center++) {
      if (circles.tracksNear(center).length < this.neededInBox[0]) continue;
      circles.sortAbout(center);
      if (keeps) kept.add(circles);
      this.tryNest(circles);
    }
    if (keeps) kept.finish(keyOf(tile));
  }

  private readonly tryNest = (nest: Nest): void => {
    const { hopeful, packed } = this;
    if (nest.count < this.neededInBox[0]) return;
    const needed = this.score.casesNeeded(this.targets[0], nest);
    for (let first = 0; first < hopeful.length; first += 32) {
      let suspects = suspectsIn(packed[first >> 5], nest.tracks, nest.count, needed);
      // The spare bits of the last word have no cases, but their counters can wrap around.
      suspects &= -1 >>> Math.max(0, first + 32 - hopeful.length);
      for (; suspects !== 0; suspects &= suspects - 1)
        this.follow(nest, hopeful[first + lowestBit(suspects)], needed);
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
      while (score >= targets[reached[labelling]]) reached[labelling]++;
    }
    if (targets[reached[labelling]] === Infinity) this.open[word] &= ~(1 << bit);
  }
}

function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}
