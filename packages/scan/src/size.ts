// How much work a scan is, and the refusal of one that is too much.
import {
  finish,
  formatCount,
  formatLength,
  inputError,
  mention,
  prose,
  type Crew,
  type InputError,
  type Steps,
} from '@tmtb/core/internal';
import type { Box } from '@tmtb/search/internal';
import { randomLcg } from 'd3-random';
import { Lattice } from './lattice.js';
import type { ScanRequest } from './request.js';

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

/**
 * Refuses a scan that is too large. The estimate is one task, but it is a job so that other
 * threads may start meanwhile, and build the same parts of their index.
 */
export function* meterFor(
  lattice: Lattice,
  labellings: number,
  unit: ScanRequest['unit'],
  crew: Crew,
  setup: object,
): Steps<Meter> {
  const most = mostPairs(lattice, labellings);
  const tasks = [most];
  let expected = 0;
  yield* crew.run({
    name: 'size a scan',
    setup: { ...setup, most },
    work: (most) => estimatePairs(lattice, most),
    next: () => tasks.pop(),
    merge: (pairs) => (expected = pairs),
  });
  if (expected > most) throw tooLarge(lattice, most, FEW_TRACKS, unit);
  return new Meter(lattice, most, expected, unit);
}

/** Counts the tiles of each walk, for progress. */
export class Meter {
  private pairs = 0;
  private unexpected = 0;

  constructor(
    private readonly lattice: Lattice,
    private readonly most: number,
    /** The pairs in one walk. */
    readonly expected: number,
    private readonly unit: ScanRequest['unit'],
  ) {}

  /** The share of the walk that is done. */
  get done(): number {
    return Math.min(1, this.pairs / (this.expected || 1));
  }

  restart(): void {
    this.pairs = this.unexpected = 0;
  }

  count({ tracks, pairs }: Size): void {
    this.pairs += pairs;
    if (tracks <= FEW_TRACKS) this.unexpected += pairs;
    // A few tracks that keep together for very far can defeat the pruning that was counted on.
    if (this.unexpected > this.most / 4) throw tooLarge(this.lattice, this.most / 4, 0, this.unit);
  }
}

function mostPairs({ request }: Lattice, labellings: number): number {
  const cost = Math.max(1, labellings / USUAL_LABELLINGS);
  return Math.round(MOST_PAIRS / (cost + (request.exposure ? COST_OF_OWN_RADII : 0)));
}

/** The tracks near a box, and the most pairs that they make with its centres. */
export interface Size {
  readonly tracks: number;
  readonly pairs: number;
}

export function sizeOf(lattice: Lattice, box: Box): Size {
  return { tracks: box.count, pairs: lattice.cellsIn(box) * box.count };
}

/**
 * Estimates the pairs, if boxes with `few` tracks are ruled out, and stops once they pass `most`.
 * A box with little in it is entered only by chance, and then stands for those that were not.
 */
export function* estimatePairs(lattice: Lattice, most: number, few = FEW_TRACKS): Steps<number> {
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
  for (const root of lattice.rootPaths)
    for (const tile of lattice.tilesAt(root, isSampled)) {
      pairs += weights[tile.depth] * sizeOf(lattice, tile).pairs;
      yield;
    }
  return pairs;
}

/** Says which reach would fit, if one does: the first of 1, 2, 5, 10 and so on. */
function tooLarge(
  lattice: Lattice,
  most: number,
  few: number,
  unit: ScanRequest['unit'] = 'input',
): InputError {
  const { space, request } = lattice;
  const cause = `This scan would measure over ${formatCount(most)} pairs of a centre and a nearby track, which is the limit.`;
  const less = prose`fewer tracks or ${mention('permutations')}, or a smaller area with ${mention('within')}`;
  const power = Math.floor(Math.log10(request.reach));
  for (let step = 0; !request.at && step < 30; step++) {
    const reach = Number(`${[1, 2, 5][step % 3]}e${power + Math.floor(step / 3)}`);
    if (reach <= request.reach || !Lattice.suits(space, reach)) continue;
    if (finish(estimatePairs(new Lattice(space, { ...request, reach }), most, few)) > most)
      continue;
    const shown = formatLength(reach, unit);
    return inputError(
      'TOO_LARGE',
      prose`${cause} A larger reach needs fewer centres, and ${shown} would fit: give ${mention('reach', reach)}. Or use ${less}.`,
    );
  }
  return inputError('TOO_LARGE', prose`${cause} Use ${less}.`);
}
