import type { Destination } from '../batches/batch.js';
import type { Part, Track } from '../../tracks/arrange.js';
import type { Fix } from './fix.js';
import type { LoosePoints } from './loose-points.js';
import type { Fields } from './naming.js';
import type { Recorder } from './recorder.js';

/** A line's name may come after its fixes, so up to this many are held until it does. */
const MOST_WAITING = 1 << 14;

/** A track, route, placemark or activity while it is read. Its fixes keep their order. */
export class Line {
  /** The fixes not yet handed on, with null wherever a new part begins. */
  private waiting: (Fix | null)[] = [];
  private named = false;
  private track?: Track;
  private part?: Part;

  constructor(
    private readonly recorder: Recorder,
    private readonly points: LoosePoints,
    readonly fields: Fields,
    private readonly at: number,
  ) {}

  get isEmpty(): boolean {
    return !this.named && this.waiting.length === 0;
  }

  add(fix: Fix): void {
    if (this.named) return this.store(fix);
    if (this.waiting.push(fix) >= MOST_WAITING && this.canBeNamed()) this.flush();
  }

  /** For a format in which no name follows the fixes, so that they need not wait. */
  addNow(fix: Fix): Destination {
    if (!this.named) this.flush();
    this.store(fix);
    return { part: this.part, isLeftOut: false };
  }

  /** For a format in which a name comes only once. Fixes that wait raise the peak of memory. */
  stopWaitingIfNamed(): void {
    const isNamed = this.recorder.intake.options.id === undefined && !!this.fields.get('name');
    if (isNamed && !this.named && !this.isEmpty) this.flush();
  }

  /** Keeps the next fix from being joined to the last. */
  endPart(): void {
    if (this.named) this.part = undefined;
    else if (this.waiting.at(-1)) this.waiting.push(null);
  }

  finish(): void {
    const { intake } = this.recorder;
    if (this.isEmpty) intake.drop('empty geometry', this.at);
    else if (!this.named) this.flush();
  }

  private canBeNamed(): boolean {
    const { intake, naming } = this.recorder;
    return intake.options.id === undefined || naming.groupOf(this.fields) !== undefined;
  }

  private flush(): void {
    const { recorder, fields } = this;
    this.points.dropAll();
    const name = fields.get('name') || recorder.usualId.valueIn(fields);
    this.track = recorder.trackOf(recorder.naming.groupOf(fields), name, this.at);
    this.named = true;
    for (const fix of this.waiting) {
      if (fix) this.store(fix);
      else this.endPart();
    }
    this.waiting = [];
  }

  private store(fix: Fix): void {
    const { recorder, track } = this;
    if (track) this.part ??= recorder.intake.collector.addPart(track, 'line');
    recorder.store(this.part, fix);
  }
}
