import { badOption } from '@tmtb/core/internal';
import { toTrackSet, type PackedTracks, type Point, type TrackLists } from '@tmtb/geom/internal';
import { arcsOf } from './arcs.js';
import { nudged } from './crossings.js';
import { describeCells, describeEdges, describeVertices } from './describe.js';
import { drawDiagram, type Drawing, type DrawOptions } from './draw/drawing.js';
import { Faces } from './faces.js';
import { tracksOf } from './feature.js';
import { HalfEdges } from './half-edges.js';
import { checkTracks } from './limits.js';
import { soleOwnerOf } from './sole-owner.js';
import { linksOf } from './trace.js';
import type { Cell, Edge, Vertex } from './types.js';
import { Units } from './units.js';

/** Vertices, edges and cells name one another by their positions in these lists. */
export interface Diagram {
  readonly vertices: readonly Vertex[];
  readonly edges: readonly Edge[];
  readonly cells: readonly Cell[];
  /** The position of the cell that holds a point. On a boundary, of one that touches it. */
  locate(point: Point): number;
  /** The diagram within a box, as polygons and polylines. */
  draw(options: DrawOptions): Drawing;
}

/**
 * The farthest-trajectory Voronoi diagram of planar tracks (the paper's section 4). Where tracks
 * are equally far over a whole area, the earliest owns it.
 *
 * @example
 * const diagram = farthestDiagram([[[0, 0], [10, 0]], [[5, 4]]]);
 * diagram.cells[diagram.locate([5, 9])].track; // 0
 */
export function farthestDiagram(input: TrackLists | PackedTracks): Diagram {
  const set = toTrackSet(input);
  checkTracks(set);
  const units = new Units(set);
  const tracks = tracksOf(set, units);
  const faces = new Faces(new HalfEdges(linksOf(arcsOf(tracks))));
  return {
    vertices: describeVertices(faces, units),
    edges: describeEdges(faces, units),
    cells: describeCells(faces, () => soleOwnerOf(tracks)),
    locate(point) {
      if (point.length !== 2 || !point.every(Number.isFinite)) {
        throw badOption(`Cannot locate [${point.join(', ')}]. Give a finite x and y.`);
      }
      return faces.cellAt(nudged(units.toWorking(point), 0));
    },
    draw: (options) => drawDiagram(faces, units, options),
  };
}
