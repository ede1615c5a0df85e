import { InputError } from '@tmtb/geom';

/** Throws unless an option is a number above `least` and at most `most`. */
export function checkRange(name: string, value: number, least: number, most = Infinity): void {
  if (Number.isFinite(value) && value > least && value <= most) return;
  const range = most === Infinity ? `above ${least}` : `above ${least} and at most ${most}`;
  throw new InputError(`${name} is ${value}; it must be a number ${range}.`);
}

/** Refuses work that would not end in reasonable time, before any of it is done. */
export function checkCount(count: number, limit: number, things: string, remedy: string): void {
  if (count <= limit) return;
  const spell = (value: number): string =>
    value < 1e15 ? Math.ceil(value).toLocaleString('en-US') : value.toExponential(1);
  throw new InputError(
    `This would need ${spell(count)} ${things}, and the limit is ${spell(limit)}. ${remedy}, or use the default solver, which is exact.`,
  );
}
