/** Work that yields every so often. One body of code then serves callers that wait and those that await. */
export type Steps<Result = void> = Generator<void, Result, void>;

/** Timers and events get a turn once work has gone on for this many milliseconds. */
const MOST_BUSY_MS = 50;

// Node and browsers both have it, but the language does not.
declare function setTimeout(callback: () => void): unknown;

export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

export async function finishAsync<Result>(steps: Steps<Result>): Promise<Result> {
  for (let due = Date.now() + MOST_BUSY_MS; ;) {
    const step = steps.next();
    if (step.done) return step.value;
    if (Date.now() < due) continue;
    await new Promise<void>((resolve) => setTimeout(resolve));
    due = Date.now() + MOST_BUSY_MS;
  }
}
