import type { Feature } from './feature.js';
import { cutAcross, type Cut, type Tile } from './tile.js';

/** The sine of the greatest angle between sides that count as running one way. */
const ALIGNED = 0.05;

/**
 * If most of the sides run one way, as on a straight road, a cut across them that halves the
 * features. Their strips are long and thin, and squares would need quadratically many tiles.
 */
export function cutAcrossRoad({ face }: Tile, features: readonly Feature[]): Cut | undefined {
  const sides = features.filter((feature) => feature.kind === 'segment');
  if (sides.length === 0) return undefined;
  const { dx, dy } = sides[sides.length >> 1];
  const slack = ALIGNED ** 2 * (dx * dx + dy * dy);
  const aligned = sides.filter(
    (side) => (side.dx * dy - side.dy * dx) ** 2 <= slack * (side.dx ** 2 + side.dy ** 2),
  );
  if (2 * aligned.length <= sides.length) return undefined;

  // Between two fixes rather than through one, which both parts would have to keep.
  const fixes = features.filter((feature) => feature.kind === 'fix');
  const places = [...new Set(fixes.map(({ x, y }) => x * dx + y * dy))].sort((a, b) => a - b);
  if (places.length < 2) return undefined;
  const half = places.length >> 1;
  const share = (places[half - 1] + places[half]) / 2 / (dx * dx + dy * dy);
  const cut = cutAcross(face, share * dx, share * dy, dx, dy);
  return cut.every(Number.isFinite) ? cut : undefined;
}
