import type { Point } from '@tmtb/geom';
import { sum } from 'd3-array';
import { contours } from 'd3-contour';
import type { Ground } from './ground.js';
import type { Posterior, Sheet } from './posterior.js';
import type { Patch, SourceRegion } from './types.js';

/** For each level, the smallest region that holds the source with that chance; and the likeliest point. */
export function regionsOf(
  ground: Ground,
  { sheets, step }: Posterior,
  levels: readonly number[],
): { regions: SourceRegion[]; center: number[] } {
  const thresholds = thresholdsOf(sheets, levels);
  let best = { peak: -1, center: [] as number[] };
  const regions = levels.map((level, i) => {
    const found = sheets.flatMap((sheet) => {
      const { west, south, columns, rows, densities } = sheet;
      const { coordinates } = contours()
        .size([columns, rows])
        .contour(densities as unknown as number[], thresholds[i]);
      const place = ([x, y]: Point): Point =>
        ground.frame.pointAt(west + x * step, south + y * step);
      return coordinates.map((rings) => ({
        // d3 winds its rings for a y that points down.
        polygon: rings.map((ring) => ring.map(place).reverse()),
        ...patchOf(ground, sheet, step, rings),
      }));
    });
    const kept = found
      .filter(({ patch }) => patch.share > 0)
      .sort((a, b) => b.patch.share - a.patch.share);
    for (const { patch, peak } of kept) if (peak > best.peak) best = { peak, center: patch.center };
    // The last cell is inside whole, though only some of it was needed.
    const scale = level / sum(kept, ({ patch }) => patch.share);
    return {
      level,
      size: sum(kept, ({ patch }) => patch.size),
      polygons: kept.map(({ polygon }) => polygon),
      patches: kept.map(({ patch }) => ({ ...patch, share: scale * patch.share })),
    };
  });
  return { regions, center: best.center };
}

/** For each level, a density such that the cells above it hold that much. */
function thresholdsOf(sheets: readonly Sheet[], levels: readonly number[]): number[] {
  const densities = sheets.map((sheet) => sheet.densities.filter((density) => density > 0));
  const all = new Float64Array(sum(densities, ({ length }) => length));
  densities.reduce((at, some) => (all.set(some, at), at + some.length), 0);
  all.sort().reverse();
  // Cells differ in size only across many degrees of latitude, so their densities stand for their chances.
  const total = sum(all);
  return levels.map((level) => {
    let last = 0;
    for (let held = all[0]; held < level * total;) held += all[++last];
    return (all[last] + (all.find((density) => density < all[last]) ?? 0)) / 2;
  });
}

/** @param rings In cells of the sheet, whose middles lie at halves. */
function patchOf(
  ground: Ground,
  sheet: Sheet,
  step: number,
  rings: readonly Point[][],
): { patch: Patch; peak: number } {
  const { west, south, columns, densities } = sheet;
  const { frame } = ground;
  const crossings = new Map<number, number[]>();
  let size = 0;
  for (const ring of rings) {
    for (let i = 1; i < ring.length; i++) {
      const [[ax, ay], [bx, by]] = [ring[i - 1], ring[i]];
      const stretch = frame.stretchAt(south + ((ay + by) / 2) * step);
      size += ((ax + bx) / 2 - rings[0][0][0]) * (ay - by) * stretch * step ** 2;
      for (let row = Math.ceil(Math.min(ay, by) - 0.5); row + 0.5 < Math.max(ay, by); row++) {
        const x = ax + ((row + 0.5 - ay) / (by - ay)) * (bx - ax);
        if (!crossings.get(row)?.push(x)) crossings.set(row, [x]);
      }
    }
  }

  let [share, peak] = [0, 0];
  let center: number[] = [];
  for (const [row, xs] of crossings) {
    const y = south + (row + 0.5) * step;
    xs.sort((a, b) => a - b);
    for (let i = 0; i < xs.length; i += 2) {
      for (let column = Math.ceil(xs[i] - 0.5); column + 0.5 <= xs[i + 1]; column++) {
        const density = densities[row * columns + column];
        share += density * frame.stretchAt(y) * step ** 2;
        if (density <= peak) continue;
        const point = frame.pointAt(west + (column + 0.5) * step, y);
        if (ground.allows(point)) [peak, center] = [density, point];
        else if (center.length === 0) center = point;
      }
    }
  }
  return { patch: { center: frame.wrapped(center), share, size }, peak };
}
