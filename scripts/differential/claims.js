// The claims of packages/oracles, each on its share of the inputs.
import { loadOracles, loadProduct } from './load.js';

/** @import { Claim } from '../../packages/oracles/src/claims/table.js' */

/**
 * @param {{ claim?: string, space?: string }} only
 * @param {{ first: number, inputs: number }} seeds
 * @returns {Promise<number>} How many inputs failed.
 */
export async function tryClaims(only, { first, inputs }) {
  const [oracles, product] = [await loadOracles(), await loadProduct()];
  const claims = /** @type {Claim[]} */ (/** @type {unknown} */ (oracles.CLAIMS));
  const runs = claims
    .flatMap((claim) =>
      Object.entries(claim.shares).map(([space, share]) => ({ claim, space, share })),
    )
    .filter(
      ({ claim, space }) =>
        (only.claim ?? claim.name) === claim.name && (only.space ?? space) === space,
    );
  if (runs.length === 0)
    throw new Error(
      `--space is plane or earth, and --claim is one of ${claims.map(({ name }) => name).join(', ')}.`,
    );
  const shares = runs.reduce((sum, { share }) => sum + share, 0);

  /** @type {Record<string, Record<string, number>>} */
  const table = {};
  /** @type {Record<string, number>} */
  const all = {};
  for (const { claim, space, share } of runs) {
    const [label, start] = [`${claim.name}, ${space}`, Date.now()];
    const seeds = { first, inputs: Math.ceil((inputs * share) / shares) };
    const { failures, ...counts } = await oracles.tryClaim(product, claim, space, seeds);
    for (const { seed, complaint, calls } of failures) {
      console.log(
        `--claim ${claim.name} --space ${space} --first ${seed} --inputs 1: ${complaint}`,
      );
      if (inputs === 1) console.log(calls);
    }
    table[label] = {
      ...counts,
      failed: failures.length,
      seconds: Math.round((Date.now() - start) / 1000),
    };
    for (const [key, value] of Object.entries(table[label])) all[key] = (all[key] ?? 0) + value;
    console.error(`${label}: ${JSON.stringify(table[label])}`);
  }
  console.table({ ...table, all });
  return all.failed;
}
