import { InputError, prose, type Projection, type Text } from '@tmtb/core/internal';
import { WGS84 } from '../values/crs/code.js';
import { quote, type Origin } from '../origin.js';
import { option, type ReadOptions } from '../reading.js';
import type { Tally } from './tally.js';

/** WGS84, and the datums in degrees that lie within a metre or two of it. */
const DEGREES = /(^|\D)(crs:?8[34]|wgs ?84|4326|4979|4269|4258|4283|7844|4167|4617|6318)$/i;
const WGS84_IN_WKT = /^GEOGCS\["(GCS_)?WGS[ _]?(19)?84"/;

/** Whether positions in this system need no change, and so no library. */
export function isPlainDegrees(crs: string): boolean {
  return (!crs.includes('+proj') && DEGREES.test(crs)) || WGS84_IN_WKT.test(crs);
}

/** The coordinate systems of one run: that of `crs`, and those that files name themselves. */
export class Systems {
  /** How many positions have been turned into longitude and latitude. */
  projected = 0;
  /** What was wrong with the last position that `unplaced` stood in for. */
  whyUnplaced: Text = 'the position is not a finite number.';
  private given?: Projection;
  private readonly used = new Set<Projection>();
  private readonly known = new Map<string, Projection>();

  constructor(
    private readonly options: ReadOptions,
    private readonly tally: Tally,
    /** Absent where nothing can be awaited. */
    private readonly find?: (crs: string) => Promise<Projection>,
  ) {}

  async loadGiven(): Promise<void> {
    if (this.options.crs !== undefined) this.given = await this.find?.(this.options.crs);
  }

  /** Readies a file's own system for `own`. If it is unknown, `crs` stands in. */
  async load(crs: string, origin: Origin): Promise<void> {
    if (!this.find || this.known.has(crs) || isPlainDegrees(crs)) return;
    try {
      this.known.set(crs, await this.find(crs));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const given = this.forUnnamed(false);
      if (!given) throw origin.fault(error.parts);
      this.known.set(crs, given);
    }
  }

  /** The projection for a system that a file names, if its positions need one. */
  own(crs: string, origin: Origin): Projection | undefined {
    if (isPlainDegrees(crs)) return undefined;
    const projection = this.known.get(crs) ?? this.forUnnamed(false);
    if (projection) return this.announce(projection);
    const remedy = this.find
      ? prose`Give it with ${option('crs')}`
      : 'Read the file with readTracks';
    throw origin.fault(
      prose`its crs is ${quote(crs)}. ${remedy}, or export it as WGS84 (EPSG:4326).`,
    );
  }

  /** The projection for positions that name no system. Degrees take only a system in degrees. */
  forUnnamed(inDegrees: boolean): Projection | undefined {
    const { given } = this;
    if (!given || (inDegrees && !isAngular(given))) return undefined;
    return this.announce(given);
  }

  /** Longitude and latitude. 0,0 means "no fix" in any system, so it stays to be dropped. */
  locate(projection: Projection, x: number, y: number): number[] {
    if (x === Infinity || y === Infinity) return [x, y];
    if (x === 0 && y === 0 && !this.options.keepZeros) return [0, 0];
    this.projected++;
    try {
      return projection.toLonLat(x, y);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return [this.unplaced(error.parts), Infinity];
    }
  }

  /** Stands in for a coordinate that is nonsense, until the collector drops or refuses its fix. */
  unplaced(why: Text): number {
    this.whyUnplaced = why;
    return Infinity;
  }

  /** The system to give answers in too: that of `crs`, or else the only one that the files name. */
  forAnswers(): Projection | undefined {
    const [first, ...others] = this.used;
    const projection =
      this.given ?? (others.every(({ name }) => name === first.name) ? first : undefined);
    return projection?.name === WGS84 ? undefined : projection;
  }

  warnIfUnused(): void {
    const [{ crs }, { given }] = [this.options, this];
    if (crs === undefined || (given && this.used.has(given)) || isPlainDegrees(crs)) return;
    this.tally.warn(
      prose`${option('crs')} ${crs} was not used to read the input, which has longitude and latitude, or names its own system. To read projected columns, give ${option('x')} and ${option('y')}.`,
    );
  }

  private announce(projection: Projection): Projection {
    this.used.add(projection);
    if (projection.warning) this.tally.warnUncounted(projection.warning);
    return projection;
  }
}

/** A step of one unit is a degree in such a system, and about a metre or a foot in any other. */
function isAngular(projection: Projection): boolean {
  try {
    return Math.abs(projection.toLonLat(10, 41)[1] - projection.toLonLat(10, 40)[1]) > 0.5;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}
