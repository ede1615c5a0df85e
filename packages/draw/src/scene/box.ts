import type { Box, Point } from '@tmtb/geom/internal';

export function boxAround([x, y]: Point, half: number): Box {
  return [x - half, y - half, x + half, y + half];
}

export function middleOf([west, south, east, north]: Box): Point {
  return [(west + east) / 2, (south + north) / 2];
}

export function longerSide([west, south, east, north]: Box): number {
  return Math.max(east - west, north - south);
}

export function holds(box: Box, x: number, y: number): boolean {
  return x >= box[0] && x < box[2] && y >= box[1] && y < box[3];
}
