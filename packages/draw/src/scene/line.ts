import type { Line } from './scene.js';

/** From x, y to the segment between two points of a line. It allocates nothing. */
export function gapBetween(line: Line, from: number, to: number, x: number, y: number): number {
  const stepX = line[2 * to] - line[2 * from];
  const stepY = line[2 * to + 1] - line[2 * from + 1];
  const offX = x - line[2 * from];
  const offY = y - line[2 * from + 1];
  const along = (offX * stepX + offY * stepY) / (stepX * stepX + stepY * stepY);
  const fraction = along > 0 ? Math.min(1, along) : 0;
  return Math.sqrt((offX - fraction * stepX) ** 2 + (offY - fraction * stepY) ** 2);
}

export function pointsOf(line: Line): [number, number][] {
  return Array.from({ length: line.length / 2 }, (_, i) => [line[2 * i], line[2 * i + 1]]);
}
