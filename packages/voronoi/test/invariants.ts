import { distanceToTrack, radiusAt } from '@tmtb/oracles';
import { expect } from 'vitest';

const apart = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

export const pointOn = ({ origin, direction, bend }, t) =>
  origin.map((value, axis) => value + t * direction[axis] + t * t * bend[axis]);

export function boundsOf(tracks) {
  const [xs, ys] = [0, 1].map((axis) => tracks.flat().map((fix) => fix[axis]));
  const [left, bottom, right, top] = [
    Math.min(...xs),
    Math.min(...ys),
    Math.max(...xs),
    Math.max(...ys),
  ];
  const size = Math.max(right - left, top - bottom) || 1;
  const largest = Math.max(...[left, bottom, right, top].map(Math.abs));
  return { left, bottom, right, top, size, largest };
}

/** Evenly spread points of a box, none of them special. */
export function spread([left, bottom, right, top], count) {
  return Array.from({ length: count }, (_, i) => [
    left + (right - left) * ((0.1234 + i * 0.7548776662466927) % 1),
    bottom + (top - bottom) * ((0.5678 + i * 0.5698402909980532) % 1),
  ]);
}

/** Everything that must be true of a diagram, checked against plain distances. */
export function checkDiagram(tracks, diagram) {
  const bounds = boundsOf(tracks);
  const faults = [];
  const demand = (holds, what) => holds || faults.push(what);
  const slackAt = ([x, y]) => 1e-13 * (bounds.size + bounds.largest + Math.abs(x) + Math.abs(y));

  /** The point is equally far from its generators, which are nearest of their tracks, and no track is farther. */
  const onDiagram = (point, generators, what) => {
    const radius = radiusAt(point, tracks);
    for (const { track, kind, index } of generators) {
      const piece = tracks[track].slice(index, index + (kind === 'fix' ? 1 : 2));
      for (const distance of [
        distanceToTrack(point, piece),
        distanceToTrack(point, tracks[track]),
      ]) {
        demand(
          Math.abs(distance - radius) <= slackAt(point),
          `${what} is not as far from track ${track} as any`,
        );
      }
    }
    return radius;
  };

  diagram.vertices.forEach(({ point, radius, generators, edges }, v) => {
    const measured = onDiagram(point, generators, `vertex ${v}`);
    demand(Math.abs(measured - radius) <= slackAt(point), `vertex ${v} has the wrong radius`);
    demand(edges.length >= 2, `vertex ${v} is a dead end`);
    demand(
      edges.every((e) => diagram.edges[e].vertices.includes(v)),
      `vertex ${v} lists a strange edge`,
    );
  });

  diagram.edges.forEach((edge, e) => {
    const { range, vertices, generators, cells } = edge;
    const [low, high] = range.map((t) =>
      Number.isFinite(t) ? t : Math.sign(t) * 1e3 * bounds.size,
    );
    for (const t of [0, low / 1000, high / 1000, (low + high) / 2, 0.1 * low + 0.9 * high]) {
      const point = pointOn(edge, t);
      const radius = onDiagram(point, generators, `edge ${e} at ${t}`);
      demand(radius >= edge.radius - slackAt(point), `edge ${e} is lower than at its origin`);
      if (t === 0) demand(radius <= edge.radius + slackAt(point), `edge ${e} has the wrong radius`);
    }
    vertices.forEach((v, end) => {
      demand((v === null) === !Number.isFinite(range[end]), `edge ${e} ends nowhere`);
      if (v === null) return;
      const { point, edges } = diagram.vertices[v];
      const slack = slackAt(point) + slackAt(edge.origin);
      demand(
        edges.includes(e) && apart(pointOn(edge, range[end]), point) <= slack,
        `edge ${e} misses vertex ${v}`,
      );
    });
    demand(
      (edge.shape === 'line') === (Math.hypot(...edge.bend) === 0),
      `edge ${e} has the wrong shape`,
    );
    demand(generators[0].track !== generators[1].track, `edge ${e} divides a track from itself`);
    cells.forEach((c, side) => {
      const { track, boundaries, neighbors } = diagram.cells[c];
      demand(track === generators[side].track, `edge ${e} has a cell of the wrong track`);
      demand(
        boundaries.flat().includes(e) && neighbors.includes(cells[1 - side]),
        `cell ${c} does not know edge ${e}`,
      );
    });
  });

  const anywhere = [0.1, 3, 1000].flatMap((share) => {
    const margin = share * bounds.size;
    return spread(
      [bounds.left - margin, bounds.bottom - margin, bounds.right + margin, bounds.top + margin],
      40,
    );
  });
  const onBoundaries = [
    ...diagram.vertices.slice(-10).map(({ point }) => point),
    ...diagram.edges.slice(-10).map(({ origin }) => origin),
  ];
  for (const point of [...anywhere, ...onBoundaries]) {
    const { track } = diagram.cells[diagram.locate(point)];
    const shortfall = radiusAt(point, tracks) - distanceToTrack(point, tracks[track]);
    demand(shortfall <= slackAt(point), `[${point}] is in a cell of track ${track}`);
  }

  demand(satisfiesEuler(diagram), "Euler's formula fails");
  expect(faults.slice(0, 3)).toEqual([]);
}

/** V - E + F = 1 + C, on the sphere: infinity is one more vertex. */
function satisfiesEuler({ vertices, edges, cells }) {
  const parents = Array.from({ length: vertices.length + 1 }, (_, v) => v);
  const find = (v) => {
    while (parents[v] !== v) v = parents[v] = parents[parents[v]];
    return v;
  };
  for (const edge of edges) {
    const [a, b] = edge.vertices.map((v) => find(v ?? vertices.length));
    parents[a] = b;
  }
  const components = parents.filter((parent, v) => parent === v).length;
  return vertices.length + 1 - edges.length + cells.length === 1 + components;
}
