// Runs the built command on a file, and checks what it prints.
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Solution, Touch } from 'tmtb';
import { optimumOf } from './checks/rule-out.js';
import { verifyOnEarth, verifyTouches } from './checks/verify-on-earth.js';
import { program, runNode, type Finished } from './child.js';
import { moveToEarth } from './inputs/on-earth.js';
import { walksPastOneSite } from './inputs/shapes.js';
import type { Layout, Write } from './inputs/track-files.js';
import { verdict, type Row } from './suite.js';

/** What is checked of the command's JSON. */
export interface Printed extends Solution {
  readonly input: {
    readonly tracks: number;
    readonly fixes: number;
    readonly dropped: Record<string, number>;
  };
  readonly touches: readonly Touch[];
}

export type Check = (finished: Finished) => Finished;

export const COMMAND = createRequire(import.meta.url).resolve('@tmtb/cli/dist/bin.js');
/** Given to Node, these make a program's peak memory the last line of its standard error. */
export const REPORT_PEAK = ['--import', pathToFileURL(program('report-peak')).href];
export const USUAL: Layout = { clock: 'iso', decimals: 6, interleaved: false };

const METRES_PER_DEGREE = 111_700;
const BASE_MEGABYTES = 150;
const BYTES_PER_FIX = 60;

export function peakOf({ stderr }: Pick<Finished, 'stderr'>): number {
  return Number(stderr.split('\n').at(-1));
}

/** Times the command on one file again and again, and remembers its peak memory. */
export class Runs {
  private peak = 0;

  constructor(
    private readonly path: string,
    private readonly check: Check,
  ) {}

  readonly next = (): number => {
    const finished = runNode([...REPORT_PEAK, COMMAND, this.path, '--json']);
    this.peak = Math.max(this.peak, peakOf(finished));
    return this.check(finished).ms;
  };

  memoryFor(fixes: number): Row {
    const allowed = BASE_MEGABYTES + (BYTES_PER_FIX * fixes) / 1e6;
    return {
      'peak (MB)': this.peak,
      'memory target': verdict(`≤ ${Math.round(allowed)}`, this.peak <= allowed),
    };
  }
}

/** Lends `measure` a file of walks past one site, and a check of what the command prints for it. */
export function withFile<Measured>(
  { n, k, layout, write }: { n: number; k: number; layout: Layout; write: Write },
  measure: (path: string, check: Check) => Measured,
): Measured {
  const tracks = walksPastOneSite(n, k);
  const planarRadius = optimumOf(tracks);
  const check: Check = (finished) => {
    const answer = JSON.parse(finished.stdout) as Printed;
    if (answer.input.tracks !== n || answer.input.fixes !== n * k) {
      throw new Error(`The command read ${JSON.stringify(answer.input)} of ${n} × ${k}.`);
    }
    const rounding = METRES_PER_DEGREE * Math.SQRT1_2 * 10 ** -(layout.decimals ?? Infinity);
    verifyOnEarth({ tracks, rounding }, answer, planarRadius);
    verifyTouches({ tracks, rounding }, answer.center, answer.touches);
    return finished;
  };

  const folder = mkdtempSync(join(tmpdir(), 'tmtb-bench-'));
  try {
    const path = join(folder, 'walks');
    const coords = tracks.coords.slice();
    moveToEarth(coords);
    write(path, { ...tracks, coords }, layout);
    return measure(path, check);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
