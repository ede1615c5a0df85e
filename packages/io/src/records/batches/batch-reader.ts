import type { Intake } from '../../tracks/intake.js';
import type { Row } from '../row.js';
import { NO_GROUP, type Batch, type Fate, type Fates, type Plan } from './batch.js';
import { addUsualRows } from './usual-rows.js';

/** Takes rows one by one and, once it knows what their columns mean, in batches too. */
export interface RowSink {
  /** Returns the row's fate if its labels alone decided that. */
  add(row: Row): Fate | undefined;
  batches(): BatchReader | undefined;
}

/** Each thread numbers groups in its own way. Forgetting a numbering still in use costs only time. */
const MOST_NUMBERINGS = 3;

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
  /** By numbering. */
  private readonly fates = new Map<string, Fates>();
  private readonly counts = { unselected: 0, leftOut: 0 };

  constructor(
    readonly plan: Plan,
    private readonly intake: Intake,
    private readonly isRoutine?: Routine,
  ) {}

  /** Takes the rows from `from` on, and returns the first that must be read on its own. */
  addRun(batch: Batch, from: number): number {
    const fates = this.fates.get(batch.numbering);
    if (!fates) return from;
    const { counts, intake } = this;
    const end = this.addRows(batch, fates, from);
    // Neither reason earns a warning, so neither needs a place.
    if (counts.unselected > 0) intake.drop('not selected', 0, counts.unselected);
    if (counts.leftOut > 0) intake.drop('not matching', 0, counts.leftOut);
    counts.unselected = counts.leftOut = 0;
    return end;
  }

  /** Is told what became of a row that was read on its own. */
  learn({ groups, numbering }: Batch, row: number, fate: Fate | undefined): void {
    if (!fate || groups[row] === NO_GROUP) return;
    const fates = this.fates.get(numbering) ?? [];
    fates[groups[row]] = fate;
    this.fates.set(numbering, fates);
    if (this.fates.size > MOST_NUMBERINGS) this.fates.delete([...this.fates.keys()][0]);
  }

  /** For when the same labels come to mean something else, or a numbering is used no more. */
  forget(): void {
    this.fates.clear();
  }

  private addRows(batch: Batch, fates: Fates, row: number): number {
    const { isRoutine, counts, plan } = this;
    const { collector } = this.intake;
    const { positions } = collector;
    const { length, groups, coordinates, keys } = batch;
    const keyOf = plan.key?.keyOf;
    const mayBeUsual = coordinates.length === 2 && !isRoutine && !collector.window;
    // In two dimensions z is never stored, so y may stand in for it.
    const [xs, ys, zs = ys] = coordinates;
    for (; row < length; row++) {
      const group = groups[row];
      const fate = group >= 0 && group < fates.length ? fates[group] : undefined;
      const x = xs[row];
      const y = ys[row];
      const z = zs[row];
      if (!fate || !Number.isFinite(x + y + z)) break;
      const { part, isLeftOut } = fate;
      if (!part) {
        counts.unselected++;
        continue;
      }
      if (!isLeftOut && !positions.isReal(x, y, z)) break;
      const key = keys && keyOf ? keyOf(keys[row]) : NaN;
      if (keyOf && !Number.isFinite(key)) break;
      if (isLeftOut) {
        counts.leftOut++;
        collector.cut(part, key);
        continue;
      }
      if (isRoutine && !isRoutine(part.index, key, x)) break;
      positions.countReal(y);
      collector.add(part, key, x, y, z);
      if (mayBeUsual) row = addUsualRows(batch, row + 1, fates, keyOf, collector) - 1;
    }
    return row;
  }
}
