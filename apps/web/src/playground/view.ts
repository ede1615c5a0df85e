import { formatLength } from '@tmtb/core/internal';
import { boundsOf, type Box, type Point } from '@tmtb/geom/internal';
import { COLORS, Panel } from '@tmtb/draw/internal';
import type { Sketch } from './sketch.js';

/** A shorter length is rounding error, as the board is some ten units wide, and is shown as 0. */
const NEGLIGIBLE = 1e-9;

const EMPTY_FRAME: Box = [1, 1, 11, 7];
const MARGIN = 1;

/** The part of the plane that the board must show: its preset, and all that was drawn on it. */
export function frameOf(start: Sketch, drawn: Sketch): Box {
  const coords = [...start, ...drawn].flatMap(({ fixes }) => fixes.flat());
  const [left, bottom, right, top] = boundsOf(
    start.length > 0 ? coords : [...EMPTY_FRAME, ...coords],
  );
  return [left - MARGIN, bottom - MARGIN, right + MARGIN, top + MARGIN];
}

/** Between the plane, where y goes up, and the board's pixels, where it goes down. */
export class View extends Panel {
  constructor(wanted: Box, [width, height]: Point) {
    super({ x: 0, y: 0, width, height }, wanted);
  }

  fromPixels([x, y]: Point): Point {
    return [this.box[0] + x / this.scale, this.box[3] - y / this.scale];
  }

  /** As much of a move as keeps all these points on the board, where they can be picked up again. */
  limit(move: Point, points: readonly Point[]): Point {
    const bounds = boundsOf(points.flat());
    return move.map((step, axis) => {
      const least = Math.min(0, this.box[axis] - bounds[axis]);
      const most = Math.max(0, this.box[axis + 2] - bounds[axis + 2]);
      return Math.max(least, Math.min(most, step));
    });
  }

  /** The `d` of an SVG path. A line of one point is drawn as a dot. */
  path(lines: readonly (readonly Point[])[]): string {
    const spell = (point: Point): string =>
      this.toPixels(point)
        .map((value) => value.toFixed(1))
        .join(' ');
    return lines.map((line) => `M${line.map(spell).join('L')}h0`).join('');
  }
}

export function colorOf(track: number): string {
  return COLORS.tracks[track % COLORS.tracks.length];
}

export function describeLength(length: number): string {
  return formatLength(length, 'input', { noise: NEGLIGIBLE, grain: 0 });
}
