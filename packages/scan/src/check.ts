import { badOption, badTracks, formatCount, mention, prose } from '@tmtb/core/internal';
import { trackCount, type Space } from '@tmtb/geom/internal';
import { Lattice } from './lattice.js';
import type { ScanRequest } from './request.js';

/** The labellings take one bit for each track, so this is 250 MB. */
const MOST_LABELS = 2e9;
const MOST_PERMUTATIONS = 999_999;
/** Each site takes a search of its own. */
const MOST_SITES = 100;

/** Throws for a scan that cannot be made. */
export function checkScan(space: Space, isCase: readonly boolean[], request: ScanRequest): void {
  const { reach, at, permutations, seed, sites } = request;
  const tracks = trackCount(space.tracks);
  if (isCase.length !== tracks)
    throw badTracks(`There are ${tracks} tracks but ${isCase.length} labels. Give one for each.`);
  for (let track = 0; track < tracks; track++) {
    if (typeof isCase[track] === 'boolean') continue;
    throw badTracks(`Track ${track} has no label. Give true for a case, and false for a control.`);
  }
  if (!isCase.includes(true) || !isCase.includes(false))
    throw badTracks('A scan needs at least one case and one control.');
  if (space.tracks.dimension > 3)
    throw badTracks(`A scan takes up to 3 coordinates, and these have ${space.tracks.dimension}.`);
  if (!(reach > 0 && reach < Infinity))
    throw badOption(prose`${mention('reach')} is ${reach}; expected a length above 0.`);
  if (!at && !Lattice.suits(space, reach)) {
    const [fault, remedy] = Lattice.suits(space, reach / 1000)
      ? ['goes too far round the Earth', 'smaller']
      : ['is too near the precision of the coordinates', 'larger'];
    throw badOption(prose`${mention('reach', reach)} ${fault} for a scan. Give a ${remedy} one.`);
  }
  const mostPermutations = Math.min(MOST_PERMUTATIONS, Math.floor(MOST_LABELS / tracks));
  checkCount('permutations', permutations, 1, mostPermutations);
  checkCount('seed', seed, 0, 2 ** 32 - 1);
  checkCount('sites', sites, 1, MOST_SITES);
}

function checkCount(key: string, value: number | undefined, least: number, most: number): void {
  if (value === undefined || (Number.isInteger(value) && value >= least && value <= most)) return;
  throw badOption(
    prose`${mention(key)} is ${value}; a scan takes a whole number from ${least} to ${formatCount(most)}.`,
  );
}
