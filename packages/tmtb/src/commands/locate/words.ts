// The quantities of a map, to no more digits than they deserve.
import { formatCount, formatDuration } from '@tmtb/core/internal';
import { distance, type Point } from '@tmtb/geom/internal';
import type { Prepared } from '../../prepare/prepared.js';
import type { GroupPresence, Located } from './types.js';

const METRES_PER_DEGREE = 111e3;

/** A model is never certain, so neither 0% nor 100% is shown. */
export function formatShare(share: number): string {
  if (share < 0.005) return 'under 1%';
  return share >= 0.995 ? 'over 99%' : `${Math.round(100 * share)}%`;
}

export function formatLevel(level: number): string {
  return `${Number((100 * level).toPrecision(6))}%`;
}

export function roughLength({ geographic }: Prepared, length: number, digits = 2): string {
  const rounded = (value: number): number => Number(value.toPrecision(digits));
  if (!geographic) return String(rounded(length));
  return rounded(length) >= 1000 ? `${rounded(length / 1000)} km` : `${rounded(length)} m`;
}

/** Each coordinate with its heading. Its last digit stands for a tenth of the inner contour's width, or less. */
export function roughPlace(
  { geographic, projection }: Prepared,
  { contours }: Pick<Located, 'contours'>,
  point: Point,
): [heading: string, value: string][] {
  const width = Math.sqrt(contours.find(({ level }) => level === 0.5)?.size ?? 1);
  const rounded = (value: number, unitLength: number): string => {
    const power = Math.floor(Math.log10(width / unitLength / 5));
    return (Math.round(value / 10 ** power) * 10 ** power + 0).toFixed(
      Math.min(100, Math.max(0, -power)),
    );
  };
  const planar = ([x, y]: Point, unitLength: number): [string, string][] => [
    ['x', rounded(x, unitLength)],
    ['y', rounded(y, unitLength)],
  ];
  if (!geographic) return planar(point, 1);
  const [longitude, latitude] = point;
  // The system's unit may be a metre, a foot or a degree.
  const [here, metreOff] = [0, -Math.sign(latitude || 1) / METRES_PER_DEGREE].map((north) =>
    projection?.fromLonLat(longitude, latitude + north),
  );
  const perMetre = here && metreOff && distance(here, metreOff);
  return [
    ['latitude', rounded(latitude, METRES_PER_DEGREE)],
    ['longitude', rounded(longitude, METRES_PER_DEGREE)],
    ...(here && perMetre ? planar(here, 1 / perMetre) : []),
  ];
}

export function describePresence({ tracks, expected, seconds }: GroupPresence): string[] {
  const count = Math.round(expected);
  return [
    `${count > 0 ? `about ${formatCount(count)}` : 'probably none'} of ${formatCount(tracks)} came within reach of that point`,
    ...(seconds && count > 0 ? [`typically for ${roughDuration(seconds)} in all`] : []),
  ];
}

export function roughDuration(seconds: number): string {
  return formatDuration(Number(seconds.toPrecision(2)));
}
