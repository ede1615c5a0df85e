import type { Point } from '@tmtb/geom';
import { fairShare } from './budget.js';
import { placeOnSheet } from './projection.js';
import type { Line } from './scene.js';
import type { Member } from '@tmtb/core/internal';
import type { Tracer } from './tracer.js';

const BUDGET = 15_000;

/**
 * Each track's fixes, for close-ups. Its lines will not do, as they leave out fixes, and add points
 * where a leg curves. If there are too many, the busiest tracks keep those nearest to their anchors.
 */
export function fixesOf(
  members: readonly Member[],
  anchors: readonly (readonly Point[])[],
  tracer: Tracer,
): { fixes: Line[]; isWhole: boolean } {
  const sizes = members.map(({ set: { offsets }, track }) => offsets[track + 1] - offsets[track]);
  const share = fairShare(sizes, BUDGET);
  const fixes = members.map((member, i) => {
    const gaps = Float64Array.from({ length: sizes[i] }, (_, fix) => {
      const [x, y] = placeOnSheet(tracer.projection, pointAt(member, fix));
      return anchors[i].reduce(
        (least, at) => Math.min(least, (at[0] - x) ** 2 + (at[1] - y) ** 2),
        Infinity,
      );
    });
    const limit = share < sizes[i] ? gaps.toSorted()[share] : Infinity;
    const kept: Point[] = [];
    // Fixes that tie at the limit fill only the room that the nearer ones leave.
    gaps.forEach((gap, fix) => gap < limit && kept.push(pointAt(member, fix)));
    gaps.forEach(
      (gap, fix) => gap === limit && kept.length < share && kept.push(pointAt(member, fix)),
    );
    return tracer.spots(kept);
  });
  return { fixes, isWhole: share === Infinity };
}

function pointAt({ set: { coords, dimension, offsets }, track }: Member, fix: number): Point {
  const start = (offsets[track] + fix) * dimension;
  return [coords[start], dimension > 1 ? coords[start + 1] : 0];
}
