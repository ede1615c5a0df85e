import { InputError, type TrackSet } from '@tmtb/geom';
import { quote, quoteSome, type Origin } from '../origin.js';
import type { ColumnsUsed, Reading, ReadOptions } from '../reading.js';
import { arrange, type Order, type Part, type Track } from './arrange.js';
import { FixStore } from './fix-store.js';
import { warnOfLookalikes } from './lookalikes.js';
import { Tally } from './tally.js';
import { checkTies } from './ties.js';

const AIS_NO_LATITUDE = 91;
const IDS_TO_SUGGEST = 7;

/** The dates of one file that were read day first, with the times they have month first. */
export interface DateDoubt {
  readonly origin: Origin;
  readonly example: string;
  readonly at: number;
  readonly fixes: readonly number[];
  readonly monthFirst: readonly number[];
}

/** Where every reader puts its fixes. It applies the rules that hold for all formats. */
export class Collector {
  readonly tally = new Tally();
  readonly store: FixStore;
  readonly doubts: DateDoubt[] = [];
  private readonly columns: ColumnsUsed[] = [];
  private readonly tracks: Track[] = [];
  private readonly shared = new Map<string, Track>();
  private readonly only?: ReadonlySet<string>;
  private readonly passedOver = new Set<string>();
  private readonly origins: Origin[] = [];
  private geographic = false;
  private partCount = 0;

  constructor(readonly options: ReadOptions) {
    this.store = new FixStore(options.z === undefined ? 2 : 3);
    this.only = options.only && new Set(options.only);
  }

  /** Announces a source, before any of its fixes. */
  begin(origin: Origin, geographic: boolean, columns: ColumnsUsed): void {
    if (this.origins.length > 0 && geographic !== this.geographic) {
      const [degrees, planar] = geographic ? [origin, this.origins[0]] : [this.origins[0], origin];
      throw new InputError(
        `${degrees.file} holds longitude and latitude, but ${planar.file} holds planar x and y, so they cannot be mixed. If x and y are degrees, name those columns lon and lat.`,
        { file: origin.file },
      );
    }
    this.geographic = geographic;
    this.origins.push(origin);
    this.columns.push(columns);
  }

  /** A new track, or undefined if `only` leaves it out. */
  ownTrack(id: string): Track | undefined {
    if (this.only && !this.only.has(id)) {
      if (this.passedOver.size < IDS_TO_SUGGEST) this.passedOver.add(id);
      return undefined;
    }
    const track = { id, parts: [] };
    this.tracks.push(track);
    return track;
  }

  /** The track that everything with this id joins, or undefined if `only` leaves it out. */
  sharedTrack(id: string): Track | undefined {
    const known = this.shared.get(id);
    if (known) return known;
    const track = this.ownTrack(id);
    if (track) this.shared.set(id, track);
    return track;
  }

  addPart(track: Track, order: Order): Part {
    const part = { index: this.partCount++, track, order, fixes: 0 };
    track.parts.push(part);
    return part;
  }

  /** Whether a position is a real one. If not, it is counted as dropped, or refused. */
  admits(x: number, y: number, z: number, at: number): boolean {
    const origin = this.origins[this.origins.length - 1];
    if (Number.isNaN(x) || Number.isNaN(y)) {
      this.tally.drop('no position', origin, at);
    } else if (Number.isNaN(z)) {
      this.tally.drop('no third coordinate', origin, at);
    } else if (!this.geographic) {
      return true;
    } else if (x === 0 && y === 0 && !this.options.keepZeros) {
      this.tally.drop('at 0,0', origin, at);
    } else if (y === AIS_NO_LATITUDE) {
      this.tally.drop('position not available', origin, at);
    } else if (Math.abs(y) > 90 || Math.abs(x) > 360) {
      throw origin.fault(offTheEarth(x, y), at);
    } else {
      return true;
    }
    return false;
  }

  add(part: Part, key: number, x: number, y: number, z: number): void {
    const wraps = this.geographic && Math.abs(x) > 180;
    this.store.add(part.index, key, wraps ? x - Math.sign(x) * 360 : x, y, z);
    part.fixes++;
  }

  finish(): Reading {
    this.checkHeeded();
    const filled = this.filledTracks();
    const tracks = arrange(this.store, filled, this.partCount, (span) =>
      checkTies(span, this.geographic, this.tally),
    );
    this.checkDoubts(tracks, filled);
    warnOfLookalikes(tracks.ids ?? [], this.tally);
    if (!this.geographic && looksLikeDegrees(tracks)) {
      this.tally.warn(
        'x and y were read as planar, but they look like degrees. If they are, give them with --lon and --lat to get metres.',
      );
    }
    const { geographic, columns, tally } = this;
    return { tracks, geographic, columns, dropped: tally.dropped, warnings: tally.warnings() };
  }

