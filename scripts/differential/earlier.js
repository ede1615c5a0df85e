// Inputs on the Earth that are too long for brute force. Two solvers' bounds must not cross.
import assert from 'node:assert/strict';
import { loadOracles, loadSolver } from './load.js';

/** @import { Functions } from './load.js' */
/** @import { Random } from '../../packages/oracles/src/random.js' */

/** The time limit of both, and a longer one if only the earlier solver finishes within that. */
const [SECONDS, LONGER] = [0.5, 20];
/** Metres. Two ways to measure one geodesic agree to this. */
const ROUNDING = 1e-5;

/**
 * @param {string} commit
 * @param {{ first: number, inputs: number }} seeds
 * @returns {Promise<number>} How many inputs failed.
 */
export async function compareWithEarlier(commit, { first, inputs }) {
  const oracles = await loadOracles();
  const compare = againstEarlier(await loadSolver(), await loadSolver(commit), oracles);
  /** @type {Record<string, number>} */
  const counts = { inputs: 0, failed: 0 };
  /** @param {string} label */
  const count = (label) => void (counts[label] = (counts[label] ?? 0) + 1);
  for (let seed = first; seed < first + inputs; seed++) {
    count('inputs');
    try {
      compare(new oracles.Random(seed), count);
    } catch (error) {
      count('failed');
      console.log(`Seed ${seed}: ${String(error)}`);
    }
    if (counts.inputs % 500 === 0) console.error(JSON.stringify(counts));
  }
  console.table(counts);
  return counts.failed;
}

/**
 * @param {Functions} solver
 * @param {Functions} earlier
 * @param {Functions} oracles
 * @returns {(random: Random, count: (label: string) => void) => void}
 */
function againstEarlier(solver, earlier, { crowd, pack, placedAt, pointFrom }) {
  return (random, count) => {
    const anywhere = [random.uniform(-180, 180), random.uniform(-90, 90)];
    const home = random.pick(anywhere, [0, 90], [30, -89.999], [180, anywhere[1]], [0, 0]);
    const extent = random.pick(30, 3e3, 3e3, 1e5, 1e5, 2e6, random.pick(1e7, 2e7));
    // Whole eighths of a turn and quarters of the extent give ties, and shared meridians.
    const isRegular = random.pick(true, false, false);
    /** @type {(from: number[], metres: number) => number[]} */
    const near = (from, metres) =>
      isRegular
        ? pointFrom(from, 45 * random.whole(0, 7), (metres * random.whole(0, 4)) / 4)
        : pointFrom(from, random.uniform(0, 360), random.uniform(0, metres));
    const part = () => {
      const antipode = [home[0] - 180 * (Math.sign(home[0]) || 1), -home[1]];
      let fix = near(random.whole(0, 200) === 0 ? antipode : home, extent);
      const [fixes, share] = random.pick([3, 1], [60, 0.1], [60, 1e-3], [300, 0.01]);
      return random.list(1, fixes, () => (fix = near(fix, share * extent)));
    };
    // Only tracks that crowd the same ground are screened.
    const isCrowd = extent < 1e7 && random.oneIn(3);
    if (isCrowd) count('in a crowd');
    /** @type {(track: number[][]) => number[][][]} */
    const placed = (track) => [track.map((point) => placedAt(home, extent, point))];
    const tracks = pack(
      isCrowd
        ? crowd(random, 30, 60).map(placed)
        : random.list(2, 5, () => random.list(1, random.pick(1, 3), part)),
    );
    const skip = random.pick(0, random.whole(0, tracks.offsets.length - 3));
    const corners = () => [[0, 1, 2].map(() => near(home, extent))];
    const places = random.pick(
      {},
      {},
      { avoidBalls: [{ center: near(home, extent), radius: random.uniform(0.1, 0.9) * extent }] },
      /** @type {object} */ (
        random.pick({ avoidPolygons: [corners()] }, { withinPolygons: [corners()] })
      ),
    );
    if (skip > 0) count('with a skip');
    if (Object.keys(places).length > 0) count('with a region');

    const request = { ...places, skip, timeLimit: SECONDS };
    const [space, earlierSpace] = [solver.earthSpace(tracks), earlier.earthSpace(tracks)];
    let ball = solver.searchFor(space, request).ball;
    const outcome = earlier.searchFor(earlierSpace, request);
    // Some releases return the ball itself.
    const other = outcome?.center ? outcome : outcome?.ball;
    if (ball && !ball.proven && other?.proven) {
      count('given longer');
      ball = solver.searchFor(space, { ...request, timeLimit: LONGER }).ball;
    }
    assert(!ball === !other, 'Only one of the two found an allowed centre.');
    if (!ball) return count('with no allowed centre');
    if (ball.radius > 5e6) count('with a radius over 5,000 km');
    if (!other.proven) count('unproven by the earlier solver');

    const chart = earlierSpace.chartAt(ball.center);
    const distances = Array.from(tracks.offsets.slice(1), (_, track) => chart.distanceTo(track));
    const needed = distances.sort((a, b) => b - a)[skip];
    assert(Math.abs(ball.radius - needed) <= ROUNDING, `Found ${ball.radius}, not ${needed}.`);
    assert(ball.lowerBound <= other.radius + ROUNDING, `${ball.lowerBound} > ${other.radius}.`);
    assert(other.lowerBound <= ball.radius + ROUNDING, `${ball.radius} < ${other.lowerBound}.`);
    assert(ball.proven || !other.proven, `Only the earlier solver proved ${other.radius}.`);
    if (!ball.proven) return count('unproven by both');
    if (random.whole(0, 3) > 0) return;
    count('with a ceiling');
    const ceiling = other.radius + 2 * space.tolerance(other.radius);
    const sought = { ...request, timeLimit: LONGER, ceiling, firstWillDo: true };
    const below = solver.searchFor(space, sought).ball;
    assert(below, 'No ball is below the ceiling.');
  };
}
