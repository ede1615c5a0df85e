import { Random } from '../random.js';
import type { Claim, Space } from './table.js';
import { Trial, type Product } from './trial.js';

export { rivalTo } from './counts.js';
export { ANYWHERE } from './rules.js';
export { distancesFrom, drawScene } from './scene.js';
export { CLAIMS } from './table.js';
export { earth, plane } from './world.js';

export interface Tally {
  tried: number;
  /** Those whose answer was checked. The rest failed, or rightly had no answer. */
  ran: number;
  /** Of those that ran, how many were proven, and how many were told to stop. */
  proven: number;
  stopped: number;
  /** For each failure, its seed, what is false, and the calls that were made. */
  failures: { seed: number; complaint: string; calls: string }[];
}

/** Tries a claim on the inputs of consecutive seeds. */
export async function tryClaim(
  product: Product,
  claim: Claim,
  space: Space,
  { first = 1, inputs }: { first?: number; inputs: number },
): Promise<Tally> {
  const tally: Tally = { tried: inputs, ran: 0, proven: 0, stopped: 0, failures: [] };
  // So that one seed gives each claim and space an input of its own.
  const salt = [...(claim.name + space)].reduce((sum, c) => (31 * sum + c.charCodeAt(0)) | 0, 0);
  for (let seed = first; seed < first + inputs; seed++) {
    const trial = new Trial(new Random(salt + seed), product);
    try {
      const outcome = await claim.run(trial, space);
      if (outcome === 'refused') continue;
      tally.ran++;
      tally.proven += +(outcome === 'proven');
      tally.stopped += +trial.stopped;
    } catch (error) {
      tally.failures.push({
        seed,
        complaint: String(error),
        calls: JSON.stringify(trial.calls, plain),
      });
    }
  }
  return tally;
}

function plain(_: string, value: unknown): unknown {
  return ArrayBuffer.isView(value) ? [...(value as Float64Array)] : value;
}
