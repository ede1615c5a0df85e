import { countOf, formatCount } from '@tmtb/geom/internal';

/** How many of the unaffected tracks pass through the ball. */
export interface ControlCounts {
  readonly passing: number;
  readonly tracks: number;
}

export function questionOf(
  skip: number,
  limits: readonly string[],
  controls?: ControlCounts,
): string[] {
  const given = skip > 0 ? [`all but ${countOf(skip, 'track')}`, ...limits] : limits;
  return [
    given.length > 0 && `Given: ${given.join(', ')}`,
    controls &&
      `Controls: ${formatCount(controls.passing)} of ${formatCount(controls.tracks)} pass through the ball too`,
  ].filter((sentence) => typeof sentence === 'string');
}
