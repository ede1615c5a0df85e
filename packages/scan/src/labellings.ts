import { randomLcg } from 'd3-random';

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
  private readonly cases: number;
  private readonly order: Uint32Array;
  private readonly random: () => number;

  constructor(isCase: readonly boolean[], shuffles: number, seed: number) {
    this.cases = isCase.filter(Boolean).length;
    const ways = waysToChoose(this.cases, isCase.length);
    this.exact = ways <= shuffles + 1;
    this.count = this.exact ? ways : shuffles;
    this.order = Uint32Array.from(isCase.keys());
    // Cases first, so that it makes no difference how the two groups are interleaved.
    if (!this.exact) this.order.sort((a, b) => +isCase[b] - +isCase[a] || a - b);
    this.random = randomLcg(seed);
  }

  /** In a random order, so that the batches up to any one are a fair sample. */
  *batches(): Generator<Batch> {
    const all = this.exact ? this.everyWay() : undefined;
    for (let done = 0, size = BATCH.first; done < this.count;) {
      const count = Math.min(size, this.count - done);
      const words = all?.slice(done / 32, (done + size) / 32) ?? this.shuffles(count);
      yield { count, words };
      [done, size] = [done + count, Math.min(BATCH.growth * size, BATCH.most)];
    }
  }

  /** The p-value, if so many of those tried do as well as the true labels. Those always count as one. */
  pValue(asGood: number, tried: number): number {
    return this.exact && tried === this.count ? asGood / tried : (asGood + 1) / (tried + 1);
  }

  private shuffles(count: number): Int32Array[] {
    return this.pack(count, (way) => {
      shuffleFirst(this.order, this.cases, this.random);
      return way;
    });
  }

  private everyWay(): Int32Array[] {
    const places = Uint32Array.from({ length: this.count }, (_, way) => way);
    shuffleFirst(places, this.count, this.random);
    return this.pack(this.count, (way) => {
      if (way > 0) nextChoice(this.order, this.cases);
      return places[way];
    });
  }

  /** @param deal Puts a way's cases first in the order, and returns its place among the ways. */
  private pack(count: number, deal: (way: number) => number): Int32Array[] {
    const { order, cases } = this;
    const words = Array.from({ length: Math.ceil(count / 32) }, () => new Int32Array(order.length));
    for (let way = 0; way < count; way++) {
      const place = deal(way);
      for (let i = 0; i < cases; i++) words[place >> 5][order[i]] |= 1 << (place & 31);
    }
    return words;
  }
}

function waysToChoose(some: number, all: number): number {
  let ways = 1;
  for (let i = 1; i <= Math.min(some, all - some); i++) ways = (ways * (all - i + 1)) / i;
  return ways;
}

/** Fisher and Yates's shuffle, stopped after the first `count` places. */
function shuffleFirst(order: Uint32Array, count: number, random: () => number): void {
  for (let i = 0; i < count; i++) {
    const j = i + Math.floor(random() * (order.length - i));
    const drawn = order[j];
    order[j] = order[i];
    order[i] = drawn;
  }
}

/** Makes the first `count` places the next rising choice, in dictionary order. */
function nextChoice(order: Uint32Array, count: number): void {
  let i = count - 1;
  while (order[i] === order.length - count + i) i--;
  order[i]++;
  while (++i < count) order[i] = order[i - 1] + 1;
}
