import type { Intake } from '../../tracks/intake.js';
import { PointsAmongLines } from '../../tracks/points-among-lines.js';
import { usualColumns } from '../names.js';
import { instantOf, parseStamp } from '../recordings/fix.js';
import { openSheet, type Sheet } from '../sheets.js';
import { cellText, type Feature } from './flatten.js';
import { createLineReader } from './lines.js';
import { createPointReader } from './points.js';
import { createPositionReader, type Frame } from './position.js';
import { LateNames, propertyNames } from './properties.js';
import type { FeatureReader } from './sample.js';

/** How many positions and properties are held back as the sample. */
const SAMPLE_VALUES = 500_000;

/** Reads the features of any format as they come: its lines or, if it has none, its points. */
export class FeatureSink {
  private readonly held: Feature[] = [];
  private readonly sheet?: Sheet;
  private readonly loose: PointsAmongLines;
  private heldValues = 0;
  private started?: { reader: FeatureReader; late: LateNames; hasLines: boolean };

  constructor(
    private readonly intake: Intake,
    private readonly frame: Frame,
    private readonly sampleValues = SAMPLE_VALUES,
  ) {
    this.sheet = openSheet(intake, frame);
    this.loose = new PointsAmongLines(intake);
  }

  add(feature: Feature): void {
    const { intake, started, sheet } = this;
    if (sheet) return void sheet.features.push(feature);
    const { at, lines, points, polygons } = feature;
    const empty = lines.length + points.length === 0;
    if (polygons.length > 0) intake.drop('polygon', at, polygons.length);
    else if (empty) intake.drop('empty geometry', at);
    if (empty) return;
    if (started) {
      started.late.check(feature.properties, at);
      return this.pass(feature, started.reader, started.hasLines);
    }
    this.held.push(feature);
    this.heldValues += lines.reduce((sum, line) => sum + line.length, points.length);
    this.heldValues += propertyNames([feature]).length;
    if (this.heldValues >= this.sampleValues) this.start(false);
  }

  /** Stores the features that are held back. */
  flush(): void {
    if (this.held.length > 0) this.start(false);
  }

  finish(): void {
    if (this.sheet) return;
    if (!this.started && this.held.length === 0) {
      const { intake } = this;
      intake.warn('it has no lines or points.');
      return intake.collector.beginEmpty(intake);
    }
    (this.started?.reader ?? this.start(true)).finish();
    this.loose.finish();
  }

  private start(complete: boolean): FeatureReader {
    const { intake, frame } = this;
    const held = this.held.splice(0);
    const hasLines = held.some(({ lines }) => lines.length > 0);
    const features = hasLines ? held.filter(({ lines }) => lines.length > 0) : held;
    const names = propertyNames(features);
    intake.options.onHeader?.(names);
    const positions = createPositionReader(features, frame, intake);
    const columns = frame.column === undefined ? {} : { geometry: frame.column };
    const sample = { features, names, complete, columns, ...positions };
    const reader = (hasLines ? createLineReader : createPointReader)(sample, intake);
    this.started = { reader, hasLines, late: new LateNames(names, intake) };
    for (const feature of held) this.pass(feature, reader, hasLines);
    return reader;
  }

  private addLoose({ at, points, properties }: Feature): void {
    const { intake, loose } = this;
    const names = Object.keys(properties);
    const written = cellText(properties[names[usualColumns(names, 'time')[0]]]);
    const time = instantOf(parseStamp(written, intake.options.dateOrder), intake);
    for (const point of points) {
      const [x, y] = Array.isArray(point) ? point.map(Number) : [];
      loose.add(x, y, time, at);
    }
  }

  private pass(feature: Feature, reader: FeatureReader, hasLines: boolean): void {
    const { at, lines, points } = feature;
    if (hasLines && points.length > 0) this.addLoose(feature);
    if (hasLines === lines.length > 0) return reader.add(feature);
    if (hasLines) return;
    throw this.intake.fault(
      'a line follows many points, which were read as fixes. Put the lines first, or in a file of their own.',
      at,
    );
  }
}
