import { formatCount, type Area } from '@tmtb/core/internal';
import type { Prepared } from '../../prepare/prepared.js';

/** As phrases for a report. */
export function describeArea(
  { polygons, size, farthest, rough }: Area,
  prepared: Prepared,
): string[] {
  const patches = polygons.length > 1 ? [`in ${formatCount(polygons.length)} patches`] : [];
  return [
    `${rough ? 'roughly ' : ''}${formatArea(size, prepared.geographic)} is within reach of all these tracks`,
    ...(rough ? ['too intricate to outline'] : patches),
    `up to ${prepared.describeDistance(farthest)} from the centre (a source may lie outside it: see tmtb locate)`,
  ];
}

export function formatArea(size: number, inMetres: boolean): string {
  const rounded = (value: number): string => {
    const two = Number(value.toPrecision(2));
    return two >= 100 && two < 1e15 ? formatCount(two) : String(two);
  };
  if (!inMetres) return `${rounded(size)} square units`;
  return size >= 1e5 ? `${rounded(size / 1e6)} km²` : `${rounded(size)} m²`;
}
