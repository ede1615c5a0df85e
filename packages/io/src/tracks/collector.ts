import { inputError, prose, spell, type Projection } from '@tmtb/core/internal';
import type { TrackSet } from '@tmtb/geom/internal';
import type { Zone } from '../values/time/zone.js';
import { quoteSome, type Origin } from '../origin.js';
import {
  option,
  type ColumnsUsed,
  type FileRead,
  type Reading,
  type ListedOptions,
} from '../reading.js';
import { arrange, hasFixes, type Order, type Part, type Track } from './arrange.js';
import { applyCuts, stretchesOf } from './apply-cuts.js';
import { Attributes } from './attributes.js';
import { Cuts } from './cuts.js';
import { warnOfCopies } from './copies.js';
import { Positions } from './positions.js';
import { looksLikeDegrees } from './degrees.js';
import { Filter } from './filter.js';
import { FixStore } from './fix-store.js';
import { warnOfLookalikes } from './lookalikes.js';
import { checkCases, checkFilled, checkHeeded, checkSelection, IDS_TO_SUGGEST } from './outcome.js';
import { Systems } from './systems.js';
import { Tally } from './tally.js';
import { Window } from './window.js';
import { checkTies, warnIfBackwards } from './ties.js';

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
  readonly positions: Positions;
  readonly filter?: Filter;
  readonly attributes?: Attributes;
  readonly window?: Window;
  readonly files: FileRead[] = [];
  /** What kind of file is being read. */
  reading: Pick<FileRead, 'format' | 'encoding'> = { format: 'GeoJSON' };
  /** Whether tracks with the same fixes are no mistake, as with the trips along one shape. */
  expectsCopies = false;
  /** The files share a zone, and so the offsets that it has looked up. */
  zone?: Zone;
  /** The first file that had each name. */
  readonly namesakes = new Map<string, string>();
  /** The ids given to recordings. Devices give many tracks one name, across files too. */
  readonly idUses = new Map<string, { readonly origin: Origin; count: number }>();
  private readonly tracks: Track[] = [];
  private readonly parts: Part[] = [];
  private readonly shared = new Map<string, Track>();
  private readonly only?: ReadonlySet<string>;
  private readonly passedOver = new Set<string>();
  private readonly cuts: Cuts;
  /** The tracks of which `where` left something out. */
  private readonly filtered = new Set<Track>();

  constructor(
    readonly options: ListedOptions,
    findProjection?: (crs: string) => Promise<Projection>,
    mergesCuts = false,
  ) {
    this.store = new FixStore(options.z === undefined ? 2 : 3, options.inSharedMemory);
    this.cuts = new Cuts(this.store, mergesCuts);
    this.window = options.window && new Window(options.window, this.store);
    this.only = options.only && new Set(options.only.map((id) => id.normalize()));
    this.systems = new Systems(options, this.tally, findProjection);
    this.positions = new Positions(this.store, this.tally, this.systems, options.keepZeros);
    const { where = {}, keepColumns = [], cases = {} } = options;
    if (Object.keys(where).length > 0) this.filter = new Filter(where, this.tally);
    if (keepColumns.length > 0) this.attributes = new Attributes(keepColumns, cases, this.tally);
  }

  /** Announces a source, before any of its fixes. */
  begin(origin: Origin, geographic: boolean, columns: ColumnsUsed): void {
    const first = this.positions.firstOrigin;
    if (first && geographic !== this.positions.geographic) {
      const [degrees, planar] = geographic ? [origin, first] : [first, origin];
      throw inputError(
        'BAD_FILE',
        prose`${degrees.file} holds longitude and latitude, but ${planar.file} holds planar x and y, so they cannot be mixed. Give the system of x and y with ${option('crs')}.`,
        { file: origin.file },
      );
    }
    this.positions.begin(origin, geographic);
    this.files.push({ name: origin.file, ...this.reading, columns });
  }

  /** Announces a source that has no fixes, and so is neither geographic nor planar. */
  beginEmpty(origin: Origin): void {
    this.files.push({ name: origin.file, ...this.reading, columns: {} });
  }

  private get keepsAll(): boolean {
    return !this.only && !this.filter && !this.window;
  }

  /** Is told about how many rows are to come. */
  expect(rows: number): void {
    if (this.keepsAll) this.expectKept(rows);
  }

  /** Is told about how many more fixes it will keep. */
  expectKept(fixes: number, spareRoom?: number): void {
    if (this.options.mayPad) this.store.reserve(this.store.length + fixes, spareRoom);
  }

  /** Whether `only` keeps the track with this id. */
  selects(id: string): boolean {
    return this.only?.has(id.normalize()) ?? true;
  }

  /** A new track, or undefined if `only` leaves it out. Its id is in Unicode's composed form. */
  ownTrack(written: string): Track | undefined {
    const id = written.normalize();
    if (!this.selects(id)) {
      if (this.passedOver.size < IDS_TO_SUGGEST) this.passedOver.add(id);
      return undefined;
    }
    const track = { id, parts: [] };
    this.tracks.push(track);
    return track;
  }

  /** The track that everything with this id joins, or undefined if `only` leaves it out. */
  sharedTrack(id: string): Track | undefined {
    const known = this.shared.get(id.normalize());
    if (known) return known;
    const track = this.ownTrack(id);
    if (track) this.shared.set(track.id, track);
    return track;
  }

  addPart(track: Track, order: Order): Part {
    const sorts = order === 'line' && this.options.sortByTime;
    const part: Part = {
      index: this.parts.length,
      track,
      order: sorts ? 'time' : order,
      fixes: 0,
      cuts: 0,
      omitted: 0,
      isOutside: false,
      latestKey: -Infinity,
      wentBack: false,
    };
    track.parts.push(part);
    this.parts.push(part);
    return part;
  }

  add(part: Part, key: number, x: number, y: number, z: number): void {
    if (this.window?.omits(part, key, x, y)) return;
    this.store.add(part.index, key, this.positions.wrapped(x), y, z);
    part.fixes++;
  }

  /** Counts fixes that `where` leaves out of a track. */
  leaveOut(track: Track, origin: Origin, at: number, count = 1): void {
    this.filtered.add(track);
    this.tally.drop('not matching', origin, at, count);
  }

  /** Keeps the fixes before this key from being joined to those after it. */
  cut(part: Part, key: number): void {
    if (!this.window?.ignoresCut(part, key)) this.cuts.add(part, key);
  }

  /** Ends `positions.suspend`. */
  resumeDegrees(projection?: Projection): void {
    this.positions.resume(projection, (part) => this.parts[part].fixes--);
  }

  finish(): Reading {
    const omitted = this.window?.finish(this.tally, (track) => this.addPart(track, 'line')) ?? 0;
    for (const part of this.parts) this.options.onOmitted?.(part.track.id, part.omitted);
    this.cuts.finish();
    const { positions, files, tally } = this;
    const { geographic } = positions;
    positions.checkRare(this.store.length + omitted);
    checkHeeded(this.options, this.files, positions.firstOrigin);
    if (this.only) checkSelection(this.options, this.tracks, this.passedOver, this);
    if (this.options.cases?.only) checkCases(this.options.cases, this.tracks, this);
    this.filter?.checkMatched();
    this.attributes?.checkMatched();
    checkFilled(this.tracks, this.filtered, this.files, this.tally);
    const stored = this.tracks.filter(({ parts }) => parts.some(({ fixes }) => fixes > 0));
    const tracks = this.arrangeTracks(stored);
    const dateDoubt = this.checkDoubts(tracks, stored);
    warnOfLookalikes(tracks.ids ?? [], this.tally);
    if (!this.expectsCopies) warnOfCopies(tracks, geographic, this.tally);
    const isSaidPlanar = (this.options.x ?? this.options.y) !== undefined;
    if (!geographic && !isSaidPlanar && looksLikeDegrees(tracks, this.window?.corners)) {
      this.tally.warn(
        prose`x and y were read as planar, but they look like degrees. If they are, give them with ${option('lon')} and ${option('lat')}, or give ${option('crs', 'EPSG:4326')}, to get metres.${files.some(({ columns }) => columns.x) ? prose` If they are not, name them with ${option('x')} and ${option('y')}.` : ''}`,
      );
    }
    this.systems.warnIfUnused();
    const messages = tally.messages();
    const projection = geographic && this.systems.forAnswers();
    const kept = this.attributes?.of(stored.filter(hasFixes));
    const account = {
      ...(kept && { varying: kept.varying }),
      ...(projection && { projection }),
      files,
      dropped: tally.dropped,
      warnings: messages.map((text) => spell(text)),
      messages,
    };
    const columns = kept && { attributes: kept.attributes };
    const doubt = dateDoubt && { dateDoubt };
    return { tracks: { ...tracks, ...columns, ...doubt, geographic }, geographic, ...account };
  }

  /** The tracks, with none of the checks and warnings of `finish`. */
  storedTracks(): TrackSet {
    this.positions.checkRare(this.store.length);
    return arrange(this.store, this.tracks.filter(hasFixes), this.parts.length, true);
  }

  private arrangeTracks(stored: readonly Track[]): TrackSet {
    const { store, parts, positions, tally, cuts } = this;
    // A doubt about dates needs the store once more.
    const spendsStore = this.doubts.length === 0;
    const arranged = arrange(store, stored, parts.length, spendsStore, (span) => {
      if (span.part.order === 'line') return warnIfBackwards(span, tally);
      cuts.checkMerged(span);
      for (const stretch of cuts.count > 0 ? stretchesOf(span) : [span])
        checkTies(stretch, positions.geographic, tally);
    });
    if (cuts.count === 0) return arranged;
    const { tracks, split } = applyCuts(arranged);
    if (split.length > 0) {
      tally.warn(
        prose`${option('where')} left out rows in the midst of ${quoteSome(split)}; no segment joins the fixes either side. If those rows are other tracks, give the column that tells them apart with ${option('id')}.`,
      );
    }
    return tracks;
  }

  /** Throws if day or month first changes the order of some track's fixes. Else it words the doubt. */
  private checkDoubts(tracks: TrackSet, stored: readonly Track[]): string | undefined {
    if (this.doubts.length === 0) return undefined;
    for (const { fixes, monthFirst } of this.doubts) this.store.rekey(fixes, monthFirst);
    const rearranged = arrange(this.store, stored, this.parts.length, true);
    const other = this.cuts.count > 0 ? applyCuts(rearranged).tracks : rearranged;
    const { origin, example, at } = this.doubts[0];
    const doubt = `${example} could be day first or month first`;
    const flag = prose`${option('dateOrder', 'dmy')} or ${option('dateOrder', 'mdy')}`;
    if (
      tracks.coords.some((value, i) => value !== other.coords[i]) ||
      String(tracks.breaks) !== String(other.breaks)
    ) {
      throw origin.fault(
        prose`${doubt}, and the order of the fixes depends on it. Give ${flag}.`,
        at,
      );
    }
    const outcome = prose`The order of the fixes is the same either way, but times and durations are shown as if the day were first. Give ${flag}.`;
    this.tally.warn(origin.say(prose`${doubt}. ${outcome}`, at));
    return spell(origin.say(doubt, at));
  }
}
