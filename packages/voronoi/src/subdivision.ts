import { candidatesIn } from './candidates.js';
import type { Vector } from './exact/vector.js';
import { byTrack, type Feature } from './feature.js';
import { MAX_LISTINGS, MAX_PAIRS, MAX_TILES, tooLarge } from './limits.js';
import { isBeyond, TileView, type Reading } from './tile-view.js';
import { FACES, marginOf, placeOf, quarterOf, quartersOf, type Tile } from './tile.js';

/** A tile with this few candidates is not split. */
const FEW = 6;
/** Tiles any smaller would be all margin. */
const SMALLEST = 2 ** -40;
/** Far away, fixes along one line differ only at second order, which doubles resolve no further. */
const SMALLEST_OUTSIDE = 2 ** -18;
/** A split that leaves more than this share of the candidates has made no progress. */
const STALLED = 0.9;
/** Stalled tiles that are tried for each candidate, before all its pairs become the cheaper way. */
const PATIENCE = 4;

export interface Leaf {
  readonly tile: Tile;
  /** The candidates, by track. Empty where one track is farthest throughout. */
  readonly tracks: readonly (readonly Feature[])[];
  readonly features: readonly Feature[];
}

type Node = Leaf | { readonly tile: Tile; readonly quarters: readonly Node[] };

/** Two features of different tracks, the earlier first, and the leaves where both are candidates. */
export interface Pair {
  readonly a: Feature;
  readonly b: Feature;
  readonly leaves: Leaf[];
}

/**
 * A quadtree over the whole plane whose leaves each know the few features that can matter there.
 * It finds the pairs of features that may share an edge, and decides nothing about the edges.
 */
export class Subdivision {
  readonly pairs = new Map<number, Pair>();
  /**
   * The smallest leaves that still have many candidates, as at the centre of cocircular fixes.
   * Their pairs are not listed: edges that lie wholly inside them are traced from outside.
   */
  private readonly crowded = new Map<Feature, Leaf[]>();
  private readonly roots: Node[];
  private tiles = 0;
  private listings = 0;

  constructor(private readonly features: readonly Feature[]) {
    this.roots = FACES.map((tile) => this.build(tile, this.narrow(tile, features), Infinity, 0));
  }

  /** The leaf of a point, which is sharpened first if its error could exceed the leaf's margin. */
  leafAt({ x, y }: Vector): Leaf {
    const leaf = this.descend(x.value, y.value);
    const scale = Math.max(1, Math.abs(x.value), Math.abs(y.value));
    if (8 * (x.error + y.error) < scale * marginOf(leaf.tile)) return leaf;
    return this.descend(x.rounded(), y.rounded());
  }

  /** Every feature that can end an edge between a pair. */
  neighborsOf({ a, b, leaves }: Pair): Set<Feature> {
    const shared = this.crowded.get(a)?.filter((leaf) => leaf.features.includes(b)) ?? [];
    const neighbors = new Set<Feature>();
    for (const leaf of [...leaves, ...shared])
      for (const feature of leaf.features) neighbors.add(feature);
    return neighbors;
  }

  /** Lists a pair, unless it is listed already. */
  addPair(a: Feature, b: Feature): Pair {
    this.listings++;
    this.checkSize();
    const key = a.id * this.features.length + b.id;
    let pair = this.pairs.get(key);
    if (!pair) this.pairs.set(key, (pair = { a, b, leaves: [] }));
    return pair;
  }

  private checkSize(): void {
    if (this.tiles > MAX_TILES || this.pairs.size > MAX_PAIRS || this.listings > MAX_LISTINGS) {
      throw tooLarge(
        'These tracks cross or overlap so often that their diagram is too large to build.',
      );
    }
  }

  private descend(x: number, y: number): Leaf {
    const { face, u, v } = placeOf(x, y);
    let node = this.roots[face];
    while ('quarters' in node) node = node.quarters[quarterOf(node.tile, u, v)];
    return node;
  }

  private narrow(tile: Tile, features: readonly Feature[]): Reading[] {
    this.tiles++;
    this.checkSize();
    return candidatesIn(new TileView(tile), features);
  }

  /** @param lastCount How many candidates there were when a split last made progress. */
  private build(tile: Tile, readings: Reading[], lastCount: number, patience: number): Node {
    const count = readings.length;
    if (readings[0].track === readings[count - 1].track) return { tile, tracks: [], features: [] };
    if (count <= STALLED * lastCount) [lastCount, patience] = [count, PATIENCE * count];
    if (count <= FEW || patience < 1) return this.pairUp(tile, readings);
    if (tile.halfSide <= (tile.face === 0 ? SMALLEST : SMALLEST_OUTSIDE))
      return this.crowd(tile, readings);

    const features = readings.map(({ feature }) => feature);
    const tiles = quartersOf(tile);
    const narrowed = tiles.map((quarter) => this.narrow(quarter, features));
    // Around a single point the stalled tiles never multiply, and are followed all the way down.
    const stalled = narrowed.filter(({ length }) => length > STALLED * lastCount).length;
    const quarters = tiles.map((quarter, i) =>
      this.build(quarter, narrowed[i], lastCount, patience / stalled),
    );
    return { tile, quarters };
  }

  private pairUp(tile: Tile, readings: Reading[]): Leaf {
    const leaf = leafOf(tile, readings);
    for (const [i, b] of readings.entries()) {
      for (const a of readings.slice(0, i)) {
        if (a.track === b.track || isBeyond(a, b) || isBeyond(b, a)) continue;
        this.addPair(a.feature, b.feature).leaves.push(leaf);
      }
    }
    return leaf;
  }

  private crowd(tile: Tile, readings: Reading[]): Leaf {
    const leaf = leafOf(tile, readings);
    for (const feature of leaf.features) {
      const leaves = this.crowded.get(feature) ?? [];
      this.crowded.set(feature, leaves);
      leaves.push(leaf);
    }
    return leaf;
  }
}

function leafOf(tile: Tile, readings: readonly Reading[]): Leaf {
  const features = readings.map(({ feature }) => feature);
  return { tile, features, tracks: byTrack(features) };
}
