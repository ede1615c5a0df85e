// One question against another. These need no oracle, so their inputs may be larger.
import { optionsFor, type Rules } from './rules.js';
import { toleranceIn, type Scene } from './scene.js';
import { check, outcomeOf, type Outcome, type Trial } from './trial.js';

/** Skipping as many as a reach leaves out needs no more than the reach, and one fewer needs more. */
export function reachAgainstSkip(trial: Trial, scene: Scene, rules: Rules, reach: number): Outcome {
  const counted = trial.solve(scene, { ...optionsFor(rules), reach });
  if (!counted?.reach) return 'refused';
  const all = scene.segments.length;
  const { tracks, atMost } = counted.reach;
  const ballFor = (count: number): ReturnType<Trial['solve']> =>
    trial.solve(scene, { ...optionsFor(rules), skip: all - count });
  const more = atMost < all ? ballFor(atMost + 1) : undefined;
  check(!more || more.radius > reach, `${atMost + 1} tracks fit in ${more?.radius}.`);
  const same = ballFor(Math.max(1, tracks));
  check(same, `There is no ball for ${tracks} tracks.`);
  const most = tracks > 0 ? reach + toleranceIn(scene, reach) : Infinity;
  check(same.lowerBound <= most, `${tracks} tracks need ${same.lowerBound}.`);
  const crossing = Math.max(same.lowerBound - counted.radius, counted.lowerBound - same.radius);
  check(trial.stopped || crossing <= scene.world.rounding, `The bounds cross by ${crossing}.`);
  return outcomeOf(counted, same);
}

/** The cover's three questions agree with each other, and one site agrees with `solve`. */
export async function coverAgainstOthers(
  trial: Trial,
  scene: Scene,
  rules: Rules,
  reach: number,
): Promise<Outcome> {
  const cover = (question: object): ReturnType<Trial['cover']> =>
    trial.cover(scene, { ...optionsFor(rules), ...question });
  const counted = trial.solve(scene, { ...optionsFor(rules), reach });
  if (!counted?.reach) return 'refused';
  const [fewest, one] = [await cover({ reach }), await cover({ reach, sites: 1 })];
  check(fewest?.fewest !== undefined && one?.atMost !== undefined, 'Only the cover was refused.');
  // An answer may use the tolerance beyond the reach, which the other's bound does not cover.
  const { tracks, atMost } = counted.reach;
  check(counted.radius > reach || tracks <= one.atMost, `One place has ${tracks} tracks.`);
  check(one.radius > reach || one.served <= atMost, `One site serves ${one.served} tracks.`);
  if (fewest.fewest < 2) return outcomeOf(counted, fewest, one);

  const [sites, skip] = [fewest.fewest - 1, fewest.unreachable.length];
  const [most, least] = [await cover({ reach, sites }), await cover({ sites, skip })];
  check(most && least, `${sites} sites were refused.`);
  check(most.radius > reach || most.served < fewest.served, `${sites} sites serve as many.`);
  check(least.radius > reach, `${sites} sites need only ${least.radius}.`);
  return outcomeOf(counted, fewest, one, most, least);
}
