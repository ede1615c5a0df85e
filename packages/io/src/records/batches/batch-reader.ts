import type { Intake } from '../../tracks/intake.js';
import type { Row } from '../row.js';
import { NO_GROUP, type Batch, type Fate, type Plan } from './batch.js';

/** Takes rows one by one and, once it knows what their columns mean, in batches too. */
export interface RowSink {
  /** Returns the row's fate if its labels alone decided that. */
  add(row: Row): Fate | undefined;
  batches(): BatchReader | undefined;
}

/** What a table asks of a fix beside what the collector does. If it fails, the row is read alone. */
export type Routine = (part: number, key: number, x: number) => boolean;

/**
 * Applies the rules for meaning to batches of rows.
 *
 * Nearly every rule looks only at a row's labels: which track it joins, whether it is marked as
 * unfit, whether it is wanted. So the first row of each group is read on its own, by the general
 * rules, and the others share its fate. Any row that could earn a message is read on its own too,
 * which is why the results cannot depend on the path that a row took.
 */
export class BatchReader {
  /** By numbering, and then by group. */
  private readonly fates = new Map<string, (Fate | undefined)[]>();

  constructor(
    readonly plan: Plan,
    private readonly intake: Intake,
    private readonly isRoutine?: Routine,
  ) {}

  /** Takes the rows from `from` on, and returns the first that must be read on its own. */
  addRun(batch: Batch, from: number): number {
    const fates = this.fates.get(batch.numbering);
    if (!fates) return from;
    const { length, groups, keys, coordinates } = batch;
    const [xs, ys] = coordinates;
    const zs = coordinates.at(2);
    const { isRoutine, intake } = this;
    const { collector } = intake;
    const keyOf = this.plan.key?.keyOf;
    let unselected = 0;
    let leftOut = 0;
    let row = from;
    for (; row < length; row++) {
      const fate = groups[row] === NO_GROUP ? undefined : fates[groups[row]];
      if (!fate) break;
      const x = xs[row];
      const y = ys[row];
      const z = zs ? zs[row] : 0;
      const key = keys && keyOf ? keyOf(keys[row]) : NaN;
      if (!Number.isFinite(x + y + z + (keys ? key : 0))) break;
      const { part } = fate;
      if (!part) {
        unselected++;
      } else if (fate.isLeftOut) {
        leftOut++;
        collector.cut(part, key);
      } else if ((!isRoutine || isRoutine(part.index, key, x)) && collector.accepts(x, y, z)) {
        collector.add(part, key, x, y, z);
      } else {
        break;
      }
    }
    // Neither reason earns a warning, so neither needs a place.
    if (unselected > 0) intake.drop('not selected', 0, unselected);
    if (leftOut > 0) intake.drop('not matching', 0, leftOut);
    return row;
  }

  /** Is told what became of a row that was read on its own. */
  learn({ groups, numbering }: Batch, row: number, fate: Fate | undefined): void {
    if (!fate || groups[row] === NO_GROUP) return;
    const fates = this.fates.get(numbering) ?? [];
    fates[groups[row]] = fate;
    this.fates.set(numbering, fates);
  }

  /** For when the same labels come to mean something else, or a numbering is used no more. */
  forget(): void {
    this.fates.clear();
  }
}
