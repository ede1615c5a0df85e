// Every claim that the product proves, with the inputs that it is tried on.
import type { Demand } from '../in-time.js';
import type { Random } from '../random.js';
import { coverAgainstOthers, reachAgainstSkip } from './agreement.js';
import { checkSolve, type Question } from './balls.js';
import { checkCover, type CoverQuestion } from './covers.js';
import { checkDimensions } from './dimensions.js';
import {
  ANYWHERE,
  drawKnownPlaces,
  drawPlaces,
  drawRegion,
  drawRules,
  type Rules,
} from './rules.js';
import { checkScan } from './scans.js';
import { drawReach, drawScene, drawTimedScene, endsOf, type Scene } from './scene.js';
import type { Outcome, Trial } from './trial.js';
import { earth, plane, type World } from './world.js';

export type Space = 'plane' | 'earth';

export interface Claim {
  readonly name: string;
  /** Its share of the inputs in each space. Slow claims have less. */
  readonly shares: Partial<Record<Space, number>>;
  /** Draws an input, asks the product, and throws if the answer is false. */
  readonly run: (trial: Trial, space: Space) => Outcome | Promise<Outcome>;
}

type Draw<T> = (random: Random, scene: Scene) => T;
type DrawScene = (random: Random, space: Space) => Scene;
type Check<T> = (trial: Trial, scene: Scene, rules: Rules, question: T) => ReturnType<Claim['run']>;

const worldOf = (random: Random, space: Space, units?: number[]): World =>
  space === 'earth' ? earth(random, units) : plane(random);
const tracks =
  (fewest: number, most: number, twins?: boolean): DrawScene =>
  (random, space) =>
    drawScene(random, worldOf(random, space), fewest, most, twins);
/** Legs of over a few hundred kilometres are slow to time. */
const walks =
  (demand: (random: Random) => Demand, twins?: boolean): DrawScene =>
  (random, space) =>
    drawTimedScene(random, worldOf(random, space, [2, 300, 300, 300, 3e4]), demand(random), twins);

const stay = (random: Random): Demand => ({ stay: random.uniform(1, 15) });
const meeting = (random: Random): Demand => ({
  together: random.pick(0, random.uniform(0, 15)),
  ...(random.oneIn(3) && stay(random)),
});
const either = (random: Random): Demand => random.pick(stay, meeting)(random);

const anywhere = (): Rules => ANYWHERE;
const limited: Draw<Rules> = (random, scene) =>
  random.pick(drawRegion, drawKnownPlaces)(random, scene);

const skip: Draw<number> = (random, { segments }) =>
  random.pick(0, random.whole(0, segments.length - 1));
const ball: Draw<Question> = (random, scene) => ({
  skip: skip(random, scene) || undefined,
  precision: random.oneIn(5) ? scene.world.unit * random.pick(0.01, 0.3) : undefined,
});
const count: Draw<Question> = (random, scene) => ({
  reach: drawReach(random, scene),
  skip: random.oneIn(8) ? skip(random, scene) : undefined,
});
const sites: Draw<Question> = (random, scene) => ({
  ...(random.oneIn(2) ? count(random, scene) : { skip: skip(random, scene) }),
  sites: random.whole(2, 3),
  apart: scene.world.unit * (scene.isGrid ? random.whole(1, 4) : random.uniform(0.3, 4)),
});

/** Often only just enough for a few of the tracks, or only just not. */
const smallReach: Draw<number> = (random, scene) => {
  const few = { ...scene, sketch: scene.sketch.slice(0, random.whole(2, 3)) };
  return drawReach(random, few) / random.pick(1, 1, 2);
};
/** On the Earth, a scan takes no reach below 33 cm. */
const scanReach: Draw<number> = (random, scene) =>
  Math.max(drawReach(random, scene), scene.world.geographic ? 0.33 : 0);
const cover =
  (...given: ('reach' | 'sites')[]): Draw<CoverQuestion> =>
  (random, scene) => ({
    reach: given.includes('reach') ? smallReach(random, scene) : undefined,
    sites: given.includes('sites') ? random.whole(1, 3) : undefined,
    skip: random.pick(0, 0, 1, 2),
    existing: random.oneIn(4) ? drawPlaces(random, scene, 2) : [],
  });

const anyCover: Draw<CoverQuestion> = (random, scene) =>
  random.pick(cover('reach'), cover('reach', 'sites'), cover('sites'))(random, scene);
const ends: DrawScene = (random, space) => endsOf(tracks(4, 10, true)(random, space));
const coverOfEnds: Draw<CoverQuestion> = (random, scene) => ({
  ...anyCover(random, scene),
  ends: true,
});

function claim<T>(
  name: string,
  [plane, earth]: number[],
  [drawScene, drawRules, drawQuestion]: [DrawScene, Draw<Rules>, Draw<T>],
  check: Check<T>,
): Claim {
  const run: Claim['run'] = (trial, space) => {
    const { random } = trial;
    const scene = drawScene(random, space);
    return check(trial, scene, drawRules(random, scene), drawQuestion(random, scene));
  };
  return { name, shares: { plane, earth }, run };
}

export const CLAIMS: readonly Claim[] = [
  claim('radius', [8, 6], [tracks(2, 7), anywhere, ball], checkSolve),
  claim('radius-limited', [6, 3], [tracks(2, 5), limited, ball], checkSolve),
  {
    name: 'radius-any-dimension',
    shares: { plane: 6 },
    run: (trial) => checkDimensions(trial, plane(trial.random)),
  },
  claim('reach', [24, 16], [tracks(3, 6), anywhere, count], checkSolve),
  claim('reach-limited', [5, 3], [tracks(3, 5), limited, count], checkSolve),
  claim('reach-in-time', [1, 1], [walks(either), drawRules, count], checkSolve),
  claim('sites', [3, 3], [tracks(2, 5), drawRules, sites], checkSolve),
  claim('sites-in-time', [1, 1], [walks(either), drawRules, sites], checkSolve),
  claim('stay', [1, 1], [walks(stay), drawRules, ball], checkSolve),
  claim('meeting', [1, 1], [walks(meeting), drawRules, ball], checkSolve),
  claim('cover-fewest', [4, 3], [tracks(5, 12, true), drawRules, cover('reach')], checkCover),
  claim(
    'cover-most',
    [4, 3],
    [tracks(5, 12, true), drawRules, cover('reach', 'sites')],
    checkCover,
  ),
  claim('cover-radius', [3, 2], [tracks(5, 12, true), drawRules, cover('sites')], checkCover),
  claim('cover-stay', [2, 1], [walks(stay, true), drawRules, anyCover], checkCover),
  claim('cover-ends', [2, 1], [ends, drawRules, coverOfEnds], checkCover),
  claim('scan', [3, 2], [tracks(3, 7), drawRules, scanReach], checkScan),
  claim('reach-against-skip', [4, 2], [tracks(3, 10), drawRules, drawReach], reachAgainstSkip),
  claim(
    'timed-reach-against-skip',
    [1, 1],
    [walks(either), drawRules, drawReach],
    reachAgainstSkip,
  ),
  claim('cover-against-others', [1, 1], [tracks(3, 10), drawRules, smallReach], coverAgainstOthers),
];
