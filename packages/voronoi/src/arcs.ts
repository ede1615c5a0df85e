import { bisectorOf, parameterAt, type Bisector } from './bisector.js';
import { Real } from './exact/real.js';
import type { Vector } from './exact/vector.js';
import type { Feature, Track } from './feature.js';
import { Filter } from './filter/filter.js';
import { framesOf } from './frame.js';
import { append } from './lists.js';
import { bordersOf } from './region/borders.js';
import { Lines } from './region/lines.js';
import type { Border } from './region/region.js';

/** A stretch of a bisector that divides two cells. An end that is missing is at infinity. */
export interface Arc {
  readonly bisector: Bisector;
  readonly start: Real | undefined;
  readonly end: Real | undefined;
  readonly from: Vector | undefined;
  readonly to: Vector | undefined;
  readonly left: Feature;
  readonly right: Feature;
}

/**
 * All the diagram's arcs, a feature at a time. Each is found once, from the side of the later of
 * its two tracks. That track is strictly the farther there, even if the earlier owns its own side
 * only by a tie.
 */
export function* arcsOf(tracks: readonly Track[]): Generator<Arc> {
  const filter = new Filter(tracks);
  const lines = new Lines();
  for (const { fixes, segments } of tracks.slice(1)) {
    for (const feature of [...fixes, ...segments.flatMap(({ sides }) => sides)]) {
      const borders = new Map<Feature, Border[]>();
      for (const frame of framesOf(feature)) {
        for (const border of bordersOf(frame, filter.windowsOf(frame), lines)) {
          append(borders, border.rival, border);
        }
      }
      for (const [rival, shared] of borders) {
        const bisector = bisectorOf(rival, feature);
        yield* shared.map((border) => arcOf(bisector, border)).sort(compareStarts);
      }
    }
  }
}

function arcOf(bisector: Bisector, { from, to }: Border): Arc {
  const [rival, own] = bisector.generators;
  const [start, end] = [from, to].map((point) => point && parameterAt(bisector, point));
  // Two kinds can be endless. That of two fixes has the cell of `own` on its left. A ray runs outwards.
  const isForward = start && end ? start.compare(end) < 0 : rival.kind === 'fix' || !end;
  return isForward
    ? { bisector, start, end, from, to, left: own, right: rival }
    : { bisector, start: end, end: start, from: to, to: from, left: rival, right: own };
}

function compareStarts(a: Arc, b: Arc): number {
  return (a.start ?? Real.MINUS_INFINITY).compare(b.start ?? Real.MINUS_INFINITY);
}
