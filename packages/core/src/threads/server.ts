import type { TrackSet } from '../data.js';
import { claim, ENDED, type Order, type Reply, type Work } from './protocol.js';
import { finish } from './steps.js';

/** For each name, how a thread makes a job's `work`. `check` throws once a task is no longer wanted. */
export type JobTable<Shared> = Readonly<
  Record<string, (shared: Shared, setup: never, check: () => void) => Work<never, unknown>>
>;

/** What each of a crew's other threads does with its orders. */
export class Server<Shared> {
  private shared?: Shared;
  private job?: { readonly board: Int32Array; readonly work: Work<never, unknown> };
  private isInTask = false;

  /** @param prepare Makes from the tracks what all jobs share, such as an index. */
  constructor(
    private readonly prepare: (tracks: TrackSet) => Shared,
    private readonly jobs: JobTable<Shared>,
  ) {}

  answer(order: Order): Reply | undefined {
    if ('tracks' in order) this.shared = this.prepare(order.tracks);
    else if ('job' in order) this.begin(order.job, order.setup, order.board);
    else if (this.job && claim(this.job.board, order.id)) {
      this.isInTask = true;
      try {
        return { id: order.id, result: finish(this.job.work(order.task as never)) };
      } catch {
        // The crew's own thread does the task instead, and reports the fault if it meets it too.
        this.job = undefined;
      } finally {
        this.isInTask = false;
      }
    }
    return undefined;
  }

  private begin(name: string, setup: unknown, board: Int32Array): void {
    this.job = undefined;
    if (Atomics.load(board, 0) === ENDED) return;
    this.job = { board, work: this.jobs[name](this.shared as Shared, setup as never, this.check) };
  }

  /** It never stops a setup, whose work may serve the next job too. */
  private readonly check = (): void => {
    if (this.isInTask && this.job && Atomics.load(this.job.board, 0) === ENDED)
      throw new Error('The job has ended.');
  };
}
