import { Crew, type Steps } from '@tmtb/core/internal';
import type { Space } from '@tmtb/geom';
import { Clock } from '@tmtb/search/internal';
import { BestCircles } from './best-circles.js';
import { checkScan } from './check.js';
import { Design } from './design.js';
import { Districts } from './districts.js';
import type { Candidate } from './explorer.js';
import { Labellings } from './labellings.js';
import { Lattice } from './lattice.js';
import type { ScanRequest } from './request.js';
import { planFor, Scanner } from './scanner.js';
import { asGoodIn } from './shuffles.js';
import { meterFor } from './size.js';
import type { ScannedCircles, ScanProgress, ScoredCircle } from './types.js';
import { untilStopped } from './until-stopped.js';

/** Finds the best circles and then tests them, with limits on the centres and on what is inside. */
export function* scanFor(
  space: Space,
  isCase: readonly boolean[],
  request: ScanRequest,
  clock = new Clock({}),
  crew = new Crew(space.tracks),
): Steps<ScannedCircles> {
  const { permutations = 999, seed = 1, sites = 1, exposure, onProgress } = request;
  checkScan(space, isCase, { ...request, permutations });
  const { design = new Design({ isCase }) } = request;
  const labellings = new Labellings(design, permutations, seed);
  const plan = planFor(request, isCase, design);
  const meter = yield* meterFor(new Lattice(space, request), labellings.count, request.unit, crew, {
    plan,
  });
  // A stop waits for a first circle. That comes at once, unless it takes more than a touch.
  const scanner = new Scanner(space, plan, exposure, () => {
    if (best.soFar.length > 0 || (exposure && clock.isSpent())) clock.check();
  });
  const { lattice, score } = scanner;
  const districts = new Districts(lattice, meter);
  const best: BestCircles = new BestCircles(scanner, districts, crew);

  /** A walk may be a `share` of its stage, with some of that done `before` it. */
  function* reported(walk: Steps, stage: ScanProgress['stage'], before = 0, share = 1): Steps {
    meter.restart();
    for (const step of walk) {
      onProgress?.({ stage, done: Math.min(1, before + share * meter.done) });
      yield step;
    }
  }

  let stopped: ScannedCircles['stopped'] = 'sites';
  let tried = 0;
  const asGood = Array.from({ length: sites }, () => 0);
  yield* untilStopped(clock, function* () {
    for (let rank = 0; rank < sites && best.found.length === rank; rank++)
      yield* reported(best.findNext(), 'sites');
    stopped = 'shuffles';
    // Every labelling does as well as a score of 0.
    const scores = best.found.map((one) => one.score).filter((one) => one > score.tolerance);
    if (scores.length === 0) asGood[0] = tried = labellings.count;
    for (const batch of scores.length > 0 ? labellings.batches() : []) {
      const walk = asGoodIn({ batch, scores }, scanner, districts, crew, asGood);
      yield* reported(walk, 'shuffles', tried / labellings.count, batch.count / labellings.count);
      tried += batch.count;
    }
    stopped = undefined;
  });

  const found = best.soFar;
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
