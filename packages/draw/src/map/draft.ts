import type { Point } from '@tmtb/geom';
import { PENS } from '../look/pens.js';
import type { Shape } from '../look/shapes.js';
import { placeOnSheet, type Projection } from '../scene/projection.js';
import { circleOnSheet } from '../scene/tracer.js';

/** What a user is drawing, in the coordinates of the tracks. */
export interface Draft {
  readonly points?: readonly Point[];
  /** The corners of each area, so far. */
  readonly areas?: readonly (readonly Point[])[];
  readonly circles?: readonly { readonly center: Point; readonly radius: number }[];
}

export function draftShapes(draft: Draft, projection: Projection): Shape[] {
  const { points = [], areas = [], circles = [] } = draft;
  const place = (point: Point): number[] => placeOnSheet(projection, point);
  const rings = [
    ...areas.filter((corners) => corners.length > 1).map((corners) => corners.flatMap(place)),
    ...circles.map(({ center, radius }) => circleOnSheet(projection, center, radius).ring),
  ];
  return [
    ...rings.map((ring): Shape => ({ kind: 'area', lines: [ring], pen: PENS.draft })),
    { kind: 'dots', lines: [...points, ...areas.flat()].map(place), pen: PENS.corner },
  ];
}
