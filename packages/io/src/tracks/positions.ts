import type { Projection, Text } from '@tmtb/core/internal';
import { isInDegrees } from '@tmtb/geom/internal';
import type { Origin } from '../origin.js';
import { offTheEarth, wrap } from './degrees.js';
import type { FixStore } from './fix-store.js';
import { ImpossiblePositions } from './impossible.js';
import type { Systems } from './systems.js';
import type { Tally } from './tally.js';

const AIS_NO_LATITUDE = 91;

/** Judges whether positions are real ones, and counts those that are not. */
export class Positions {
  geographic = false;
  /** One for each source that has begun. */
  private readonly sources: ImpossiblePositions[] = [];
  /** While positions are stored unchecked: the first of them, and the feature of each that is no degrees. */
  private suspended?: {
    readonly from: number;
    readonly inDegrees: boolean;
    readonly ats: number[];
  };

  constructor(
    private readonly store: FixStore,
    private readonly tally: Tally,
    private readonly systems: Systems,
    private readonly keepsZeros = false,
  ) {}

  get firstOrigin(): Origin | undefined {
    return this.sources.at(0)?.origin;
  }

  private get source(): ImpossiblePositions {
    return this.sources[this.sources.length - 1];
  }

  begin(origin: Origin, geographic: boolean): void {
    this.geographic = geographic;
    this.sources.push(new ImpossiblePositions(origin, this.tally));
  }

  isReal(x: number, y: number, z: number): boolean {
    if (!Number.isFinite(x) || !Number.isFinite(y) || !Number.isFinite(z)) return false;
    return !this.geographic || (isInDegrees(x, y) && !this.isNullIsland(x, y));
  }

  /** Counts a real position. A file is refused if too few of its positions are real. */
  countReal(y: number): void {
    this.source.pass(this.geographic ? y : 0);
  }

  /** Whether a position is a real one, which must then be added. Any other is counted as dropped. */
  admits(x: number, y: number, z: number, at: number): boolean {
    if (this.isReal(x, y, z)) {
      this.countReal(y);
      return true;
    }
    const { geographic, suspended, source } = this;
    const { origin } = source;
    if (Number.isNaN(x) || Number.isNaN(y)) {
      this.tally.drop('no position', origin, at);
    } else if (Number.isNaN(z)) {
      this.tally.drop('no third coordinate', origin, at);
    } else if (geographic && this.isNullIsland(x, y)) {
      this.tally.drop('at 0,0', origin, at);
    } else if (geographic && y === AIS_NO_LATITUDE) {
      this.tally.drop('position not available', origin, at);
    } else if (suspended && !suspended.inDegrees && Number.isFinite(x + y + z)) {
      suspended.ats[this.store.length - suspended.from] = at;
      this.countReal(0);
      return true;
    } else {
      source.drop(this.whyImpossible(x, y, z), y, at);
    }
    return false;
  }

  /** An x as it is stored. */
  wrapped(x: number): number {
    return this.geographic && !this.suspended ? wrap(x) : x;
  }

  /**
   * Lets positions be stored as they come, for a file that may name their system only at its end. If
   * they seem to be in degrees, one that is not is impossible whatever the system.
   */
  suspend(inDegrees: boolean): void {
    this.suspended = { from: this.store.length, inDegrees, ats: [] };
  }

  /** Judges those positions after all. `onDrop` is told the part of each that is discarded. */
  resume(projection: Projection | undefined, onDrop: (part: number) => void): void {
    const { suspended, systems, source } = this;
    this.suspended = undefined;
    if (!suspended) return;
    this.store.relocate(suspended.from, (x, y, fix, part) => {
      const [lon, lat] = projection ? systems.locate(projection, x, y) : [x, y];
      if (isInDegrees(lon, lat)) return [wrap(lon), lat];
      source.drop(this.whyImpossible(lon, lat), lat, suspended.ats[fix - suspended.from]);
      onDrop(part);
      return undefined;
    });
  }

  /** @throws InputError unless impossible positions were rare in every source. */
  checkRare(kept: number): void {
    for (const source of this.sources) source.checkRare(kept);
  }

  private isNullIsland(x: number, y: number): boolean {
    return x === 0 && y === 0 && !this.keepsZeros;
  }

  private whyImpossible(x: number, y: number, z = 0): Text {
    return Number.isFinite(x + y + z) ? offTheEarth(x, y) : this.systems.whyUnplaced;
  }
}
