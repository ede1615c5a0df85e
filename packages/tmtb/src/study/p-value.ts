/** The customary level of a test. */
export const LEVEL = 0.05;

export function formatP(p: number): string {
  // Rounded up, so that a p just over the level never shows as on it.
  const step = 10 ** (Math.floor(Math.log10(p)) - 1);
  return String(Number((Math.ceil(Number((p / step).toPrecision(9))) * step).toPrecision(2)));
}
