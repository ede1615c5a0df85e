import type { Intake } from '../../tracks/intake.js';
import type { Row } from '../row.js';
import { NO_GROUP, type Batch, type Destination, type Destinations, type Plan } from './batch.js';

/** Takes rows one by one and, once it knows what their columns mean, in batches too. */
export interface RowSink {
  /** Returns the row's destination if its labels alone decided that. */
  add(row: Row): Destination | undefined;
  batches(): BatchReader | undefined;
}

/** Each thread numbers groups in its own way. Forgetting a numbering still in use costs only time. */
const MOST_NUMBERINGS = 3;

/** A table's own check of a fix in a batch. A row that fails it is read on its own. */
export type FixTest = (part: number, key: number, x: number) => boolean;

/**
 * Stores batches of rows, with the same result as reading them one by one.
 *
 * Nearly every rule looks only at a row's labels: which track it joins, whether it is marked as
 * unfit, whether it is wanted. So the first row of each group is read on its own, by the general
 * rules, and the others share its destination. Any row that could earn a message is read on its own too,
 * which is why the results cannot depend on the path that a row took.
 */
export class BatchReader {
  /** The known destinations, for each `numbering` of groups. */
  private readonly destinations = new Map<string, Destinations>();
  private readonly counts = { unselected: 0, leftOut: 0 };

  constructor(
    readonly plan: Plan,
    private readonly intake: Intake,
    private readonly needsNoMessage?: FixTest,
  ) {}

  /** Takes the rows from `from` on, and returns the first that must be read on its own. */
  addRun(batch: Batch, from: number): number {
    const destinations = this.destinations.get(batch.numbering);
    if (!destinations) return from;
    const { counts, intake } = this;
    const end = this.addRows(batch, destinations, from);
    // Neither reason earns a warning, so neither needs a place.
    if (counts.unselected > 0) intake.drop('not selected', 0, counts.unselected);
    if (counts.leftOut > 0) intake.drop('not matching', 0, counts.leftOut);
    counts.unselected = counts.leftOut = 0;
    return end;
  }

  /** Remembers where a row that was read on its own went, for the rest of its group. */
  learn({ groups, numbering }: Batch, row: number, destination: Destination | undefined): void {
    if (!destination || groups[row] === NO_GROUP) return;
    const destinations = this.destinations.get(numbering) ?? [];
    destinations[groups[row]] = destination;
    this.destinations.set(numbering, destinations);
    if (this.destinations.size > MOST_NUMBERINGS)
      this.destinations.delete([...this.destinations.keys()][0]);
  }

  /** For when the same labels come to mean something else, or a numbering is used no more. */
  forget(): void {
    this.destinations.clear();
  }

  private addRows(batch: Batch, destinations: Destinations, row: number): number {
    const { needsNoMessage, counts, plan } = this;
    const { collector } = this.intake;
    const { positions } = collector;
    const { length, groups, coordinates, keys } = batch;
    const keyOf = plan.key?.keyOf;
    // In two dimensions z is never stored, so y may stand in for it.
    const [xs, ys, zs = ys] = coordinates;
    for (; row < length; row++) {
      const group = groups[row];
      const destination =
        group >= 0 && group < destinations.length ? destinations[group] : undefined;
      const x = xs[row];
      const y = ys[row];
      const z = zs[row];
      if (!destination || !Number.isFinite(x + y + z)) break;
      const { part, isLeftOut } = destination;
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
      if (needsNoMessage && !needsNoMessage(part.index, key, x)) break;
      positions.countReal(y);
      collector.add(part, key, x, y, z);
    }
    return row;
  }
}
