// How much work a scan is, and the refusal of one that is too much.
import {
  formatCount,
  formatLength,
  inputError,
  mention,
  prose,
  type InputError,
} from '@tmtb/core/internal';
import type { Box } from '@tmtb/search/internal';
import { randomLcg } from 'd3-random';
import { Lattice } from './lattice.js';

/** The most pairs of a centre and a nearby track. That takes a few minutes. */
const MOST_PAIRS = 1e9;
/** With more labellings than this, each pair costs more in proportion. */
const USUAL_LABELLINGS = 1000;
/** A radius that the caller works out costs about as much as this many pairs. */
const COST_OF_OWN_RADII = 20;
/** So few tracks make few sets, and the search soon rules out the boxes that hold no more. */
export const FEW_TRACKS = 4;
/** Reaching such a box and ruling it out costs about as much as this many pairs for each track. */
const COST_OF_RULING_OUT = 20;
/** A scan of the largest size is estimated from about this many tiles. */
const SAMPLES = 400;

export function mostPairs({ request }: Lattice, labellings: number): number {
  const cost = Math.max(1, labellings / USUAL_LABELLINGS);
  return Math.round(MOST_PAIRS / (cost + (request.exposure ? COST_OF_OWN_RADII : 0)));
}

export function pairsIn(lattice: Lattice, tile: Box): number {
  return lattice.cellsIn(tile) * tile.count;
}

/**
 * Estimates the pairs, if boxes with `few` tracks are ruled out, and stops once they pass `most`.
 * A box with little in it is entered only by chance, and then stands for those that were not.
 */
export function estimatePairs(lattice: Lattice, most: number, few: number): number {
  const random = randomLcg(1);
  const weights: number[] = [];
  let pairs = 0;
  const isSampled = (box: Box): boolean => {
    const weight = weights[box.depth - 1] ?? 1;
    if (box.count <= few) pairs += weight * box.count * COST_OF_RULING_OUT;
    if (pairs > most || box.count <= few) return false;
    // As if each track crossed the box once, in a band about twenty cells wide.
    const cells = lattice.cellsIn(box);
    const guess = box.count * Math.min(cells, 20 * Math.sqrt(cells));
    const chance = Math.min(1, (weight * guess * SAMPLES) / most);
    weights[box.depth] = weight / chance;
    return random() < chance;
  };
  lattice.forEachTile(isSampled, (tile) => {
    pairs += weights[tile.depth] * pairsIn(lattice, tile);
  });
  return pairs;
}

/** Says which reach would fit, if one does: the first of 1, 2, 5, 10 and so on. */
export function tooLarge(lattice: Lattice, most: number, few: number): InputError {
  const { space, request } = lattice;
  const cause = `This scan would measure over ${formatCount(most)} pairs of a centre and a nearby track, which is the limit.`;
  const less = prose`fewer tracks or ${mention('permutations')}, or a smaller area with ${mention('within')}`;
  const power = Math.floor(Math.log10(request.reach));
  for (let step = 0; !request.at && step < 30; step++) {
    const reach = Number(`${[1, 2, 5][step % 3]}e${power + Math.floor(step / 3)}`);
    if (reach <= request.reach || !Lattice.suits(space, reach)) continue;
    if (estimatePairs(new Lattice(space, { ...request, reach }), most, few) > most) continue;
    const shown = formatLength(reach, request.unit ?? 'input');
    return inputError(
      'TOO_LARGE',
      prose`${cause} A larger reach needs fewer centres, and ${shown} would fit: give ${mention('reach', reach)}. Or use ${less}.`,
    );
  }
  return inputError('TOO_LARGE', prose`${cause} Use ${less}.`);
}