  /** GeoJSON may pass over an option that is meant for a table beside it, but some source must use it. */
  private checkHeeded(): void {
    const { options, columns } = this;
    const origin = this.origins.at(0);
    for (const role of ['lon', 'lat', 'x', 'y', 'time'] as const) {
      const wanted = options[role];
      if (!origin || wanted === undefined) continue;
      if (columns.some((used) => role in used || (role === 'time' && 'sequence' in used))) continue;
      const why =
        role === 'time'
          ? 'For GeoJSON lines it must name a property that lists a time for each fix.'
          : 'GeoJSON positions come from the geometry, longitude first; leave the option out.';
      throw origin.fault(`--${role} ${quote(wanted)} names nothing that can be used. ${why}`);
    }
  }

  private filledTracks(): Track[] {
    const hasFixes = (track: Track): boolean => track.parts.some((part) => part.fixes > 0);
    const filled = this.tracks.filter(hasFixes);
    const emptied = this.tracks.filter((track) => !hasFixes(track)).map(({ id }) => id);
    if (this.only) this.checkSelection(this.only);
    if (filled.length === 0) {
      const counts = Object.entries(this.tally.dropped).map(([why, count]) => `${count} ${why}`);
      const files = this.origins.map(({ file }) => file).join(', ') || 'No source was given';
      const dropped = counts.length > 0 ? ` Dropped: ${counts.join(', ')}.` : '';
      throw new InputError(`${files}: no fixes with a usable position, so no tracks.${dropped}`);
    }
    if (emptied.length > 0) {
      this.tally.warn(`Tracks left out for having no usable fix: ${quoteSome(emptied)}.`);
    }
    return filled;
  }

  private checkSelection(only: ReadonlySet<string>): void {
    const found = new Set(this.tracks.map(({ id }) => id));
    const absent = [...only].filter((id) => !found.has(id));
    if (absent.length === 0) return;
    const present = [...found, ...this.passedOver].slice(0, IDS_TO_SUGGEST);
    const hint = present.length > 0 ? ` The ids include ${quoteSome(present, Infinity)}.` : '';
    throw new InputError(
      `--only: no track has the id ${quoteSome(absent)}.${hint} --id chooses the column that they come from.`,
    );
  }

  /** Day or month first matters only if it changes the order of some track's fixes. */
  private checkDoubts({ coords }: TrackSet, filled: readonly Track[]): void {
    if (this.doubts.length === 0) return;
    for (const { fixes, monthFirst } of this.doubts) this.store.rekey(fixes, monthFirst);
    const other = arrange(this.store, filled, this.partCount).coords;
    const { origin, example, at } = this.doubts[0];
    const doubt = `${example} could be day first or month first`;
    const flag = '--date-order dmy or --date-order mdy';
    if (coords.some((value, i) => value !== other[i])) {
      throw origin.fault(`${doubt}, and the order of the fixes depends on it. Give ${flag}.`, at);
    }
    this.tally.warn(
      origin.say(`${doubt}. The ball is the same; times are shown as day first. See ${flag}.`, at),
    );
  }
}

function offTheEarth(lon: number, lat: number): string {
  return Math.abs(lon) <= 90 && Math.abs(lat) <= 360
    ? `latitude ${lat} is beyond 90°, so longitude and latitude look swapped. In a table, say which is which with --lon and --lat; GeoJSON needs longitude first.`
    : `longitude ${lon}, latitude ${lat} is not a place in degrees. If a table holds projected coordinates, give them with --x and --y.`;
}

/** Within the range of degrees, yet confined to a patch that is small for its distance from 0,0. */
function looksLikeDegrees({ coords, dimension }: TrackSet): boolean {
  let spread = 0;
  let fractional = false;
  for (let at = 0; at < coords.length; at += dimension) {
    const x = coords[at];
    const y = coords[at + 1];
    if (x < -180 || x > 360 || Math.abs(y) > 90) return false;
    spread = Math.max(spread, Math.abs(x - coords[0]), Math.abs(y - coords[1]));
    fractional ||= !Number.isInteger(x) || !Number.isInteger(y);
  }
  return fractional && spread < Math.hypot(coords[0], coords[1]);
}
