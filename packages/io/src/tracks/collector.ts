import { InputError, type TrackSet } from '@tmtb/geom';
import type { Projection } from '../crs/projection.js';
import { quote, quoteSome, type Origin } from '../origin.js';
import type { ColumnsUsed, FileRead, Reading, ReadOptions } from '../reading.js';
import { arrange, type Order, type Part, type Track } from './arrange.js';
import { applyCuts, stretchesOf } from './cuts.js';
import { Filter } from './filter.js';
import { FixStore } from './fix-store.js';
import { warnOfLookalikes } from './lookalikes.js';
import { Systems } from './systems.js';
import { Tally } from './tally.js';
import { checkTies } from './ties.js';

const AIS_NO_LATITUDE = 91;
const IDS_TO_SUGGEST = 7;
const FILES_TO_NAME = 6;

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
  readonly systems: Systems;
  readonly filter?: Filter;
  readonly files: FileRead[] = [];
  /** What kind of file is being read. */
  reading: Pick<FileRead, 'format' | 'encoding'> = { format: 'GeoJSON' };
  private readonly tracks: Track[] = [];
  private readonly shared = new Map<string, Track>();
  private readonly only?: ReadonlySet<string>;
  private readonly passedOver = new Set<string>();
  private readonly origins: Origin[] = [];
  private geographic = false;
  private partCount = 0;
  private hasCuts = false;
  /** The tracks of which `where` left something out. */
  private readonly filtered = new Set<Track>();
  /** While positions are stored unchecked: the first of them, and the first that is no place. */
  private suspended?: { readonly from: number; fault?: InputError };

  constructor(
    readonly options: ReadOptions,
    findProjection?: (crs: string) => Promise<Projection>,
  ) {
    this.store = new FixStore(options.z === undefined ? 2 : 3);
    this.only = options.only && new Set(options.only);
    this.systems = new Systems(options, this.tally, findProjection);
    const { where = {} } = options;
    if (Object.keys(where).length > 0) this.filter = new Filter(where, this.tally);
  }

  /** Announces a source, before any of its fixes. */
  begin(origin: Origin, geographic: boolean, columns: ColumnsUsed): void {
    if (this.origins.length > 0 && geographic !== this.geographic) {
      const [degrees, planar] = geographic ? [origin, this.origins[0]] : [this.origins[0], origin];
      throw new InputError(
        `${degrees.file} holds longitude and latitude, but ${planar.file} holds planar x and y, so they cannot be mixed. Give the system of x and y with --crs.`,
        { file: origin.file },
      );
    }
    this.geographic = geographic;
    this.origins.push(origin);
    this.files.push({ name: origin.file, ...this.reading, columns });
  }

  /** Announces a source that has no fixes, and so is neither geographic nor planar. */
  beginEmpty(origin: Origin): void {
    this.files.push({ name: origin.file, ...this.reading, columns: {} });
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
    const part = { index: this.partCount++, track, order, fixes: 0, cuts: 0 };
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
      if (!this.suspended) throw origin.fault(offTheEarth(x, y), at);
      this.suspended.fault ??= origin.fault(offTheEarth(x, y), at);
      return true;
    } else {
      return true;
    }
    return false;
  }

  add(part: Part, key: number, x: number, y: number, z: number): void {
    this.store.add(part.index, key, this.geographic && !this.suspended ? wrap(x) : x, y, z);
    part.fixes++;
  }

  /** Counts fixes that `where` leaves out of a track. */
  leaveOut(track: Track, origin: Origin, at: number, count = 1): void {
    this.filtered.add(track);
    this.tally.drop('not matching', origin, at, count);
  }

  /** Keeps the fixes before this key from being joined to those after it. */
  cut(part: Part, key: number): void {
    this.add(part, key, NaN, NaN, NaN);
    part.cuts++;
    this.hasCuts = true;
  }

  /** Stores positions as they come, for a file that may name their system only at its end. */
  suspendDegrees(): void {
    this.suspended = { from: this.store.length };
  }

  resumeDegrees(projection?: Projection): void {
    const { suspended, systems } = this;
    const origin = this.origins[this.origins.length - 1];
    this.suspended = undefined;
    if (!suspended) return;
    if (!projection && suspended.fault) throw suspended.fault;
    this.store.relocate(suspended.from, (x, y) => {
      const [lon, lat] = projection ? systems.locate(projection, x, y, origin) : [x, y];
      if (Math.abs(lat) > 90 || Math.abs(lon) > 360) throw origin.fault(offTheEarth(lon, lat));
      return [wrap(lon), lat];
    });
  }

  finish(): Reading {
    this.checkHeeded();
    this.checkFilled();
    const stored = this.tracks.filter(({ parts }) => parts.some(({ fixes }) => fixes > 0));
    const tracks = this.arrangeTracks(stored);
    this.checkDoubts(tracks, stored);
    warnOfLookalikes(tracks.ids ?? [], this.tally);
    if (!this.geographic && looksLikeDegrees(tracks)) {
      this.tally.warn(
        'x and y were read as planar, but they look like degrees. If they are, give them with --lon and --lat, or give --crs EPSG:4326, to get metres.',
      );
    }
    this.systems.warnIfUnused();
    const { geographic, files, tally } = this;
    const columns = files.map((file) => file.columns);
    return {
      tracks,
      geographic,
      columns,
      files,
      dropped: tally.dropped,
      warnings: tally.warnings(),
    };
  }

  /** GeoJSON may pass over an option that is meant for a table beside it, but some source must use it. */
  private checkHeeded(): void {
    const { options, files } = this;
    const origin = this.origins.at(0);
    for (const role of ['lon', 'lat', 'x', 'y', 'time'] as const) {
      const wanted = options[role];
      if (!origin || wanted === undefined) continue;
      if (
        files.some(({ columns: used }) => role in used || (role === 'time' && 'sequence' in used))
      )
        continue;
      const why =
        role === 'time'
          ? 'For lines it must list a time for each fix; one time for a whole line cannot say when a place was passed. To choose whole lines, use --where or --only.'
          : 'Positions come from the geometry, longitude first; leave the option out.';
      throw origin.fault(`--${role} ${quote(wanted)} names nothing that can be used. ${why}`);
    }
  }

  private arrangeTracks(stored: readonly Track[]): TrackSet {
    const { store, partCount, geographic, tally, hasCuts } = this;
    const arranged = arrange(store, stored, partCount, (span) => {
      for (const stretch of hasCuts ? stretchesOf(span) : [span])
        checkTies(stretch, geographic, tally);
    });
    if (!hasCuts) return arranged;
    const { tracks, split } = applyCuts(arranged);
    if (split.length > 0) {
      tally.warn(
        `--where left out rows in the midst of ${quoteSome(split)}; no segment joins the fixes either side. If those rows are other tracks, give the column that tells them apart with --id.`,
      );
    }
    return tracks;
  }

  private checkFilled(): void {
    const { tally, filtered } = this;
    const emptied = this.tracks.filter(({ parts }) =>
      parts.every(({ fixes, cuts }) => fixes === cuts),
    );
    if (this.only) this.checkSelection(this.only);
    this.filter?.checkMatched();
    if (emptied.length === this.tracks.length) {
      const counts = Object.entries(tally.dropped).map(([why, count]) => `${count} ${why}`);
      const names = this.files.map(({ name }) => name);
      const files = names.length > FILES_TO_NAME ? `${names.length} files` : names.join(', ');
      const dropped = counts.length > 0 ? ` Dropped: ${counts.join(', ')}.` : '';
      throw new InputError(
        `${files || 'No source was given'}: no fixes with a usable position, so no tracks.${dropped}`,
      );
    }
    const report = (why: string, tracks: Track[]): void => {
      if (tracks.length > 0)
        tally.warn(`Tracks left out ${why}: ${quoteSome(tracks.map(({ id }) => id))}.`);
    };
    report(
      'for having no usable fix',
      emptied.filter((track) => !filtered.has(track)),
    );
    report(
      'for having no fix that matches --where',
      emptied.filter((track) => filtered.has(track)),
    );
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
  private checkDoubts(tracks: TrackSet, stored: readonly Track[]): void {
    if (this.doubts.length === 0) return;
    for (const { fixes, monthFirst } of this.doubts) this.store.rekey(fixes, monthFirst);
    const rearranged = arrange(this.store, stored, this.partCount);
    const other = this.hasCuts ? applyCuts(rearranged).tracks : rearranged;
    const { origin, example, at } = this.doubts[0];
    const doubt = `${example} could be day first or month first`;
    const flag = '--date-order dmy or --date-order mdy';
    if (
      tracks.coords.some((value, i) => value !== other.coords[i]) ||
      String(tracks.breaks) !== String(other.breaks)
    ) {
      throw origin.fault(`${doubt}, and the order of the fixes depends on it. Give ${flag}.`, at);
    }
    this.tally.warn(
      origin.say(`${doubt}. The ball is the same; times are shown as day first. See ${flag}.`, at),
    );
  }
}

function wrap(lon: number): number {
  return Math.abs(lon) > 180 ? lon - Math.sign(lon) * 360 : lon;
}

function offTheEarth(lon: number, lat: number): string {
  return Math.abs(lon) <= 90 && Math.abs(lat) <= 360
    ? `latitude ${lat} is beyond 90°, so longitude and latitude look swapped. In a table, say which is which with --lon and --lat; GeoJSON needs longitude first.`
    : `longitude ${lon}, latitude ${lat} is not a place in degrees. If a table holds projected coordinates, give them with --x and --y; --crs names their system.`;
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
