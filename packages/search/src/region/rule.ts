import type { Chart, Point } from '@tmtb/geom/internal';

/** One condition on where the centre may lie. Points on its boundary count as allowed. */
export interface Rule {
  allows(point: Chart): boolean;
  /** From a forbidden point, a guess at the nearest allowed one, `margin` past the boundary. */
  escape(point: Chart, margin: number): Point | undefined;
  /** What the rule means for the disc of `range` about the chart's centre. */
  survey(chart: Chart, range: number): Survey;
  /** A distance within which some point is allowed, if any is. */
  spreadOf(chart: Chart): number;
}

/** All of a disc is forbidden, or none is, or it is crossed by a boundary with these fences. */
export type Survey = 'forbidden' | 'allowed' | readonly Fence[];

/** A half-space on a chart's map, `normal · offset ≥ least`, that holds a disc's allowed points. */
export interface Fence {
  readonly normal: Point;
  readonly least: number;
}
