// What `scan` claims: that no circle with a clear rim scores higher, its exact p, and its core.
import { distanceToTrack, type Point } from '../brute-force.js';
import { range } from '../inputs.js';
import { pack } from '../pack.js';
import { bestScore, scoreOf, setsAmong } from '../scores.js';
import { checkAllowed, checkBound, checkRadius } from './balls.js';
import { allows, optionsFor, type Rules } from './rules.js';
import { distancesFrom, place, sketchPoint, toleranceIn, type Scene } from './scene.js';
import { check, outcomeOf, type Outcome, type Trial } from './trial.js';
import { isClear, sizeOf } from './witnesses.js';

/** Two ways to work out one score agree to this. */
const SCORE_ROUNDING = 1e-9;
const SAMPLES = 200;

export function checkScan(trial: Trial, scene: Scene, rules: Rules, reach: number): Outcome {
  const { world, segments } = scene;
  const all = segments.length;
  const cases = trial.random.whole(1, all - 1);
  const isCase = range(all, (track) => track < cases);
  const group = (from: number, to: number): object => ({
    ...pack(segments.slice(from, to)),
    ids: range(to - from, (i) => `${from + i}`),
  });
  const options = { ...optionsFor(rules), geographic: world.geographic, reach };
  const found = trial.scan(group(0, cases), group(cases, all), options);

  const tolerance = toleranceIn(scene, reach);
  const centers = rules.at ?? sampledCenters(trial, scene, rules, reach);
  const clearSets = centers
    .filter((center) => isClear(world, rules, center))
    .flatMap((center) =>
      setsAmong(distancesFrom(scene, center), reach, rules.at ? tolerance : reach / 8),
    );
  if (!found) {
    check(!clearSets.flat().some((track) => isCase[track]), 'It was refused, but a case is near.');
    return 'refused';
  }

  const { center, radius, score, p } = found;
  const inside = [...found.cases.ids, ...found.controls.ids].map(Number);
  checkAllowed(scene, rules, found);
  check(radius <= reach + tolerance, `The radius ${radius} exceeds the reach.`);
  distancesFrom(scene, center).forEach((distance, track) => {
    const isInside = distance <= radius + world.rounding;
    check(inside.includes(track) === isInside, `Track ${track} is on the wrong side of the rim.`);
  });
  check(Math.abs(score - scoreOf(inside, isCase)) <= SCORE_ROUNDING, `The score is not ${score}.`);
  const rival = bestScore(clearSets, isCase);
  check(rival <= score + SCORE_ROUNDING, `A clear circle scores ${rival}, which is over ${score}.`);

  const labellings = range(2 ** all, (set) => set)
    .filter((set) => sizeOf(set) === cases)
    .map((set) => range(all, (track) => (set & (1 << track)) > 0));
  const pAmong = (sets: number[][]): number => {
    const distinct = [...new Map(sets.map((set) => [set.join(), set])).values()];
    const asGood = labellings.filter(
      (labels) => bestScore(distinct, labels) >= score - SCORE_ROUNDING,
    );
    return asGood.length / labellings.length;
  };
  check(found.exact && p >= pAmong([inside, ...clearSets]), `The p of ${p} is too small.`);
  if (rules.at) {
    // With every circle that rounding might let in. Unless some distances tie, these are the same.
    const sets = rules.at
      .filter((at) => allows(world, rules, at, world.rounding))
      .flatMap((at) => setsAmong(distancesFrom(scene, at), reach + tolerance, 0));
    check(p <= pAmong(sets), `The p of ${p} is too large.`);
  }

  const core = { ...scene, segments: found.cases.ids.map((id) => segments[Number(id)]) };
  checkRadius(core, found.ball, core.segments.length);
  checkBound(core, rules, found.ball, core.segments.length);
  return outcomeOf(found.ball);
}

/** Allowed centres, each of which has a set of tracks in the sketch that none before it has. */
function sampledCenters(
  { random }: Trial,
  { world, sketch }: Scene,
  rules: Rules,
  reach: number,
): Point[] {
  const seen = new Set<string>();
  return range(SAMPLES, () => sketchPoint(random, false, -1, 6)).flatMap((point) => {
    const distances = sketch.map(
      (parts) => world.unit * Math.min(...parts.map((part) => distanceToTrack(point, part))),
    );
    const sets = setsAmong(distances, reach, reach / 8).map(String);
    if (sets.every((set) => seen.has(set)) || !isClear(world, rules, place(world, point)))
      return [];
    for (const set of sets) seen.add(set);
    return [place(world, point)];
  });
}
