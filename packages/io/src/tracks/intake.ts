import type { Text } from '@tmtb/core/internal';
import { Origin } from '../origin.js';
import type { ColumnsUsed } from '../reading.js';
import type { Collector } from './collector.js';
import type { Reason } from './tally.js';

/** One source while it is read: where its fixes go, and how it reports what it leaves out. */
export class Intake extends Origin {
  readonly options: Collector['options'];
  readonly systems: Collector['systems'];
  /** The name of the workbook's sheet, if it is one. */
  sheet?: string;

  constructor(
    readonly collector: Collector,
    ...place: ConstructorParameters<typeof Origin>
  ) {
    super(...place);
    this.options = collector.options;
    this.systems = collector.systems;
  }

  /** The same source counted in another unit, or the sheet or layer of it that `name` gives. */
  counting(unit: Origin['unit'], name = this.file): Intake {
    return new Intake(this.collector, name, unit, this.path);
  }

  /** For a reader that can name the format more exactly than its beginning did. */
  readAs(format: string): void {
    this.collector.reading = { ...this.collector.reading, format };
  }

  begin(geographic: boolean, columns: ColumnsUsed): void {
    this.collector.begin(this, geographic, columns);
  }

  drop(reason: Reason, at: number, count?: number): void {
    this.collector.tally.drop(reason, this, at, count);
  }

  warn(remark: Text, at?: number): void {
    this.collector.tally.warn(this.say(remark, at));
  }

  /** Gives the first warning of a kind, from any source, and counts the rest. */
  warnOnce(kind: string, remark: Text, at?: number): void {
    this.collector.tally.warnOnce(kind, () => this.say(remark, at));
  }

  warnFirst(kind: string, remark: Text): void {
    this.collector.tally.warnFirst(kind, () => this.say(remark));
  }
}
