import { randomLcg } from 'd3-random';
import { kindOf, type Block, type Card, type Design } from './design.js';

/**
 * Each batch takes a walk of its own, so they grow quickly. The first is enough for a p of 0.01,
 * and the largest is dealt in a moment.
 */
const BATCH = { first: 128, growth: 8, most: 2 ** 14 };

/** Some ways to call tracks cases, with one bit for each way and track. */
export interface Batch {
  readonly count: number;
  /** Word `w` holds, for each track, its labels in labellings `32 w` to `32 w + 31`. */
  readonly words: readonly Int32Array[];
}

/** So many shuffles; or every labelling, if that takes no more than they and the true one. */
export class Labellings {
  readonly count: number;
  /** Whether these are all that there are, and so include the true one. */
  readonly exact: boolean;
  private readonly random: () => number;

  constructor(
    private readonly design: Design,
    shuffles: number,
    seed: number,
  ) {
    const ways = this.arrangements().reduce((product, one) => product * waysToArrange(one), 1);
    this.exact = ways <= shuffles + 1;
    this.count = this.exact ? ways : shuffles;
    this.random = randomLcg(seed);
  }

  /** In a random order, so that the batches up to any one are a fair sample. */
  *batches(): Generator<Batch> {
    const all = this.exact ? this.everyWay() : undefined;
    const seats = this.design.blocks.map(({ groups }) => Uint32Array.from(groups.keys()));
    for (let done = 0, size = BATCH.first; done < this.count;) {
      const count = Math.min(size, this.count - done);
      const words = all?.slice(done / 32, (done + size) / 32) ?? this.shuffles(count, seats);
      yield { count, words };
      [done, size] = [done + count, Math.min(BATCH.growth * size, BATCH.most)];
    }
  }

  /** The p-value, if so many of those tried do as well as the true labels. Those always count as one. */
  pValue(asGood: number, tried: number): number {
    return this.exact && tried === this.count ? asGood / tried : (asGood + 1) / (tried + 1);
  }

  /** @param seats For each block, its groups in the order in which they get its cards. */
  private shuffles(count: number, seats: readonly Uint32Array[]): Int32Array[] {
    const { design, random } = this;
    const words = this.wordsFor(count);
    for (let way = 0; way < count; way++) {
      design.blocks.forEach(({ groups, cards }, block) => {
        shuffleFirst(seats[block], cards.length, random);
        cards.forEach((card, i) => {
          for (const cell of card) if (cell.length > 1) shuffleFirst(cell, cell.length, random);
          deal(card, groups[seats[block][i]], words, way);
        });
      });
    }
    return words;
  }

  /** Turns the arrangements like the wheels of a counter, and puts each labelling in a random place. */
  private everyWay(): Int32Array[] {
    const { blocks } = this.design;
    const [wheels, words] = [this.arrangements(), this.wordsFor(this.count)];
    const places = Uint32Array.from({ length: this.count }, (_, way) => way);
    shuffleFirst(places, this.count, this.random);
    for (const place of places) {
      blocks.forEach(({ groups, cards }, block) => {
        const dealt = new Uint32Array(cards.length);
        wheels[block].forEach((first, group) => {
          if (first < cards.length)
            deal(cards[first + dealt[first]++], groups[group], words, place);
        });
      });
      wheels.some(nextArrangement);
    }
    return words;
  }

  /** What a labelling is made of, each in rising order: every block's kinds of card, then every card's cells. */
  private arrangements(): (Uint32Array | Uint8Array)[] {
    const { blocks } = this.design;
    const cells = blocks.flatMap(({ cards }) => cards.flat());
    return [...blocks.map(kindsIn), ...cells.map((cell) => cell.sort())];
  }

  private wordsFor(count: number): Int32Array[] {
    const tracks = this.design.weights.length;
    return Array.from({ length: Math.ceil(count / 32) }, () => new Int32Array(tracks));
  }
}

/** For each group, the position of the first card of its kind; or past the last, if it has no case. */
function kindsIn({ groups, cards }: Block): Uint32Array {
  const kinds = new Uint32Array(groups.length).fill(cards.length);
  cards.forEach((card, i) => {
    kinds[i] = i > 0 && kindOf(card) === kindOf(cards[i - 1]) ? kinds[i - 1] : i;
  });
  return kinds;
}

function deal(card: Card, group: Block['groups'][number], words: Int32Array[], way: number): void {
  const word = words[way >> 5];
  group.forEach((tracks, cell) => {
    const labels = card[cell];
    for (let i = 0; i < tracks.length; i++)
      word[tracks[i]] |= labels[i % labels.length] << (way & 31);
  });
}

/** The number of distinct orders of some values, which are given in rising order. */
function waysToArrange(values: ArrayLike<number>): number {
  let ways = 1;
  for (let i = 1, alike = 1; i < values.length; i++) {
    alike = values[i] === values[i - 1] ? alike + 1 : 1;
    ways = (ways * (i + 1)) / alike;
  }
  return ways;
}

/** Fisher and Yates's shuffle, stopped after the first `count` places. */
function shuffleFirst(order: Uint32Array | Uint8Array, count: number, random: () => number): void {
  for (let i = 0; i < count; i++) {
    const j = i + Math.floor(random() * (order.length - i));
    const drawn = order[j];
    order[j] = order[i];
    order[i] = drawn;
  }
}

/** Makes it the next in dictionary order. After the last it starts again, and returns false. */
function nextArrangement(values: Uint32Array | Uint8Array): boolean {
  let i = values.length - 2;
  while (i >= 0 && values[i] >= values[i + 1]) i--;
  if (i >= 0) {
    const j = values.findLastIndex((value) => value > values[i]);
    [values[i], values[j]] = [values[j], values[i]];
  }
  values.subarray(i + 1).reverse();
  return i >= 0;
}
