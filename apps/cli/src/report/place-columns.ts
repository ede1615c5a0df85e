import { formatCoordinate, formatDegrees } from '@tmtb/geom/internal';
import type { Answer } from './answer.js';

interface PlaceColumn {
  readonly heading: string;
  readonly cell: (point: readonly number[]) => string;
}

/** One column for each coordinate, with enough digits to place a point well within `radius`. */
export function placeColumns({ ball, reading }: Answer, radius: number): PlaceColumn[] {
  if (!reading.geographic) {
    return ball.center.map((_, axis) => ({
      heading: 'xyz'[axis],
      cell: (point) => formatCoordinate(point[axis], radius),
    }));
  }
  const columns: PlaceColumn[] = [
    { heading: 'latitude', cell: (point) => formatDegrees(point[1], radius) },
    { heading: 'longitude', cell: (point) => formatDegrees(point[0], radius) },
    { heading: 'height (m)', cell: (point) => point[2].toFixed(1) },
  ];
  return columns.slice(0, ball.center.length);
}
