import { time } from './measure.js';

const RUNS = 15;

/** The cost of looking at the data once. */
export function onePassMs(xy: Float64Array): number {
  return warmMs(boundingBox, xy);
}

/** The cost of one sine and one cosine for each coordinate. */
export function trigonometryMs(degrees: Float64Array): number {
  return warmMs(sumOfSinesAndCosines, degrees);
}

/** Warmed up on small calls, since a loop that is compiled in mid-run stays three times slower. */
function warmMs(loop: (values: Float64Array) => unknown, values: Float64Array): number {
  for (let i = 0; i < 2000; i++) loop(values.subarray(0, 200));
  // The fastest, since a yardstick that a busy moment slowed would flatter what it measures.
  return time(() => loop(values), RUNS).fastestMs;
}

export function boundingBox(xy: Float64Array): number[] {
  let left = Infinity;
  let bottom = Infinity;
  let right = -Infinity;
  let top = -Infinity;
  for (let i = 0; i < xy.length; i += 2) {
    const x = xy[i];
    const y = xy[i + 1];
    if (x < left) left = x;
    if (x > right) right = x;
    if (y < bottom) bottom = y;
    if (y > top) top = y;
  }
  return [left, bottom, right, top];
}

function sumOfSinesAndCosines(degrees: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < degrees.length; i++) {
    const radians = degrees[i] * (Math.PI / 180);
    sum += Math.sin(radians) + Math.cos(radians);
  }
  return sum;
}
