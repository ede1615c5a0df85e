import type { Box, Point } from '@tmtb/geom/internal';
import type { Line } from './scene.js';

export function boxAround([x, y]: Point, half: number): Box {
  return [x - half, y - half, x + half, y + half];
}

export function middleOf([west, south, east, north]: Box): Point {
  return [(west + east) / 2, (south + north) / 2];
}

export function longerSide([west, south, east, north]: Box): number {
  return Math.max(east - west, north - south);
}

/** The box with as much again on every side, which a reader may pan to. */
export function surroundings(box: Box): Box {
  return boxAround(middleOf(box), 1.5 * longerSide(box));
}

export function holds(box: Box, x: number, y: number): boolean {
  return x >= box[0] && x < box[2] && y >= box[1] && y < box[3];
}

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
