// What `solve` claims: a ball and its lower bound, the count within a reach, and further sites.
import { counterAt, errorIn, rivalTo } from './counts.js';
import { allows, hasBoundary, optionsFor, type Circle, type Rules } from './rules.js';
import { toleranceIn, type Scene } from './scene.js';
import {
  check,
  checkUnbeaten,
  outcomeOf,
  type Ball,
  type Outcome,
  type Site,
  type Trial,
} from './trial.js';
import { isAnyPlaceAllowed } from './witnesses.js';
import { distanceBetween, SIDE } from './world.js';

export interface Question {
  readonly skip?: number;
  readonly precision?: number;
  readonly reach?: number;
  readonly sites?: number;
  readonly apart?: number;
}

export function checkSolve(trial: Trial, scene: Scene, rules: Rules, question: Question): Outcome {
  const { skip, reach, sites: wanted = 1, apart = 0 } = question;
  const answer = trial.solve(scene, { ...optionsFor(rules), ...question }, trial.drawPatience());
  if (!answer) {
    const needed = reach && skip === undefined ? 1 : scene.segments.length - (skip ?? 0);
    const most = counterAt(scene, scene.world.home)(2 * SIDE * scene.world.unit);
    const hasAnswer = most >= needed && isAnyPlaceAllowed(scene, rules);
    // A search may be stopped before it has found an allowed place.
    check(
      !hasAnswer || (trial.stopped && hasBoundary(rules)),
      'It was refused, but has an answer.',
    );
    return 'refused';
  }
  const sites = answer.sites ?? [answer];
  let left = rules;
  sites.forEach((site, rank) => {
    // Only the first site may be unfinished.
    checkSite(scene, left, question, site, trial.stopped && rank === 0);
    left = { ...left, circles: [...left.circles, { center: site.center, radius: apart }] };
  });
  if (sites.length < wanted && !trial.stopped)
    check(!isAnyPlaceAllowed(scene, left), `More than ${sites.length} sites fit.`);
  return outcomeOf(...sites);
}

function checkSite(
  scene: Scene,
  rules: Rules,
  question: Question,
  site: Site,
  stopped: boolean,
): void {
  const { skip, reach, precision } = question;
  const { center, radius, lowerBound, proven, skipped } = site;
  const all = scene.segments.length;
  const countWithin = counterAt(scene, center);
  const checkCount = (count: number, distance: number): void => {
    const error = errorIn(scene, distance);
    const limits = [-error, toleranceIn(scene, distance) + error];
    const [least, most] = limits.map((more) => countWithin(distance + more));
    check(least <= count && count <= most, `${least} tracks are within ${distance}, not ${count}.`);
  };
  if (skipped) checkCount(all - skipped.length, radius);

  let needed = all - (skip ?? 0);
  if (reach !== undefined) {
    check(site.reach, 'There is no count.');
    const { tracks, atMost } = site.reach;
    checkCount(tracks, reach);
    check(tracks <= atMost, `The count of ${tracks} exceeds atMost, ${atMost}.`);
    const rival = rivalTo(scene, rules, { center, radius: reach }, atMost + 1);
    checkUnbeaten(rival, `That no place has over ${atMost} tracks`);
    if (skip === undefined) {
      check(tracks === atMost || (stopped && !proven), `${tracks} tracks fall short of ${atMost}.`);
      needed = Math.max(1, tracks);
    }
  }
  // A count that was stopped may have more tracks within reach than its ball was made for.
  const isForFewer = stopped && !proven && reach !== undefined && skip === undefined;
  if (!isForFewer) checkRadius(scene, site, needed);
  checkBound(scene, rules, site, needed);
  // The manual allows a boundary, a stay or a meeting to be too hard to prove.
  if (stopped || hasBoundary(rules) || scene.timed) return;
  check(proven || radius - lowerBound <= (precision ?? 0), 'The ball is not proven.');
}

/** The radius is the least with which its centre counts `needed` tracks. */
export function checkRadius(scene: Scene, { center, radius }: Circle, needed: number): void {
  const [countWithin, error] = [counterAt(scene, center), errorIn(scene, radius)];
  const spare = error + (scene.timed ? toleranceIn(scene, radius) : 0);
  check(countWithin(radius + error) >= needed, `The radius ${radius} is too small for its centre.`);
  check(countWithin(radius - spare) < needed, `The radius ${radius} is too large for its centre.`);
}

/** The centre is allowed, no allowed ball beats the bound, and a proof means that the two meet. */
export function checkBound(scene: Scene, rules: Rules, ball: Ball, needed: number): void {
  const { center, radius, lowerBound, proven } = ball;
  checkAllowed(scene, rules, ball);
  check(lowerBound >= 0 && lowerBound <= radius, `The bound ${lowerBound} exceeds ${radius}.`);
  const below = { center, radius: lowerBound - 2 * errorIn(scene, radius) };
  checkUnbeaten(rivalTo(scene, rules, below, needed), `The bound ${lowerBound}`);
  const meets = radius - lowerBound <= toleranceIn(scene, radius, hasBoundary(rules));
  check(meets || !proven, `The bound ${lowerBound} does not prove ${radius}.`);
}

export function checkAllowed(
  { world }: Scene,
  rules: Rules,
  { center }: Pick<Ball, 'center'>,
): void {
  const isKnown = rules.at?.some((at) => distanceBetween(world, at, center) <= world.rounding);
  const isAllowed = isKnown !== false && allows(world, rules, center, 10 * world.rounding);
  check(isAllowed, `The centre ${center.join()} is forbidden.`);
}
