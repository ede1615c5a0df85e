import type { Space } from '@tmtb/geom';
import { Clock, type Box } from '@tmtb/search/internal';
import { AdjustedScore } from './adjusted-score.js';
import { BestCircles, type Candidate } from './best-circles.js';
import { checkScan } from './check.js';
import { Circles } from './circles.js';
import { Design } from './design.js';
import { KeptCircles } from './kept-circles.js';
import { Labellings } from './labellings.js';
import { Lattice } from './lattice.js';
import type { ScanRequest } from './request.js';
import { PlainScore } from './score.js';
import { ShuffleTest } from './shuffle-test.js';
import { estimatePairs, FEW_TRACKS, mostPairs, pairsIn, tooLarge } from './size.js';
import type { ScannedCircles, ScanProgress, ScoredCircle } from './types.js';

/** Finds the best circles and then tests them, with limits on the centres and on what is inside. */
export function scanFor(
  space: Space,
  isCase: readonly boolean[],
  request: ScanRequest,
  clock = new Clock({}),
): ScannedCircles {
  const { permutations = 999, seed = 1, sites = 1, exposure } = request;
  checkScan(space, isCase, { ...request, permutations });
  const { design = new Design({ isCase }) } = request;
  const score = design.isPlain
    ? new PlainScore(isCase.filter(Boolean).length, isCase.length)
    : new AdjustedScore(design);
  const labellings = new Labellings(design, permutations, seed);
  const meter = meterFor(new Lattice(space, request), labellings.count);
  // A stop waits for a first circle. That comes at once, unless it takes more than a touch.
  const lattice = new Lattice(space, request, () => {
    if (best.best ?? best.found.at(0) ?? (exposure && clock.isSpent())) clock.check();
  });
  const circles = new Circles(lattice);
  const kept = new KeptCircles(space);
  const best: BestCircles = new BestCircles(
    lattice,
    circles,
    kept,
    score,
    Uint8Array.from(isCase, Number),
  );

  let stopped: ScannedCircles['stopped'] = 'sites';
  let tried = 0;
  const asGood = Array.from({ length: sites }, () => 0);
  clock.run(() => {
    while (best.found.length < sites && best.findNext(meter('sites')));
    stopped = 'shuffles';
    // Every labelling does as well as a score of 0.
    const scores = best.found.map((one) => one.score).filter((one) => one > score.tolerance);
    if (scores.length === 0) asGood[0] = tried = labellings.count;
    for (const batch of scores.length > 0 ? labellings.batches() : []) {
      const onTile = meter('shuffles', tried / labellings.count, batch.count / labellings.count);
      const counts = new ShuffleTest(circles, kept, score, batch, scores).run(lattice, onTile);
      counts.forEach((count, rank) => (asGood[rank] += count));
      tried += batch.count;
    }
    stopped = undefined;
  });

  const found = best.found.length === 0 && best.best ? [best.best] : best.found;
  const exact = labellings.exact && !stopped;
  return {
    circles: found.map((one, rank) =>
      measured(lattice, one, labellings.pValue(asGood[rank], tried)),
    ),
    ties: best.ties
      .filter((one) => one.score > score.tolerance)
      .map((one) => measured(lattice, one, labellings.pValue(asGood[0], tried))),
    permutations: tried,
    exact,
    leastP: labellings.pValue(exact ? 1 : 0, tried),
    ...(stopped && { stopped }),
  };
}

/**
 * Refuses a scan that is too large. Otherwise, it counts the tiles of each walk, for progress. A
 * walk may be a `share` of its stage, with some of that done `before` it.
 */
function meterFor(
  lattice: Lattice,
  labellings: number,
): (stage: ScanProgress['stage'], before?: number, share?: number) => (tile: Box) => void {
  const most = mostPairs(lattice, labellings);
  const expected = estimatePairs(lattice, most, FEW_TRACKS);
  if (expected > most) throw tooLarge(lattice, most, FEW_TRACKS);
  return (stage, before = 0, share = 1) => {
    let [pairs, unexpected] = [0, 0];
    return (tile) => {
      pairs += pairsIn(lattice, tile);
      if (tile.count <= FEW_TRACKS) unexpected += pairsIn(lattice, tile);
      // A few tracks that keep together for very far can defeat the pruning that was counted on.
      if (unexpected > most / 4) throw tooLarge(lattice, most / 4, 0);
      const done = before + share * Math.min(1, pairs / (expected || 1));
      lattice.request.onProgress?.({ stage, done: Math.min(1, done) });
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
