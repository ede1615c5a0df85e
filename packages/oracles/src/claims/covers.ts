// What `cover` claims: the fewest sites, the most tracks served, and the least common radius.
import type { Point } from '../brute-force.js';
import { checkAllowed } from './balls.js';
import { hasBoundary, optionsFor, type Rules } from './rules.js';
import { distancesFrom, toleranceIn, type Scene } from './scene.js';
import { check, outcomeOf, type Cover, type Outcome, type Trial } from './trial.js';
import { isAnyPlaceAllowed, setWithin, sizeOf, witnessesOf } from './witnesses.js';
import { distanceBetween } from './world.js';

export interface CoverQuestion {
  readonly reach?: number;
  readonly sites?: number;
  readonly skip: number;
  readonly existing: readonly Point[];
}

export async function checkCover(
  trial: Trial,
  scene: Scene,
  rules: Rules,
  question: CoverQuestion,
): Promise<Outcome> {
  const { reach, sites, skip, existing } = question;
  const answer = await trial.cover(
    scene,
    { ...optionsFor(rules), ...question },
    trial.drawPatience(),
  );
  if (!answer) {
    check(!isAnyPlaceAllowed(scene, rules), 'It was refused, but a place is allowed.');
    return 'refused';
  }
  checkLayout(scene, rules, question, answer);
  const {
    radius,
    served,
    proven,
    unreachable,
    fewest = NaN,
    atMost = NaN,
    lowerBound = NaN,
  } = answer;
  const { world, segments } = scene;
  const within = reach ?? lowerBound - 2 * world.rounding;
  const near = answer.sites.at(0)?.center ?? world.home;
  const sets = witnessesOf(scene, rules, { center: near, radius: within }).map(({ set }) => set);
  const built = existing.reduce(
    (set, site) => set | setWithin(distancesFrom(scene, site), within),
    0,
  );
  const mostBy = (count: number): number => mostServed(sets, built, count);
  for (const track of unreachable.map(Number))
    check(![built, ...sets].some((set) => set & (1 << track)), `Track ${track} can be reached.`);

  const needed = segments.length - Math.max(skip, unreachable.length);
  let meets: boolean;
  if (reach === undefined) {
    check(served >= needed, `Only ${served} tracks are served.`);
    check(within < 0 || mostBy(sites ?? 0) < needed, `The bound ${lowerBound} is false.`);
    meets = radius - lowerBound <= Math.max(1e-3 * radius, 2 * toleranceIn(scene, radius));
  } else if (sites === undefined) {
    check(served >= needed, `Only ${served} tracks are served.`);
    check(fewest === 0 || mostBy(fewest - 1) < needed, `Fewer than ${fewest} sites will do.`);
    meets = answer.sites.length === fewest;
  } else {
    check(Math.max(served, mostBy(sites)) <= atMost, `More than ${atMost} tracks can be served.`);
    meets = served === atMost;
  }
  check(meets || !proven, 'The bound does not prove the answer.');
  check(proven || trial.stopped || hasBoundary(rules), 'The answer is not proven.');
  return outcomeOf(answer);
}

/** The most tracks in `built` and `count` of the sets, by trying every choice. */
function mostServed(sets: readonly number[], built: number, count: number): number {
  let unions = [built];
  for (let site = 0; site < count; site++)
    unions = [...new Set(unions.flatMap((union) => [union, ...sets.map((set) => set | union)]))];
  return Math.max(...unions.map(sizeOf));
}

/** Measures all that the answer says of its own sites. */
function checkLayout(scene: Scene, rules: Rules, question: CoverQuestion, answer: Cover): void {
  const { world, segments } = scene;
  const { reach = Infinity, sites = Infinity, existing } = question;
  const all = [...answer.sites, ...answer.existing];
  const listed = [...all.flatMap(({ tracks }) => tracks), ...answer.unserved];
  const isEachOnce =
    listed.length === segments.length && segments.every((_, i) => listed.includes(`${i}`));
  check(isEachOnce, 'A track is not listed exactly once.');
  check(answer.served === segments.length - answer.unserved.length, 'The count is not as listed.');
  check(answer.sites.length <= sites, 'There are too many sites.');
  for (const site of answer.sites) checkAllowed(scene, rules, site);
  existing.forEach((site, i) =>
    check(
      distanceBetween(world, site, answer.existing[i].center) <= world.rounding,
      'A site moved.',
    ),
  );
  for (const { center, radius, tracks } of all) {
    const distances = distancesFrom(scene, center);
    const farthest = Math.max(0, ...tracks.map((track) => distances[Number(track)]));
    check(Math.abs(radius - farthest) <= world.rounding, `A radius is ${farthest}, not ${radius}.`);
  }
  const widest = Math.max(0, ...all.map(({ radius }) => radius));
  check(answer.radius === widest, `The largest radius is ${widest}, not ${answer.radius}.`);
  check(widest <= reach + toleranceIn(scene, reach), `A radius of ${widest} exceeds the reach.`);
}
