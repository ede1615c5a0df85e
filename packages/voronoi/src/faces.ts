import { type Box } from '@tmtb/geom/internal';
import { boxOf } from './box.js';
import { crossingsOf } from './crossings.js';
import { DisjointSets } from './disjoint-sets.js';
import type { Real } from './exact/real.js';
import { EAST, type Vector } from './exact/vector.js';
import type { HalfEdges } from './half-edges.js';
import { halvesAcrossCells } from './islands.js';

/** Where a level line meets an edge, and the half-edge that has the line's west on its left. */
interface Hit {
  readonly x: Real;
  readonly west: number;
}

/** The cells: each is a cycle of half-edges, with one more cycle for each of its holes. */
export class Faces {
  /** For each cell, its cycles. */
  readonly cycles: number[][][] = [];
  /** The cell of each half-edge. One more entry stands for infinity, if no edge goes there. */
  readonly cellOf: Uint32Array;
  readonly boxes: readonly Box[];

  constructor(readonly halfEdges: HalfEdges) {
    const { links, next } = halfEdges;
    this.boxes = links.map(boxOf);
    const faces = new DisjointSets(next.length + 1);
    next.forEach((following, half) => faces.unite(half, following));
    for (const [a, b] of halvesAcrossCells(halfEdges)) faces.unite(a, b);

    this.cellOf = new Uint32Array(next.length + 1);
    const seen = new Uint8Array(next.length);
    for (let half = 0; half < next.length; half++) {
      const first = faces.find(half);
      this.cellOf[half] = first === half ? this.cycles.push([]) - 1 : this.cellOf[first];
      const cycle: number[] = [];
      for (let member = half; !seen[member]; member = next[member]) {
        seen[member] = 1;
        cycle.push(member);
      }
      if (cycle.length > 0) this.cycles[this.cellOf[half]].push(cycle);
    }
    if (next.length === 0) this.cycles.push([]);
    this.cellOf[next.length] = this.cellOf[faces.find(next.length)];
  }

  /** The cell of a nudged point: the one before the first edge to its east. */
  cellAt(point: Vector): number {
    let first: Hit | undefined;
    const x = point.x.rounded();
    for (const link of this.linksAtHeight(point)) {
      const [left, , right] = this.boxes[link];
      if (right < x || (first && left > first.x.rounded())) continue;
      for (const hit of this.hitsOf(link, point)) {
        if (hit.x.compare(point.x) > 0 && (!first || hit.x.compare(first.x) < 0)) first = hit;
      }
    }
    return this.cellOf[first?.west ?? this.halfEdges.farEastOf(point)];
  }

  /** The cell that surrounds all edges, if none is unbounded. */
  get outermost(): number | undefined {
    return this.halfEdges.exits.length === 0 ? this.cellOf[this.halfEdges.next.length] : undefined;
  }

  private linksAtHeight(point: Vector): number[] {
    const y = point.y.rounded();
    const links: number[] = [];
    this.boxes.forEach(([, bottom, , top], link) => bottom <= y && y <= top && links.push(link));
    return links;
  }

  private hitsOf(link: number, point: Vector): Hit[] {
    return crossingsOf(this.halfEdges.links[link], point, EAST).map(
      ({ point: { x }, leftward }) => ({
        x,
        west: leftward ? 2 * link : 2 * link + 1,
      }),
    );
  }
}
