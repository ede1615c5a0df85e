import { squaredRadiusAt } from './bisector.js';
import { pointAt, velocityAt } from './exact/quadratic.js';
import { Real } from './exact/real.js';
import { dot, scaled, type Vector } from './exact/vector.js';
import type { Faces } from './faces.js';
import type { Feature } from './feature.js';
import type { Junction, Link } from './trace.js';
import type { Cell, Edge, Generator, Vertex } from './types.js';
import type { Units } from './units.js';

// From exact geometry to the plain numbers that callers see, each rounded once.

export function describeVertices({ halfEdges: { fans, links } }: Faces, units: Units): Vertex[] {
  return [...fans].map(([{ point }, fan]) => {
    const { bisector, start, end } = links[fan[0] >> 1];
    const edges = fan.map((half) => half >> 1);
    const features = edges.flatMap((edge) => links[edge].bisector.generators);
    // The two sides of a segment are one generator.
    const distinct = new Map(
      features.map((f) => [`${f.track} ${f.kind} ${f.index}`, generatorOf(f)]),
    );
    return {
      point: units.toInput(point),
      radius: lengthOf(squaredRadiusAt(bisector, (fan[0] & 1 ? end : start) as Real), units),
      generators: [...distinct.values()],
      edges,
    };
  });
}

export function describeEdges({ halfEdges: { fans, links }, cellOf }: Faces, units: Units): Edge[] {
  const numbers = new Map([...fans.keys()].map((junction, i) => [junction, i]));
  const numberOf = (junction?: Junction): number | null =>
    (junction && numbers.get(junction)) ?? null;
  return links.map((link, i) => {
    const { bisector, start, end } = link;
    const lowest = lowestOn(link);
    const velocity = velocityAt(bisector.path, lowest);
    const speedSquared = dot(velocity, velocity);
    const speed = lengthOf(speedSquared, units);
    const distanceTo = (t: Real): number => t.minus(lowest).rounded() * speed;
    return {
      shape: bisector.shape,
      origin: units.toInput(pointAt(bisector.path, lowest)),
      radius: lengthOf(squaredRadiusAt(bisector, lowest), units),
      direction: roundedTimes(velocity, units.length / speed),
      bend: roundedTimes(scaled(bisector.path[2], Real.ONE.over(speedSquared)), 1 / units.length),
      range: [start ? distanceTo(start) : -Infinity, end ? distanceTo(end) : Infinity],
      vertices: [numberOf(link.from), numberOf(link.to)],
      cells: [cellOf[2 * i], cellOf[2 * i + 1]],
      generators: [generatorOf(link.left), generatorOf(link.right)],
    };
  });
}

/** @param onlyTrack The track that is farthest everywhere, if there are no edges. */
export function describeCells(faces: Faces, onlyTrack: () => number): Cell[] {
  const { halfEdges, cellOf } = faces;
  const unbounded = new Set([faces.outermost, ...halfEdges.exits.map(({ half }) => cellOf[half])]);
  return faces.cycles.map((cycles, cell) => ({
    track: cycles.length > 0 ? halfEdges.trackOf(cycles[0][0]) : onlyTrack(),
    boundaries: cycles.map((cycle) => cycle.map((half) => half >> 1)),
    neighbors: [...new Set(cycles.flat().map((half) => cellOf[half ^ 1]))],
    bounded: !unbounded.has(cell),
  }));
}

/**
 * Where an edge is nearest to its generators: at their own best point if that is on the edge, and
 * else at an end. Off the edge a third track is farther, so that point would promise too much.
 */
function lowestOn({ bisector, start, end }: Link): Real {
  const { apex, radius } = bisector;
  if (!apex) return (radius && radius[1].sign() < 0 ? end : start) as Real;
  return start && apex.compare(start) <= 0 ? start : end && apex.compare(end) >= 0 ? end : apex;
}

function generatorOf({ track, kind, index }: Feature): Generator {
  return { track, kind, index };
}

function lengthOf(squared: Real, units: Units): number {
  return Math.sqrt(squared.rounded()) * units.length;
}

function roundedTimes({ x, y }: Vector, factor: number): number[] {
  return [x.rounded() * factor, y.rounded() * factor];
}
