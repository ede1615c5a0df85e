import type { Keeping, KeptTiles } from './kept-circles.js';
import type { Lattice, Path } from './lattice.js';
import type { Meter } from './size.js';

/** A district holds at most this share of a walk's pairs, so that all threads end at about one time. */
const MOST_SHARE = 1 / 32;
/** The limits on that many pairs. Fewer would not repay being sent to another thread. */
const PAIRS = { fewest: 50_000, most: 2_000_000 };
/** A centre costs about as much as this many pairs, whatever is near it. */
const COST_OF_A_CENTER = 10;
/** Numbers of four bytes, so 256 MB. Tiles beyond that are measured again. */
const MOST_KEPT = 2 ** 26;

/** A box of the lattice, with what the walks so far have learnt of it. */
export interface Place {
  readonly path: Path;
  /** Those near it. */
  readonly tracks: Int32Array;
  readonly isDistrict: boolean;
  halves?: Place[];
  kept?: KeptTiles;
  /** For each tile that was measured, a score that no later circle there exceeds. */
  ceilings?: Map<string, number>;
}

/** Cuts the lattice into districts, each of which is one task for a thread. All walks share the cut. */
export class Districts {
  private readonly roots: (Place | undefined)[] = [];
  private readonly mostPairs: number;
  private keptNumbers = 0;

  constructor(
    private readonly lattice: Lattice,
    readonly meter: Meter,
  ) {
    this.mostPairs = Math.min(PAIRS.most, Math.max(PAIRS.fewest, MOST_SHARE * meter.expected));
  }

  /** Each district in the walk's order, but for those in the boxes that `matters` turns down. */
  *walk(matters: (place: Place) => boolean): Generator<Place, undefined> {
    const { roots, lattice } = this;
    for (const [root, path] of lattice.rootPaths.entries()) {
      if (root === roots.length) roots.push(this.placeAt(path));
      const waiting = [roots[root]];
      for (let place; (place = waiting.pop());) {
        lattice.check();
        if (!matters(place)) continue;
        if (place.isDistrict) yield place;
        else waiting.push(...this.halvesOf(place).toReversed());
      }
    }
  }

  /** What a task needs to know of the circles that were kept. */
  keepingFor({ kept }: Place): Keeping {
    return { kept, hasRoom: this.keptNumbers < MOST_KEPT };
  }

  keep(district: Place, { tiles, isWhole }: KeptTiles): void {
    for (const { numbers } of tiles.values()) this.keptNumbers += numbers.length;
    district.kept = { tiles: new Map([...(district.kept?.tiles ?? []), ...tiles]), isWhole };
  }

  private halvesOf(place: Place): Place[] {
    return (place.halves ??= [0, 1].flatMap((half) => this.placeAt([...place.path, half]) ?? []));
  }

  private placeAt(path: Path): Place | undefined {
    const { lattice } = this;
    const box = lattice.boxAt(path);
    if (!box) return undefined;
    const pairs = lattice.cellsIn(box) * (box.count + COST_OF_A_CENTER);
    const isDistrict = pairs <= this.mostPairs || lattice.isTile(box);
    return { path, tracks: Int32Array.from(box.tracks), isDistrict };
  }
}
