// What `cover` claims: the fewest sites, the most tracks served, and the least common radius.
import type { Point } from '../brute-force.js';
import { range } from '../inputs.js';
import { checkAllowed, checkRadius } from './balls.js';
import { counterAt, errorIn, rivalTo } from './counts.js';
import { hasBoundary, optionsFor, type Circle, type Rules } from './rules.js';
import { only, toleranceIn, type Scene } from './scene.js';
import { check, outcomeOf, type Cover, type Outcome, type Trial } from './trial.js';
import { isAnyPlaceAllowed, sizeOf, witnessesOf } from './witnesses.js';
import { distanceBetween, SIDE } from './world.js';

export interface CoverQuestion {
  readonly reach?: number;
  readonly sites?: number;
  readonly skip: number;
  readonly ends?: boolean;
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
    const needed = reach ? 1 : scene.segments.length - skip;
    const most = counterAt(scene, scene.world.home)(2 * SIDE * scene.world.unit);
    const hasAnswer = skip < scene.segments.length && most >= needed;
    const isTooSoon = trial.stopped && scene.timed && !reach;
    check(
      !hasAnswer || isTooSoon || !isAnyPlaceAllowed(scene, rules),
      'It was refused, but has an answer.',
    );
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
  const within = reach ?? lowerBound - 2 * errorIn(scene, lowerBound);
  const near = answer.sites.at(0)?.center ?? world.home;
  const sets = servableSets(scene, rules, { center: near, radius: within });
  const built = existing.reduce((set, site) => set | setAt(scene, site, within), 0);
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
  check(proven || trial.stopped || hasBoundary(rules) || scene.timed, 'The answer is not proven.');
  return outcomeOf(answer);
}

/** Sets of tracks that one allowed place serves. With times, every subset is tried. */
function servableSets(scene: Scene, rules: Rules, circle: Circle): number[] {
  if (!scene.timed) return witnessesOf(scene, rules, circle).map(({ set }) => set);
  const subsets = range(2 ** scene.segments.length - 1, (i) => i + 1);
  return subsets.filter((set) => rivalTo(only(scene, set), rules, circle, sizeOf(set)));
}

function setAt(scene: Scene, center: Point, radius: number): number {
  const serves = (track: number): number => counterAt(only(scene, 1 << track), center)(radius);
  return scene.segments.reduce((set, _, track) => set | (serves(track) << track), 0);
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
  for (const site of all) {
    const own = site.tracks.reduce((set, track) => set | (1 << Number(track)), 0);
    if (own) checkRadius(only(scene, own), site, sizeOf(own));
    else check(site.radius === 0, 'A site with no tracks has a radius.');
  }
  const widest = Math.max(0, ...all.map(({ radius }) => radius));
  check(answer.radius === widest, `The largest radius is ${widest}, not ${answer.radius}.`);
  check(widest <= reach + toleranceIn(scene, reach), `A radius of ${widest} exceeds the reach.`);
}
