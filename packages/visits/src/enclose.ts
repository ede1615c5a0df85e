import { norm, roundingError, type Space } from '@tmtb/geom/internal';
import { CenterBox } from './center-box.js';

/**
 * Writes the embedded centre of a ball around some fixes and the legs between them, and returns its
 * radius. It goes by the box of their coordinates, which takes no trigonometry for each fix.
 */
export function encloseFixes(
  { gauge, tracks: { coords, dimension } }: Space,
  first: number,
  last: number,
  center: Float64Array,
): number {
  const [middle, half]: number[][] = [[], []];
  for (let axis = 0; axis < dimension; axis++) {
    let least = Infinity;
    let greatest = -Infinity;
    for (let at = first * dimension + axis; at < (last + 1) * dimension; at += dimension) {
      const value = coords[at];
      if (value < least) least = value;
      if (value > greatest) greatest = value;
    }
    middle.push((least + greatest) / 2);
    half.push((greatest - least) / 2);
  }
  gauge.embed(middle, center);
  const { halfDiagonal } = new CenterBox(gauge, middle, half);
  // A ball of under half the Earth holds the legs between its fixes. A larger one may not.
  const widest = gauge.longestDistance(Infinity);
  const radius = halfDiagonal < widest / 4 ? halfDiagonal : widest;
  return radius + roundingError(radius + norm([...center]));
}
