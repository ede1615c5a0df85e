// Tracks on a whole-number grid in one to four dimensions, against trying every choice of segments.
import { distanceToTrack, toleranceFor, type Point, type Track } from '../brute-force.js';
import { pack } from '../pack.js';
import { bruteForceParts } from '../parts.js';
import { check, outcomeOf, type Outcome, type Trial } from './trial.js';
import { divideStraight, SIDE, type World } from './world.js';

/** Two perpendicular unit vectors, which lay the plane aslant in three or four dimensions. */
// prettier-ignore
const PLANES = [
  [[1 / 3, 2 / 3, 2 / 3], [2 / 3, 1 / 3, -2 / 3]],
  [[0.5, 0.5, 0.5, 0.5], [0.5, -0.5, 0.5, -0.5]],
];
const ROUNDING = 1e-13 * SIDE;

export function checkDimensions(trial: Trial, world: World): Outcome {
  const { random } = trial;
  const [dimension, side] = [random.pick(1, 2, 2, 2, 3, 3, 4), random.pick(2, 3, SIDE)];
  const point = (): Point => (dimension > 1 ? [0, 0] : [0]).map(() => random.whole(0, side));
  const flat = random.list(2, 5, () =>
    random.list(1, random.pick(1, 1, 2), () => random.list(1, 3, point)),
  );
  const skip = random.whole(0, Math.max(1, flat.length - 2));
  const least = bruteForceParts(flat, skip);

  const tracks = flat.map((parts) =>
    parts.map((part) => part.map((fix) => aslant(fix, dimension))),
  );
  const steps = random.pick(1, 1, 1, 1, 4, 10, 20, dimension > 2 ? 10 : 100);
  const divided = (part: Track): Track =>
    part.flatMap((fix, i) => (i > 0 ? divideStraight(part[i - 1], fix, steps) : [fix]));
  const input = pack(tracks.map((parts) => parts.map(divided)));
  const ball = trial.solve({ input, world }, { skip, method: 'search' }, trial.drawPatience());
  check(ball, 'It was refused.');
  const { center, radius, lowerBound, proven } = ball;
  const measured = tracks
    .map((parts) => Math.min(...parts.map((part) => distanceToTrack(center, part))))
    .sort((a, b) => b - a)[skip];
  check(Math.abs(radius - measured) <= ROUNDING, `The radius is ${measured}, not ${radius}.`);
  check(lowerBound <= least + ROUNDING, `The bound ${lowerBound} exceeds ${least}.`);
  check(proven || trial.stopped, 'The ball is not proven.');
  check(
    !proven || radius - least <= toleranceFor(least, tracks.flat()),
    `${least} beats ${radius}.`,
  );
  return outcomeOf(ball);
}

function aslant(point: Point, dimension: number): Point {
  if (dimension < 3) return point;
  const [u, v] = PLANES[dimension - 3];
  return u.map((_, axis) => point[0] * u[axis] + point[1] * v[axis]);
}
