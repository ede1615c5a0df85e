import { badOption } from '@tmtb/core/internal';
import { distance, interpolate, roundingError, type Point } from '@tmtb/geom/internal';
import { nudged } from '../crossings.js';
import type { Faces } from '../faces.js';
import type { Junction } from '../trace.js';
import type { Units } from '../units.js';
import { clipEdges, isGate, type Gate } from './clip.js';
import { polygonsOf, type Polygon } from './polygons.js';
import { Polyline, untangle } from './polyline.js';
import { ringsOf } from './rings.js';
import { weld } from './weld.js';

/** The least x and y, then the greatest. */
export type BoundingBox = readonly [number, number, number, number];

/** A smooth map between the diagram's plane and other coordinates, such as degrees. */
export interface Projection {
  toPlane(point: Point): Point;
  fromPlane(point: Point): Point;
}

/** Which part of a diagram to draw. */
export interface DrawOptions {
  readonly box: BoundingBox;
  /** If given, the box and the drawing are in its other coordinates. */
  readonly projection?: Projection;
}

/** What lies in the box. The numbers are positions in the diagram's lists, and may repeat. */
export interface Drawing {
  /** Together they tile the box. */
  readonly cells: { cell: number; polygon: Polygon }[];
  readonly edges: { edge: number; points: readonly Point[] }[];
  readonly vertices: { vertex: number; point: Point }[];
}

/** Curves are flattened to within this share of the box's shorter side. */
const SAG = 5e-5;
/** Which counts as at least this share of the longer, so that a thin box takes no endless detail. */
const THINNEST = 1e-4;
/** A projection bends straight lines, so those are drawn in steps: this many to a side. */
const PROJECTED_STEPS = 128;

/** How much larger or smaller than the tracks a box may be. */
const WIDEST_RATIO = 1e15;

const UNPROJECTED: Projection = { toPlane: (point) => point, fromPlane: (point) => point };

export function drawDiagram(faces: Faces, units: Units, options: DrawOptions): Drawing {
  const { box, projection = UNPROJECTED } = options;
  const steps = options.projection ? PROJECTED_STEPS : 1;
  const frame = frameOf(box, steps);
  const inPlane = frame.map((corner) => projection.toPlane(corner));
  const sides = [
    distance(inPlane[0], inPlane[steps]),
    distance(inPlane[steps], inPlane[2 * steps]),
  ];
  const longer = Math.max(...sides);
  if (!(Math.min(...sides) > units.length / WIDEST_RATIO && longer < units.length * WIDEST_RATIO)) {
    throw badOption(
      `The box is ${box.join(',')}, which is out of all proportion to the tracks. Give one nearer their size.`,
    );
  }
  const detail = {
    sag: SAG * Math.max(Math.min(...sides), THINNEST * longer),
    step: options.projection ? longer / steps : Infinity,
  };

  const grain = grainOf(box);
  // An edge that runs along a side of the box must fall outside, or it would leave a sliver.
  const middle = interpolate(inPlane[0], inPlane[2 * steps], 0.5);
  const inset = Math.min(SAG, (4 * grain) / Math.min(box[2] - box[0], box[3] - box[1]));
  const exactFrame = inPlane.map((corner, i) =>
    nudged(units.toWorking(interpolate(corner, middle, inset)), i),
  );

  const place = (point: Point): Point =>
    projection
      .fromPlane(point)
      .map((value, axis) => Math.min(Math.max(value, box[axis]), box[axis + 2]));
  const drawn = (stop: Gate | Junction): Point =>
    isGate(stop)
      ? interpolate(
          frame[stop.side],
          frame[(stop.side + 1) % frame.length],
          stop.fraction.rounded(),
        )
      : place(units.toInput(stop.point));

  const stretches = clipEdges(faces, exactFrame);
  const lines = stretches.map(({ edge, from, to, span }) => {
    const { x, y } = faces.halfEdges.links[edge].bisector.path[2];
    const bow = [x, y].map((bend) => bend.rounded() * span.rounded() ** 2 * units.length);
    const [start, end] = [units.toInput(from.point), units.toInput(to.point)];
    return new Polyline(start, end, bow, [drawn(from), drawn(to)], place, detail);
  });
  untangle(lines);
  const welded = weld(
    lines.map(({ points }) => points),
    grain,
  );

  const rings = ringsOf(faces, stretches, (stretch) => welded[stretch], frame);
  const stops = new Set(stretches.flatMap(({ from, to }) => [from, to]));
  if (![...stops].some(isGate)) {
    const cell = faces.cellAt(exactFrame[0]);
    rings.set(cell, [...(rings.get(cell) ?? []), frame]);
  }
  return {
    cells: [...rings].flatMap(([cell, own]) =>
      polygonsOf(own).map((polygon) => ({ cell, polygon })),
    ),
    edges: stretches
      .map(({ edge }, i) => ({ edge, points: welded[i] }))
      .filter(({ points }) => points.length > 1),
    vertices: [...faces.halfEdges.fans.keys()].flatMap((junction, vertex) =>
      stops.has(junction) ? [{ vertex, point: drawn(junction) }] : [],
    ),
  };
}

/** Points of the drawing that are closer than this may have changed places in rounding. */
function grainOf(box: BoundingBox): number {
  return roundingError(Math.max(...box.map(Math.abs)));
}

/** The box's outline, counterclockwise, with `steps` points to a side. */
function frameOf(box: BoundingBox, steps: number): Point[] {
  const [left, bottom, right, top] = box;
  if (!(box.length === 4 && box.every(Number.isFinite) && left < right && bottom < top)) {
    throw badOption(
      `The box is ${box.join(',')}. Give four numbers: the least x and y, then a greater x and y.`,
    );
  }
  // prettier-ignore
  const corners = [[left, bottom], [right, bottom], [right, top], [left, top]];
  return corners.flatMap((corner, i) =>
    Array.from({ length: steps }, (_, step) =>
      interpolate(corner, corners[(i + 1) % 4], step / steps),
    ),
  );
}
