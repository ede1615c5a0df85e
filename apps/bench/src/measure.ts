import { existsSync, readFileSync } from 'node:fs';

const RUNS = 5;
/** Slow work is repeated less: once this much time is spent, no further run starts. */
const PATIENCE_MS = 2500;
const STATUS = '/proc/self/status';

export interface Timed<T> {
  /** The median of the runs. */
  readonly ms: number;
  readonly firstMs: number;
  readonly fastestMs: number;
  readonly result: T;
}

export function time<T>(work: () => T, runs = RUNS): Timed<T> {
  const begun = performance.now();
  const times: number[] = [];
  let result: T;
  do {
    const start = performance.now();
    result = work();
    times.push(performance.now() - start);
  } while (times.length < runs && performance.now() - begun < PATIENCE_MS);
  return { ms: median(times), firstMs: times[0], fastestMs: Math.min(...times), result };
}

/** The median times of two rivals, run in turns so that a busy moment falls on both. */
export function inTurns(
  runs: number,
  oursMs: () => number,
  theirsMs: () => number,
): [ours: number, theirs: number] {
  const [ours, theirs]: number[][] = [[], []];
  for (let run = 0; run < runs; run++) {
    ours.push(oursMs());
    theirs.push(theirsMs());
  }
  return [median(ours), median(theirs)];
}

function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(values.length - 1) >> 1] + sorted[values.length >> 1]) / 2;
}

/** The most memory that this process has held, in millions of bytes. */
export function peakMegabytes(): number {
  // On Linux, maxRSS starts from the size of the parent process.
  const own = existsSync(STATUS) && /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, 'utf8'))?.[1];
  return (1024 * (own ? Number(own) : process.resourceUsage().maxRSS)) / 1e6;
}
