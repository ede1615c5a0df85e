import type { Point } from '@tmtb/geom/internal';
import { evenSample, fairShare } from './budget.js';
import { placeOnSheet } from './projection.js';
import type { Line } from './scene.js';
import type { Member } from './subject.js';
import type { Tracer } from './tracer.js';

const BUDGET = 20_000;
/** Where there are more, only those within this many radii of a site are kept. */
const NEAR = 8;

/**
 * Each track's fixes, for close-ups. Its lines will not do, as they leave out fixes, and add points
 * where a leg curves. A track with few fixes keeps them all, so a long leg always shows as one.
 */
export function fixesOf(
  members: readonly Member[],
  tracer: Tracer,
): { fixes: Line[]; notes: string[] } {
  const total = members.reduce(
    (sum, { set, track }) => sum + set.offsets[track + 1] - set.offsets[track],
    0,
  );
  const near = members.map((member) => fixesNear(member, tracer, total > BUDGET ? NEAR : Infinity));
  const share = fairShare(
    near.map(({ length }) => length),
    BUDGET,
  );
  const fixes = members.map((member, i) =>
    tracer.spots(evenSample(near[i], share).map((fix) => pointAt(member, fix))),
  );
  const note = 'Close up, the busiest tracks show only some of their fixes as dots.';
  return { fixes, notes: share < Infinity ? [note] : [] };
}

function fixesNear(member: Member, { projection, focus }: Tracer, radii: number): number[] {
  const { set, track } = member;
  const fixes: number[] = [];
  for (let fix = set.offsets[track]; fix < set.offsets[track + 1]; fix++) {
    if (focus.isNear(placeOnSheet(projection, pointAt(member, fix)), 0, 0, radii)) fixes.push(fix);
  }
  return fixes;
}

function pointAt({ set: { coords, dimension } }: Member, fix: number): Point {
  return [coords[fix * dimension], dimension > 1 ? coords[fix * dimension + 1] : 0];
}
