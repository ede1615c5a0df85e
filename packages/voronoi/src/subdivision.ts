import { candidatesIn } from './candidates.js';
import { cutAcrossRoad } from './cuts.js';
import type { Vector } from './exact/vector.js';
import { byTrack, type Feature } from './feature.js';
import { LARGEST_SUBDIVISION, tooLarge } from './limits.js';
import { isBeyond, TileView, type Reading } from './tile-view.js';
import {
  crossOf,
  FACES,
  isEndless,
  partAt,
  partsOf,
  placeOf,
  sizeOf,
  type Cut,
  type Tile,
} from './tile.js';

/** A tile with this few candidates is not split. */
const FEW = 6;
/** Tiles any smaller would be all margin. */
const SMALLEST = 2 ** -40;
/** Far away, fixes along one line differ only at second order, which doubles resolve no further. */
const SMALLEST_OUTSIDE = 2 ** -18;
/** A tile is stalled until its candidates are down to this share of those at the last progress. */
const STALLED = 0.5;
/** How many stalled tiles to try for each pair of candidates, before listing the pairs instead. */
const PATIENCE = 1 / 4;
/** A cut across a road is kept if neither part has more than this share of the candidates. */
const DIVIDED = 0.85;

export interface Leaf {
  readonly margin: number;
  /** The candidates, by track. Empty where one track is farthest throughout. */
  readonly tracks: readonly (readonly Feature[])[];
  readonly features: readonly Feature[];
}

type Node = Leaf | { readonly cuts: readonly Cut[]; readonly parts: readonly Node[] };

/** A tile's candidates, before it becomes a node. */
interface Survey {
  readonly tile: Tile;
  readonly readings: Reading[];
}

/** Two features of different tracks, the earlier first, and the leaves where both are candidates. */
export interface Pair {
  readonly a: Feature;
  readonly b: Feature;
  readonly leaves: Leaf[];
}

/**
 * A tree of tiles over the whole plane whose leaves each know the few features that can matter there.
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

  constructor(
    private readonly features: readonly Feature[],
    private readonly most = LARGEST_SUBDIVISION,
  ) {
    this.roots = FACES.map((tile) => this.build(this.survey(tile, features), Infinity, 0));
  }

  /** The leaf of a point, which is sharpened first if its error could exceed the leaf's margin. */
  leafAt({ x, y }: Vector): Leaf {
    const leaf = this.descend(x.value, y.value);
    const scale = Math.max(1, Math.abs(x.value), Math.abs(y.value));
    if (8 * (x.error + y.error) < scale * leaf.margin) return leaf;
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
    const { most } = this;
    if (this.tiles > most.tiles || this.pairs.size > most.pairs || this.listings > most.listings) {
      throw tooLarge(
        'These tracks cross or overlap so often that building their diagram would take too much memory.',
      );
    }
  }

  private descend(x: number, y: number): Leaf {
    const { face, u, v } = placeOf(x, y);
    let node = this.roots[face];
    while ('parts' in node) node = node.parts[partAt(node.cuts, u, v)];
    return node;
  }

  private survey(tile: Tile, features: readonly Feature[]): Survey {
    this.tiles++;
    this.checkSize();
    return {
      tile,
      readings: tile.corners.length > 0 ? candidatesIn(new TileView(tile), features) : [],
    };
  }

  /** @param lastCount How many candidates there were when a split last made progress. */
  private build({ tile, readings }: Survey, lastCount: number, patience: number): Node {
    const count = readings.length;
    if (readings.at(0)?.track === readings.at(-1)?.track) return leafOf(tile, []);
    if (count <= STALLED * lastCount)
      [lastCount, patience] = [count, (PATIENCE * count * count) / 2];
    if (count <= FEW || patience < 1) return this.pairUp(tile, readings);
    if (sizeOf(tile) <= (tile.face === 0 ? SMALLEST : SMALLEST_OUTSIDE))
      return this.crowd(tile, readings);

    const { cuts, surveys } = this.split(
      tile,
      readings.map(({ feature }) => feature),
    );
    // Around a single point the stalled tiles never multiply, so many candidates last all the way
    // down. That goes for a point at infinity too, whatever happens in the tiles before it.
    const stalled = surveys.filter((part) => part.readings.length > STALLED * lastCount);
    const sharersWith = (part: Survey): number =>
      stalled.filter((other) => isEndless(other.tile) || !isEndless(part.tile)).length;
    return {
      cuts,
      parts: surveys.map((part) => this.build(part, lastCount, (patience - 1) / sharersWith(part))),
    };
  }

  /** In two across a road, if that divides its features well, and else in four. */
  private split(tile: Tile, features: readonly Feature[]): { cuts: Cut[]; surveys: Survey[] } {
    const by = (cuts: Cut[]): { cuts: Cut[]; surveys: Survey[] } => ({
      cuts,
      surveys: partsOf(tile, cuts).map((part) => this.survey(part, features)),
    });
    const across = cutAcrossRoad(tile, features);
    const halves = across && by([across]);
    const divides = halves?.surveys.every(
      ({ readings }) => readings.length <= DIVIDED * features.length,
    );
    return halves && divides ? halves : by(crossOf(tile));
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
  return { margin: tile.margin, features, tracks: byTrack(features) };
}
