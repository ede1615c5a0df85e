import { crossingsOf } from './crossings.js';
import { DisjointSets } from './disjoint-sets.js';
import { pointAt, velocityAt } from './exact/quadratic.js';
import { Real } from './exact/real.js';
import { EAST, type Vector } from './exact/vector.js';
import type { HalfEdges } from './half-edges.js';
import { append, countWhile } from './lists.js';
import { SplayTree } from './splay-tree.js';
import type { Link } from './trace.js';

/** An irrational fraction that no symmetry of the input singles out, so that level lines meet no vertex. */
const OFF_CENTER = Real.of(Math.LN2 / 4).sqrt();

/** A stretch of an edge that only rises or only falls. */
interface Slope {
  readonly link: Link;
  readonly rises: boolean;
  /** The half-edge that has the west on its left. */
  readonly west: number;
}

/**
 * Pairs of half-edges that bound one cell, enough to tie every island to the cell around it.
 *
 * A level line sweeps upwards, and stops once on each island. Between two edges in a row it stays
 * in one cell. Where it first meets an island, the next edge to the east is one of the surrounding
 * cell's, or of another island that is tied already or reaches farther east.
 */
export function halvesAcrossCells(halfEdges: HalfEdges): [number, number][] {
  const stops = islandsOf(halfEdges).sort((a, b) => a.y.compare(b.y));
  if (stops.length === 0) return [];
  const [arriving, leaving] = [new Map<number, Slope[]>(), new Map<number, Slope[]>()];
  halfEdges.links.forEach((link, edge) => {
    const heights = heightsOf(link);
    for (let i = 1; i < heights.length; i++) {
      const [from, to] = [heights[i - 1], heights[i]].map((height) =>
        countWhile(stops, ({ y }) => y.compare(height) < 0),
      );
      if (from === to) continue;
      const slope = { link, rises: from < to, west: from < to ? 2 * edge : 2 * edge + 1 };
      append(arriving, Math.min(from, to), slope);
      append(leaving, Math.max(from, to) - 1, slope);
    }
  });

  let stop = stops[0];
  const known = new Map<Slope, Real>();
  const xOf = (slope: Slope): Real => {
    const x =
      known.get(slope) ??
      crossingsOf(slope.link, stop, EAST).filter(({ leftward }) => leftward === slope.rises)[0]
        .point.x;
    known.set(slope, x);
    return x;
  };
  const row = new SplayTree<Slope>((a, b) => (a === b ? 0 : xOf(a).compare(xOf(b))));
  const pairs: [number, number][] = [];
  for (let i = 0; i < stops.length; i++) {
    stop = stops[i];
    known.clear();
    const fresh = arriving.get(i) ?? [];
    for (const slope of fresh) row.add(slope);
    for (const slope of fresh) {
      pairs.push([slope.west ^ 1, row.after(slope)?.west ?? halfEdges.farEastOf(stop)]);
    }
    for (const slope of leaving.get(i) ?? []) row.remove(slope);
  }
  return pairs;
}

/** A point on each connected piece of the diagram that does not reach infinity. */
function islandsOf({ links, next, exits }: HalfEdges): Vector[] {
  const pieces = new DisjointSets(links.length);
  next.forEach((following, half) => pieces.unite(half >> 1, following >> 1));
  const placed = new Set(exits.map(({ half }) => pieces.find(half >> 1)));
  return links.flatMap(({ bisector: { path }, start, end }, link) => {
    if (!start || !end || placed.has(pieces.find(link))) return [];
    if ((path[1].y.sign() || path[2].y.sign()) === 0) return [];
    placed.add(pieces.find(link));
    return [pointAt(path, start.plus(end.minus(start).times(OFF_CENTER)))];
  });
}

/** The heights of a link's start, of where it turns from rising to falling or back, and of its end. */
function heightsOf({ bisector: { path }, start, end, from, to }: Link): Real[] {
  const rise = (t: Real | undefined): number => velocityAt(path, t ?? Real.ZERO).y.sign();
  const farOff = (sense: number): Real =>
    sense === 0 ? path[0].y : sense > 0 ? Real.INFINITY : Real.MINUS_INFINITY;
  const heights = [from?.point.y ?? farOff(-rise(start)), to?.point.y ?? farOff(rise(end))];
  if (rise(start) * rise(end) >= 0) return heights;
  const turn = path[1].y.over(path[2].y.times(Real.TWO)).negated();
  return [heights[0], pointAt(path, turn).y, heights[1]];
}
