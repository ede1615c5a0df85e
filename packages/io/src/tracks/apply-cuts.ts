import { isShared } from '@tmtb/core/internal';
import type { TrackSet } from '@tmtb/geom/internal';
import type { Span } from './arrange.js';

/** The stretches of a span between its cuts. */
export function stretchesOf(span: Span): Span[] {
  const { coords, dimension, to } = span;
  const stretches: Span[] = [];
  for (let fix = span.from, from = fix; fix <= to; fix++) {
    if (fix < to && !Number.isNaN(coords[fix * dimension])) continue;
    if (fix > from + 1) stretches.push({ ...span, from, to: fix });
    from = fix + 1;
  }
  return stretches;
}

/** Turns cuts into breaks, and leaves out the tracks that have nothing else. It reuses the arrays. */
export function applyCuts(tracks: TrackSet): { tracks: TrackSet; split: string[] } {
  const { coords, dimension, times, ids = [] } = tracks;
  const partStarts = new Set(tracks.breaks);
  const offsets = [0];
  const breaks: number[] = [];
  const filled: string[] = [];
  const split: string[] = [];
  let kept = 0;
  ids.forEach((id, track) => {
    const first = kept;
    let isSplit = false;
    for (let fix = tracks.offsets[track], last = fix; fix < tracks.offsets[track + 1]; fix++) {
      if (Number.isNaN(coords[fix * dimension])) continue;
      const afterCut = kept > first && last !== fix - 1;
      if (afterCut || (kept > first && partStarts.has(fix))) breaks.push(kept);
      isSplit ||= afterCut;
      for (let axis = 0; axis < dimension; axis++) {
        coords[kept * dimension + axis] = coords[fix * dimension + axis];
      }
      if (times) times[kept] = times[fix];
      kept++;
      last = fix;
    }
    if (kept === first) return;
    offsets.push(kept);
    filled.push(id);
    if (isSplit) split.push(id);
  });

  const remaining = {
    coords: shortened(coords, kept * dimension),
    dimension,
    offsets: Uint32Array.from(offsets),
    breaks: breaks.length > 0 ? Uint32Array.from(breaks) : undefined,
    times: times && shortened(times, kept),
    ids: filled,
  };
  return { tracks: remaining, split };
}

/** A plain array is handed over with no padding. A shared one stays where threads can reach it. */
function shortened(values: Float64Array, length: number): Float64Array {
  return isShared(values) ? values.subarray(0, length) : values.slice(0, length);
}
