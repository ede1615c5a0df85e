/** In one degree. */
export const RADIANS = Math.PI / 180;

/** The whole turns to add to a longitude to bring it within 180 of another. */
export function turnsTowards(meridian: number, longitude: number): number {
  return 360 * Math.round((meridian - longitude) / 360);
}

/** Whether these could be a longitude and a latitude. A missing one could. */
export function isInDegrees(x: number, y: number): boolean {
  return !(Math.abs(x) > 360 || Math.abs(y) > 90);
}
