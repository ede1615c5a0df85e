import type { Space } from '@tmtb/geom';
import type { Box } from '@tmtb/search/internal';
import { BestCircles, type Candidate } from './best-circles.js';
import { checkScan } from './check.js';
import { Circles } from './circles.js';
import { KeptCircles } from './kept-circles.js';
import { Labellings } from './labellings.js';
import { Lattice } from './lattice.js';
import type { ScanRequest } from './request.js';
import { Score } from './score.js';
import { ShuffleTest } from './shuffle-test.js';
import { estimatePairs, FEW_TRACKS, mostPairs, pairsIn, tooLarge } from './size.js';
import type { ScannedCircles, ScanProgress, ScoredCircle } from './types.js';

/** Finds the best circles and then tests them, with limits on the centres and on what is inside. */
export function scanFor(
  space: Space,
  isCase: readonly boolean[],
  request: ScanRequest,
): ScannedCircles {
  const { permutations = 999, seed = 1, sites = 1 } = request;
  checkScan(space, isCase, { ...request, permutations });
  const lattice = new Lattice(space, request);
  const score = new Score(isCase.filter(Boolean).length, isCase.length);
  const labellings = Labellings.of(isCase, permutations, seed);
  const meter = meterFor(lattice, labellings.count);

  const circles = new Circles(lattice);
  const kept = new KeptCircles(space);
  const best = new BestCircles(lattice, circles, kept, score, Uint8Array.from(isCase, Number));
  while (best.found.length < sites && best.findNext(meter('sites')));

  // Every labelling does as well as a score of 0.
  const scores = best.found.map((one) => one.score).filter((one) => one > score.tolerance);
  const asGood =
    scores.length > 0
      ? new ShuffleTest(circles, kept, score, labellings, scores).run(lattice, meter('shuffles'))
      : [labellings.count];
  return {
    circles: best.found.map((one, rank) => measured(lattice, one, labellings.pValue(asGood[rank]))),
    permutations: labellings.count,
    exact: labellings.exact,
    leastP: labellings.pValue(labellings.exact ? 1 : 0),
  };
}

/** Refuses a scan that is too large. Otherwise, it counts the tiles of each search, for progress. */
function meterFor(
  lattice: Lattice,
  labellings: number,
): (stage: ScanProgress['stage']) => (tile: Box) => void {
  const most = mostPairs(lattice, labellings);
  const expected = estimatePairs(lattice, most, FEW_TRACKS);
  if (expected > most) throw tooLarge(lattice, most, FEW_TRACKS);
  return (stage) => {
    let [pairs, unexpected] = [0, 0];
    return (tile) => {
      pairs += pairsIn(lattice, tile);
      if (tile.count <= FEW_TRACKS) unexpected += pairsIn(lattice, tile);
      // A few tracks that keep together for very far can defeat the pruning that was counted on.
      if (unexpected > most / 4) throw tooLarge(lattice, most / 4, 0);
      lattice.request.onProgress?.({ stage, done: Math.min(1, pairs / (expected || 1)) });
    };
  };
}

function measured(
  { space, request, blur }: Lattice,
  { center, score, tracks }: Candidate,
  p: number,
): ScoredCircle {
  const chart = space.chartAt(center);
  const [{ exposure }, tooFar] = [request, request.reach + 4 * blur];
  const radiusOf = (track: number): number =>
    exposure?.focus(track, center, tooFar)
      ? exposure.radiusAbout(center, tooFar)
      : chart.distanceTo(track);
  let radius = 0;
  for (const track of tracks) radius = Math.max(radius, radiusOf(track));
  const inside = Array.from(tracks.sort());
  return {
    center: [...(request.at ? center : chart.center)],
    radius: Math.min(radius, request.reach),
    score,
    p,
    inside,
  };
}
