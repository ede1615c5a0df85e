import { badOption, formatCount, inputError, mention, prose } from '@tmtb/core/internal';

const MOST_STEPS = 1e7;

/** Throws unless an option is a number above `least` and at most `most`. */
export function checkRange(name: string, value: number, least: number, most = Infinity): void {
  if (Number.isFinite(value) && value > least && value <= most) return;
  const range = most === Infinity ? `above ${least}` : `above ${least} and at most ${most}`;
  throw badOption(
    prose`${mention(name)} is ${typeof value === 'string' ? `the text "${String(value)}"` : value}; it must be a number ${range}.`,
  );
}

/** Refuses work that would not end in reasonable time, before any of it is done. */
export function checkCount(count: number, limit: number, things: string, remedy: string): void {
  if (count <= limit) return;
  const spell = (value: number): string =>
    value < 1e15
      ? formatCount(Math.ceil(value))
      : `about ${Math.min(value, Number.MAX_VALUE).toExponential(1)}`;
  throw inputError(
    'TOO_LARGE',
    `This would need ${spell(count)} ${things}, and the limit is ${spell(limit)}. ${remedy}, or use the default solver, which is exact.`,
  );
}

/** Refuses to shrink a radius from `tau` to `floor` by a factor that is too near 1. */
export function checkSteps(tau: number, floor: number, gamma: number, remedy: string): void {
  const steps = Math.max(0, Math.log(tau) - Math.log(floor)) / Math.log(gamma);
  checkCount(steps, MOST_STEPS, 'steps to shrink the radius', remedy);
}
