import { prose } from '@tmtb/core/internal';
import { option } from '../../reading.js';
import { FeatureSink } from '../../records/features/feature-sink.js';
import { crsOf, flatten, isObject, type Feature } from '../../records/features/flatten.js';
import { areMostlyDegrees } from '../../records/features/position.js';
import { keepsSheets } from '../../records/sheets.js';
import { isPlainDegrees } from '../../tracks/systems.js';
import type { Intake } from '../../tracks/intake.js';
import { MovingFeatures } from './moving-features.js';

/** How much of a collection waits, as objects, for a `crs` that may follow its features. */
const MOST_WAITING_CHARS = 1 << 22;

/** Reads GeoJSON that comes in pieces. A collection's `crs` may stand before or after its features. */
export class FeatureStream {
  private readonly sink: FeatureSink;
  private readonly moving: MovingFeatures;
  private count = 0;
  private crs?: string;
  /** The features of an open collection that has named no system yet, while they are few. */
  private waiting?: Feature[];
  private waitingChars = 0;
  /** Once they are many, they are stored as they come: how many fixes were projected before. */
  private projectedBefore?: number;

  constructor(private readonly intake: Intake) {
    this.sink = new FeatureSink(intake, { geographic: true });
    this.moving = new MovingFeatures(intake);
  }

  async open(head: unknown): Promise<void> {
    this.crs = await this.loadCrs(head);
    this.waiting = this.crs === undefined ? [] : undefined;
    this.waitingChars = 0;
  }

  async add(value: unknown, chars: number): Promise<void> {
    const { intake, sink, waiting } = this;
    const plain = this.moving.toGeoJson(value, this.count + 1);
    for (const feature of flatten(plain, intake, this.count, this.crs)) {
      this.count++;
      if (feature.crs !== this.crs && feature.crs) await intake.systems.load(feature.crs, intake);
      if (waiting) waiting.push(feature);
      else sink.add(feature);
    }
    if (!waiting || keepsSheets(intake) || (this.waitingChars += chars) < MOST_WAITING_CHARS)
      return;
    sink.flush();
    intake.collector.positions.suspend(areMostlyDegrees(waiting));
    this.projectedBefore = intake.systems.projected;
    this.release();
  }

  async close(shell: unknown): Promise<void> {
    const { intake, projectedBefore } = this;
    const crs = await this.loadCrs(shell);
    this.crs = this.projectedBefore = undefined;
    if (projectedBefore === undefined) return this.release(crs);

    this.sink.flush();
    const matters = crs !== undefined && !isPlainDegrees(crs);
    if (matters && intake.systems.projected > projectedBefore) {
      const remark = prose`the crs at its end was ignored, as ${option('crs')} or the features named one first.`;
      intake.warn(remark);
      return intake.collector.resumeDegrees();
    }
    intake.collector.resumeDegrees(matters ? intake.systems.own(crs, intake) : undefined);
  }

  finish(): void {
    this.sink.finish();
  }

  private release(crs?: string): void {
    for (const feature of this.waiting ?? []) {
      feature.crs ??= crs;
      this.sink.add(feature);
    }
    this.waiting = undefined;
  }

  private async loadCrs(collection: unknown): Promise<string | undefined> {
    const crs = isObject(collection) ? crsOf(collection) : undefined;
    if (crs) await this.intake.systems.load(crs, this.intake);
    return crs;
  }
}
