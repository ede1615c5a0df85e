import type { Real } from '../exact/real.js';
import type { Vector } from '../exact/vector.js';
import type { Feature, Segment } from '../feature.js';
import { below, clipped, lowerOf, pieceOf, upperOf, type Envelope } from './envelope.js';
import { MET, UNMET, type View } from './view.js';

/** A batch has one item for this many pieces of the envelope that it is merged into. */
const PIECES_PER_ITEM = 8;

/**
 * Where a feature is the nearest of its track, and its track the farthest: the discs that have met
 * every other track, and not yet their own.
 */
export interface Region {
  /** The upper envelope of the other tracks' lower envelopes, where it is below the ceiling. */
  readonly floor: Envelope;
  /** The lower envelope of the feature's own track. */
  readonly ceiling: Envelope;
}

/** A stretch of a region's outline, with the region on its left. A missing end is at infinity. */
export interface Border {
  /** On the region's side, the nearest feature of the track that owns the other side. */
  readonly rival: Feature;
  readonly from: Vector | undefined;
  readonly to: Vector | undefined;
}

/** @param others The segments of each other track. */
export function regionOf(
  view: View,
  own: readonly Segment[],
  others: readonly (readonly Segment[])[],
  from: Real,
  to: Real,
): Region {
  const horizon = [pieceOf({ ...UNMET, curve: view.horizon }, from, to)];
  const ceiling = nearestOf(view, horizon, own);
  let floor = below(view, [pieceOf(MET, from, to)], ceiling);
  // Most features have no region, and a few tracks show it.
  for (let done = 0; done < others.length && floor.length > 0;) {
    const batch = batchOf(others, done, floor.length + ceiling.length);
    const [{ start }, { end }] = [floor[0], floor[floor.length - 1]];
    const envelopes = batch.map((segments) =>
      nearestOf(view, clipped(view.profileOf(segments[0]), start, end), segments.slice(1)),
    );
    const raised = upperOf(view, floor, merged(view, upperOf, envelopes));
    const isSame =
      raised.length === floor.length &&
      raised.every(({ curve, end }, i) => curve === floor[i].curve && end === floor[i].end);
    floor = isSame ? raised : below(view, raised, ceiling);
    done += batch.length;
    view.tidy();
  }
  return { floor, ceiling };
}

/** Lowers an envelope that has no gaps to that of some segments. */
function nearestOf(view: View, envelope: Envelope, segments: readonly Segment[]): Envelope {
  const [{ start }, { end }] = [envelope[0], envelope[envelope.length - 1]];
  for (let done = 0; done < segments.length;) {
    const batch = batchOf(segments, done, envelope.length);
    const profiles = batch.map((segment) => clipped(view.profileOf(segment), start, end));
    envelope = lowerOf(view, envelope, merged(view, lowerOf, profiles));
    done += batch.length;
  }
  return envelope;
}

/**
 * A small envelope takes items one at a time, which is quickest, since few of them change it. A
 * large one takes enough of them to pay for the pass over it, which keeps the whole to m log m.
 */
function batchOf<T>(items: readonly T[], done: number, pieces: number): T[] {
  return items.slice(done, done + Math.ceil(pieces / PIECES_PER_ITEM));
}

/** By divide and conquer. */
function merged(view: View, merge: typeof lowerOf, envelopes: readonly Envelope[]): Envelope {
  if (envelopes.length === 1) return envelopes[0];
  const half = envelopes.length >> 1;
  const first = merged(view, merge, envelopes.slice(0, half));
  return merge(view, first, merged(view, merge, envelopes.slice(half)));
}
