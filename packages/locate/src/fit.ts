// A source that reaches farther than was thought makes a sharp peak at any spot inside its plume.
// A map at the given reach would then be sure of the wrong place, so wider ones are tried too.
import { Crew, type Steps } from '@tmtb/core/internal';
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

/** Adds each fit to `fits` before it is surveyed, so that the caller has it if the work is stopped. */
export function* findFits(
  given: Ground,
  study: Study,
  fits: Fit[],
  crew: Crew,
  onProgress: (done: number) => void,
): Steps {
  function* surveyed(ground: Ground, risk: Risk, fewest: number): Steps<Fit> {
    const tiles = tilesOf(ground, (tracks) => risk.hasCases(tracks, fewest));
    const fit = { ground, risk, survey: new Survey(ground, risk, fewest) };
    fits.push(fit);
    yield* fit.survey.run(tiles, crew, onProgress);
    return fit;
  }

  const risk = new Risk(given, study);
  // A place that only one witness came near is no common source, unless there is no other.
  let fit = yield* surveyed(given, risk, 2);
  if (!fit.survey.peak) return void (yield* surveyed(given, risk, 1));

  for (const reach of WIDER.map((times) => times * given.reach)) {
    const { peak, best, trust } = fit.survey;
    if (!peak || reach > given.frame.widestReach) break;
    const ground = new Ground(given.setting, reach);
    const risk = new Risk(ground, study);
    const survey = new Survey(ground, risk, 2);
    // One square is no work to share.
    yield* survey.weighInTurn(
      [squareAbout(...peak, NEARBY * reach)],
      new Crew(given.setting.space.tracks),
    );
    if (trust * (survey.best - best) < Math.log(ODDS)) break;
    fit = { ground, risk, survey };
  }
  if (fit.ground !== given) yield* surveyed(fit.ground, fit.risk, 2);
}
