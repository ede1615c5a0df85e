import { approximateBall, ghostsOf, sausageOf, segmentsOf } from '@tmtb/approx';
import type { Ball, Box, Point } from '@tmtb/geom/internal';
import { expose } from 'comlink';
import {
  explain,
  InputError,
  solve,
  voronoiGeoJson,
  type SausageDrawing,
  type SolveOptions,
  type Touch,
} from 'tmtb';
import { nameOf, type Sketch } from './sketch.js';

export interface BallFigure extends Ball {
  /** By track number. */
  readonly touches: Map<number, Touch>;
}

export interface DiagramFigure {
  readonly cells: { track: number; rings: Point[][] }[];
  readonly edges: (readonly Point[])[];
}

const fixesOf = (sketch: Sketch): (readonly Point[])[] => sketch.map(({ fixes }) => fixes);

/** Each takes the tracks that count, of which there must be at least one. */
const figures = {
  ball(sketch: Sketch, options: SolveOptions): BallFigure {
    const bent = options.method === 'lptype' && sketch.find(({ fixes }) => fixes.length > 2);
    // The library would name the track by its position, which is not its name on the board.
    if (bent) {
      throw new InputError(
        `${nameOf(bent.number)} has more than one segment, so the LP-type method does not apply. Start from "Single segments", or from Lemma 2 to see why.`,
      );
    }
    const { center, radius, lowerBound, proven, touches } = explain(fixesOf(sketch), options);
    const numbered = new Map(touches.map((touch, i) => [sketch[i].number, touch]));
    return { center, radius, lowerBound, proven, touches: numbered };
  },

  diagram(sketch: Sketch, bbox: Box): DiagramFigure {
    const figure: DiagramFigure = { cells: [], edges: [] };
    for (const { geometry, properties } of voronoiGeoJson(fixesOf(sketch), { bbox }).features) {
      if (geometry.type === 'LineString') figure.edges.push(geometry.coordinates);
      if (geometry.type === 'Polygon' && properties.kind === 'cell') {
        const { number } = sketch[Number(properties.track)];
        figure.cells.push({ track: number, rings: geometry.coordinates });
      }
    }
    return figure;
  },

  sausage(sketch: Sketch, epsilon: number): Pick<SausageDrawing, 'rings' | 'ghosts'> {
    const { track, tau } = approximateBall(fixesOf(sketch), { epsilon }).sausage;
    const segments = segmentsOf(fixesOf(sketch), track);
    const ghosts = [...ghostsOf(segments, tau, epsilon)].flat().map(({ from, to }) => [from, to]);
    return { rings: sausageOf(segments, tau), ghosts };
  },

  /** The exact radius without each track in turn, by track number. */
  radiiWithout(sketch: Sketch): Map<number, number> {
    const radiusWithout = (i: number): number => solve(fixesOf(sketch.toSpliced(i, 1))).radius;
    return new Map(
      sketch.length > 1 ? sketch.map(({ number }, i) => [number, radiusWithout(i)]) : [],
    );
  },
};

export type Figures = typeof figures;

expose(figures);
