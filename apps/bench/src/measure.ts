const RUNS = 5;
/** Slow work is repeated less: once this much time is spent, no further run starts. */
const PATIENCE_MS = 6000;

export interface Timed<T> {
  /** The median of the runs. */
  readonly ms: number;
  readonly result: T;
}

export function time<T>(work: () => T): Timed<T> {
  const begun = performance.now();
  const times: number[] = [];
  let result: T;
  do {
    const start = performance.now();
    result = work();
    times.push(performance.now() - start);
  } while (times.length < RUNS && performance.now() - begun < PATIENCE_MS);
  return { ms: times.sort((a, b) => a - b)[times.length >> 1], result };
}

/**
 * The cost of looking at the data once: the yardstick for everything else. It is warmed up on
 * small calls, since a loop that is compiled in mid-run stays three times slower.
 */
export function onePassMs(xy: Float64Array): number {
  for (let i = 0; i < 10_000; i++) boundingBox(xy.subarray(0, 1000));
  return time(() => boundingBox(xy)).ms;
}

export function boundingBox(xy: Float64Array): number[] {
  let left = Infinity;
  let bottom = Infinity;
  let right = -Infinity;
  let top = -Infinity;
  for (let i = 0; i < xy.length; i += 2) {
    const x = xy[i];
    const y = xy[i + 1];
    if (x < left) left = x;
    if (x > right) right = x;
    if (y < bottom) bottom = y;
    if (y > top) top = y;
  }
  return [left, bottom, right, top];
}
