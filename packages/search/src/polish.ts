import { descend } from './descend.js';
import { farthestOf, type Farthest } from './objective.js';
import type { Problem } from './problem.js';

/** A descent flattens a segment of each of its tracks at every step, so it begins with few. */
const FIRST_TRACKS = 12;

/**
 * Descends to a local minimum for the tracks that a ball touches. Only a few of them ever bind, so
 * it descends for the farthest few, and doubles their number while another objects.
 */
export function polish(problem: Problem, tracks: readonly number[], start: Farthest): Farthest {
  const missed = new Set(start.skipped);
  const touched = tracks.filter((track) => !missed.has(track));
  const binding = new Set<number>();
  for (let best = start, from = start; ;) {
    const count = Math.max(FIRST_TRACKS, binding.size);
    if (touched.length <= binding.size + count) return descend(problem, touched, best);
    const { track, skipped } = farthestOf(from.chart, { tracks: touched, skip: count - 1 });
    for (const one of [...skipped, track]) binding.add(one);
    const { chart, track: farthest } = descend(problem, [...binding], best);
    from = farthestOf(chart, { tracks: touched, skip: 0, likely: [farthest] });
    if (from.distance < best.distance) best = from;
    if (binding.has(from.track) || problem.isOver()) return best;
  }
}
