// Measures and checks the trial that is given as JSON, and prints its outcome.
import { solve } from 'tmtb';
import { ruleOutSmaller } from '../checks/rule-out.js';
import { verifyByScan } from '../checks/scan-on-earth.js';
import { verifyOnEarth } from '../checks/verify-on-earth.js';
import { verify } from '../checks/verify.js';
import { moveToEarth } from '../inputs/on-earth.js';
import { onePassMs, peakMegabytes, time, trigonometryMs } from '../measure.js';
import type { Outcome, Trial } from '../trial.js';
import * as realistic from '../inputs/realistic.js';
import * as shapes from '../inputs/shapes.js';

const trial = JSON.parse(process.argv[2]) as Trial;
const { options, planarRadii } = trial;
const geographic = planarRadii !== undefined || trial.shape in realistic;
const shape = { ...shapes, ...realistic }[trial.shape];
const tracks = shape(trial.n, trial.k);
if (geographic) moveToEarth(tracks.coords);

const before = process.memoryUsage.rss() / 1e6;
let peak: number | undefined;
const { ms, firstMs, result } = time(() => {
  const solution = solve(tracks, { ...options, geographic });
  peak ??= peakMegabytes();
  return solution;
}, trial.runs);
const yardstick = geographic ? trigonometryMs : onePassMs;
const yardstickMs = trial.yardstick ? yardstick(tracks.coords) : 0;

const sites = result.sites ?? [result];
if (sites.length !== (options.sites ?? 1)) throw new Error(`Found only ${sites.length} sites.`);
const { radius, lowerBound, reach } = result;
const finished = reach
  ? reach.tracks === reach.atMost && radius <= reach.distance + 0.01
  : radius - lowerBound <= (options.precision ?? 0.01 + 1e-6 * radius);
const hadTimeLeft = ms < 990 * (options.timeLimit ?? Infinity);
if (lowerBound > radius || (!finished && hadTimeLeft)) {
  throw new Error(`The lower bound ${lowerBound} does not prove the radius ${radius}.`);
}

// The move to the Earth overwrote the shape.
const original = planarRadii ? shape(trial.n, trial.k) : tracks;
const skip = reach ? trial.n - reach.tracks : (options.skip ?? 0);
sites.forEach((site, rank) => {
  if (planarRadii) return verifyOnEarth({ tracks: original }, site, planarRadii[rank], skip);
  if (geographic) return verifyByScan(tracks, site, skip);
  const avoid = sites.slice(0, rank).map(({ center }) => center);
  const question = { skip, avoid, apart: result.apart ?? 0 };
  verify(tracks, site, question);
  if (!trial.tooTangled) ruleOutSmaller(tracks, site.radius, question);
});

const outcome: Outcome = {
  ms,
  firstMs,
  yardstickMs,
  inputMegabytes: (tracks.coords.byteLength + tracks.offsets.byteLength) / 1e6,
  extraMegabytes: (peak as number) - before,
  radii: sites.map(({ radius }) => radius),
  apart: result.apart,
  finished,
};
console.log(JSON.stringify(outcome));
