import { overlaps, type Box } from '@tmtb/geom/internal';
import { boxAround } from '../box.js';
import { crossingsOf, type Crossing } from '../crossings.js';
import type { Real } from '../exact/real.js';
import { cross, difference, dot, type Vector } from '../exact/vector.js';
import type { Faces } from '../faces.js';
import type { Junction, Link } from '../trace.js';

/** Where an edge passes through the frame. */
export interface Gate extends Crossing {
  readonly side: number;
  /** How far along that side, from 0 to 1. */
  readonly fraction: Real;
}

/** A stretch of an edge inside the frame. */
export interface Stretch {
  readonly edge: number;
  readonly from: Gate | Junction;
  readonly to: Gate | Junction;
  /** How far the edge's parameter runs. */
  readonly span: Real;
}

interface FrameSide {
  readonly start: Vector;
  readonly end: Vector;
  readonly box: Box;
}

/** Cuts the edges at a counterclockwise polygon of nudged corners, so that no case is borderline. */
export function clipEdges({ halfEdges, boxes }: Faces, frame: readonly Vector[]): Stretch[] {
  const whole = boxAround(frame);
  const sides = frame.map((start, i) => {
    const end = frame[(i + 1) % frame.length];
    return { start, end, box: boxAround([start, end]) };
  });
  return halfEdges.links.flatMap((link, edge) => {
    if (!overlaps(boxes[edge], whole)) return [];
    const gates = gatesOf(link, boxes[edge], sides);
    // The inside is on the left of each side.
    const startsInside =
      gates.length > 0 ? !gates[0].leftward : link.from && holds(sides, link.from.point);
    const stops = [
      { place: link.from, t: link.start },
      ...gates.map((gate) => ({ place: gate, t: gate.t })),
      { place: link.to, t: link.end },
    ];
    const stretches: Stretch[] = [];
    for (let i = startsInside ? 0 : 1; i + 1 < stops.length; i += 2) {
      // What is inside the frame is not at infinity.
      const [from, to] = stops.slice(i, i + 2) as { place: Gate | Junction; t: Real }[];
      stretches.push({ edge, from: from.place, to: to.place, span: to.t.minus(from.t) });
    }
    return stretches;
  });
}

export function isGate(place: Gate | Junction): place is Gate {
  return 'side' in place;
}

function gatesOf(link: Link, box: Box, sides: readonly FrameSide[]): Gate[] {
  const gates: Gate[] = [];
  for (const [side, { start, end, box: sideBox }] of sides.entries()) {
    if (!overlaps(box, sideBox)) continue;
    const way = difference(end, start);
    for (const crossing of crossingsOf(link, start, way)) {
      const progress = dot(difference(crossing.point, start), way);
      if (progress.sign() < 0 || progress.compare(dot(way, way)) > 0) continue;
      gates.push({ ...crossing, side, fraction: progress.over(dot(way, way)) });
    }
  }
  return gates.sort((a, b) => a.t.compare(b.t));
}

/** By the parity of the sides to the point's east. */
function holds(sides: readonly FrameSide[], point: Vector): boolean {
  let inside = false;
  for (const { start, end } of sides) {
    const rising = end.y.compare(point.y);
    if (start.y.compare(point.y) === rising) continue;
    if (cross(difference(end, start), difference(point, start)).sign() === rising) inside = !inside;
  }
  return inside;
}
