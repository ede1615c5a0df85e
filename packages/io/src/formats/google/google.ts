import { prose } from '@tmtb/core/internal';
import { quoteSome } from '../../origin.js';
import { option } from '../../reading.js';
import { cellText, isObject } from '../../records/features/flatten.js';
import { Recording } from '../../records/recordings/recording.js';
import type { Peeked } from '../../sources/chunks.js';
import type { Intake } from '../../tracks/intake.js';
import { parsePiece } from '../json/parse-piece.js';
import { JsonSplitter } from '../json/splitter.js';
import { Device } from './device.js';
import { levelOf, sightingsIn, type Sighting } from './entries.js';

/** The lists of entries in Takeout's records and in Android's Timeline. The iPhone's is a bare list. */
const LISTS = ['locations', 'semanticSegments', 'rawSignals'];

/** Google's location history. Each device in it is a track, in the order of its times. */
export async function readGoogle({ chunks }: Peeked, intake: Intake): Promise<void> {
  const history = new History(intake.counting('record'));
  const splitter = new JsonSplitter(intake, LISTS);
  for await (const chunk of chunks) {
    for (const piece of splitter.push(chunk)) {
      // All that a head holds comes again in its shell.
      if (piece.kind === 'head') continue;
      const value = parsePiece(piece, intake);
      const lists = isObject(value) ? LISTS.map((name) => value[name]).filter(Array.isArray) : [];
      for (const entry of lists.length > 0 ? lists.flat() : [value]) history.add(entry);
    }
  }
  splitter.end();
  history.finish();
}

interface Entry {
  readonly sightings: readonly Sighting[];
  readonly tag: string;
  readonly at: number;
}

interface Visit extends Entry {
  readonly level: number;
  readonly start: number;
  readonly end: number;
}

class History {
  private readonly recording: Recording;
  /** By their tags. Only Takeout's records have any. */
  private readonly devices = new Map<string, Device>();
  private readonly visits: Visit[] = [];
  private at = 0;

  constructor(private readonly intake: Intake) {
    this.recording = new Recording(intake);
  }

  add(entry: unknown): void {
    const { intake } = this;
    const at = ++this.at;
    if (!isObject(entry)) {
      throw intake.fault('this is not an entry of a location history. Export the file again.', at);
    }
    const sightings = sightingsIn(entry, this.timeOf, intake.systems);
    if (sightings.length === 0) return intake.drop('no position', at);
    const read = { sightings, tag: cellText(entry.deviceTag), at };
    const level = levelOf(entry);
    const [start, end] = [sightings[0].time, sightings[sightings.length - 1].time];
    if (level >= 0) this.visits.push({ ...read, level, start, end });
    if (!(level > 0)) this.keep(read);
  }

  /** To join a shop to the mall around it would turn hours at rest into movement. */
  private settleInnerVisits(): void {
    for (const inner of this.visits.filter(({ level }) => level > 0)) {
      const isAround = ({ level, start, end }: Visit): boolean =>
        level < inner.level && start < inner.end && end > inner.start;
      if (this.visits.some(isAround)) this.intake.drop('inside another visit', inner.at);
      else this.keep(inner);
    }
  }

  private keep({ sightings, tag, at }: Entry): void {
    const { intake, devices } = this;
    const device = devices.get(tag) ?? new Device();
    devices.set(tag, device);
    for (const sighting of sightings) {
      device.add(sighting, at);
      if (!Number.isNaN(sighting.time) || Number.isNaN(sighting.lat)) continue;
      const remark = 'this fix has no time, so no segment joins it to the others.';
      intake.warnOnce('untimed entry', remark, at);
    }
  }

  finish(): void {
    const { intake, recording, devices } = this;
    this.settleInnerVisits();
    if (devices.size === 0) throw intake.noTracks('this location history holds no positions.');
    const several = devices.size > 1;
    for (const [tag, device] of devices) {
      const fields = new Map(tag ? [['deviceTag', tag]] : []);
      if (several && tag) fields.set('name', tag);
      const line = recording.startLine(1, fields);
      device.drawOn(line);
      line.finish();
    }
    recording.finish();
    if (!several || intake.options.id !== undefined) return;
    const tags = quoteSome([...devices.keys()].map((tag) => tag || 'no tag'));
    const remark = prose`it holds several devices (${tags}), and each is a track. If one person carried them all, ${option('id', 'file')} makes them parts of one.`;
    intake.warn(remark);
  }

  /** Google's times name their zones. */
  private readonly timeOf = (written: unknown): number =>
    written === undefined ? NaN : this.recording.readStamp(cellText(written), this.at).time;
}
