// A source that reaches farther than was thought makes a sharp peak at any spot inside its plume.
// A map at the given reach would then be sure of the wrong place, so wider ones are tried too.
import type { Study } from '@tmtb/scan/internal';
import { Ground, squareAbout } from './ground.js';
import { Risk } from './risk.js';
import { Survey } from './survey.js';
import { tilesOf } from './tiles.js';

/** The multiples of the given reach that are tried, each only if the one before fitted better. */
const WIDER = [2, 4, 8];
/** A wider reach is used only if it explains the cases this many times better. */
const ODDS = 20;
/** In its own reaches: the side of the square about the peak in which a wider source is sought. */
const NEARBY = 3;

/** The model at one reach, and what it has found so far. */
export interface Fit {
  readonly ground: Ground;
  readonly risk: Risk;
  readonly survey: Survey;
}

/** Yields each fit before it is surveyed, so that the caller has it if the work is stopped. */
export function* fitsOf(
  given: Ground,
  study: Study,
  onProgress: (done: number) => void,
): Generator<Fit> {
  const risk = new Risk(given, study);
  // A place that only one witness came near is no common source, unless there is no other.
  let fit = yield* surveyed(given, risk, 2, onProgress);
  if (!fit.survey.peak) return void (yield* surveyed(given, risk, 1, onProgress));

  for (const reach of WIDER.map((times) => times * given.reach)) {
    const { peak, best, trust } = fit.survey;
    if (!peak || reach > given.frame.widestReach) break;
    const ground = new Ground(given.setting, reach);
    const risk = new Risk(ground, study);
    const survey = new Survey(ground, risk, 2);
    survey.weigh(squareAbout(...peak, NEARBY * reach));
    if (trust * (survey.best - best) < Math.log(ODDS)) break;
    fit = { ground, risk, survey };
  }
  if (fit.ground !== given) yield* surveyed(fit.ground, fit.risk, 2, onProgress);
}

function* surveyed(
  ground: Ground,
  risk: Risk,
  fewest: number,
  onProgress: (done: number) => void,
): Generator<Fit, Fit> {
  const tiles = tilesOf(ground, (tracks) => risk.hasCases(tracks, fewest));
  const fit = { ground, risk, survey: new Survey(ground, risk, fewest) };
  yield fit;
  fit.survey.run(tiles, onProgress);
  return fit;
}
