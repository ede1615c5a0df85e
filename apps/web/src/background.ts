import { wrap, type Remote } from 'comlink';

/** A task was stopped on purpose, and nobody waits for its result. */
export class Cancelled extends Error {}

interface Running<Api> {
  readonly worker: Worker;
  readonly api: Remote<Api>;
}

const DID_NOT_RUN =
  'The background worker stopped or could not be loaded. Reload the page and try again.';

/** A worker that does one task at a time. It starts on demand, and again after a cancel. */
export class Background<Api> {
  private readonly entry: string;
  private running?: Running<Api>;
  private abandon?: (reason: Error) => void;

  constructor(script: string) {
    // A worker that starts from a blob inherits the page's content policy. One from a URL has none.
    const source = `import ${JSON.stringify(new URL(script, location.href).href)};`;
    this.entry = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  }

  /** @throws Cancelled if `cancel` or another task comes first. */
  async run<Result>(task: (api: Remote<Api>) => Promise<Result>): Promise<Result> {
    this.cancel();
    const running = (this.running ??= this.start());
    try {
      return await new Promise<Result>((resolve, reject) => {
        this.abandon = reject;
        task(running.api).then(resolve, reject);
      });
    } finally {
      if (this.running === running) this.abandon = undefined;
    }
  }

  /** The solvers never yield, so the only way to stop a task is to end its worker. */
  cancel(): void {
    if (this.abandon) this.stop(new Cancelled());
  }

  private start(): Running<Api> {
    const worker = new Worker(this.entry, { type: 'module' });
    worker.onerror = () => this.stop(new Error(DID_NOT_RUN));
    return { worker, api: wrap<Api>(worker) };
  }

  private stop(reason: Error): void {
    this.running?.worker.terminate();
    this.abandon?.(reason);
    this.running = this.abandon = undefined;
  }
}
