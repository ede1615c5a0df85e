import type { Intake } from '../../tracks/intake.js';
import type { Row } from '../row.js';
import { NO_GROUP, type Batch, type Fate, type KeyColumn, type Plan } from './batch.js';

/** Takes rows one by one and, once it knows what their columns mean, in batches too. */
export interface RowSink {
  /** Returns the row's fate if its labels alone decided that. */
  add(row: Row): Fate | undefined;
  batches(): BatchReader | undefined;
}

/** Each thread numbers groups in its own way. Forgetting a numbering still in use costs only time. */
const MOST_NUMBERINGS = 3;

/** By group. */
type Fates = (Fate | undefined)[];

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
  /** The batch that is being read, and its keys. */
  private keyed?: Batch;
  private keys = new Float64Array();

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
    const end = this.addRows(batch, this.keysOf(batch), fates, from);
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

  private addRows(
    { length, groups, coordinates }: Batch,
    keys: Float64Array,
    fates: Fates,
    row: number,
  ): number {
    const { isRoutine, counts } = this;
    const { collector } = this.intake;
    const needsKey = this.plan.key !== undefined;
    // In two dimensions z is never stored, so y may stand in for it.
    const [xs, ys, zs = ys] = coordinates;
    for (; row < length; row++) {
      const group = groups[row];
      const fate = group >= 0 && group < fates.length ? fates[group] : undefined;
      const x = xs[row];
      const y = ys[row];
      const z = zs[row];
      const key = keys[row];
      if (!fate || !Number.isFinite(x + y + z) || (needsKey && !Number.isFinite(key))) break;
      const { part } = fate;
      if (!part) {
        counts.unselected++;
      } else if (fate.isLeftOut) {
        counts.leftOut++;
        collector.cut(part, key);
      } else if ((!isRoutine || isRoutine(part.index, key, x)) && collector.accepts(x, y, z)) {
        collector.add(part, key, x, y, z);
      } else {
        break;
      }
    }
    return row;
  }

  private keysOf(batch: Batch): Float64Array {
    if (batch === this.keyed) return this.keys;
    this.keyed = batch;
    if (this.keys.length < batch.length) this.keys = new Float64Array(batch.length).fill(NaN);
    if (batch.keys && this.plan.key) fillKeys(this.keys, batch.keys, this.plan.key);
    return this.keys;
  }
}

function fillKeys(keys: Float64Array, values: Float64Array, { keyOf }: KeyColumn): void {
  for (let row = 0; row < values.length; row++) keys[row] = keyOf(values[row]);
}
