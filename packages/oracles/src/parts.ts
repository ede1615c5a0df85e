import { convexRadius, gapBetween, type Track } from './brute-force.js';

/** A choice that can gain less than this share is not completed. On a grid, most choices tie. */
const TIE = 1e-14;

/**
 * The smallest radius for all tracks but `skip`, where each track is a list of parts. It tries
 * every choice of a segment or a skip for each track. No ball is narrower than the gap between two
 * of its segments, so the choices are taken by their widest gap, until that rules out the rest.
 */
export function bruteForceParts(tracks: readonly (readonly Track[])[], skip: number): number {
  const options = tracks.map((parts) => parts.flatMap(segmentsOf));
  const all = options.flat();
  const gaps = new Map(all.map((a, i) => [a, all.slice(0, i).map((b) => gapBetween(a, b))]));
  const choices: { chosen: Track[]; atLeast: number }[] = [];
  const choose = (track: number, chosen: Track[], atLeast: number): void => {
    if (track === tracks.length) return void choices.push({ chosen, atLeast });
    if (track - chosen.length < skip) choose(track + 1, chosen, atLeast);
    if (chosen.length === tracks.length - skip) return;
    for (const segment of options[track]) {
      const apart = chosen.map((other) => (gaps.get(segment) as number[])[all.indexOf(other)]);
      choose(track + 1, [...chosen, segment], Math.max(atLeast, Math.max(...apart) / 2));
    }
  };
  choose(0, [], 0);

  const size = Math.max(...all.flat(2).map(Math.abs));
  let best = Infinity;
  for (const { chosen, atLeast } of choices.sort((a, b) => a.atLeast - b.atLeast)) {
    if (atLeast >= best - TIE * size) break;
    best = Math.min(best, chosen.length <= 2 ? atLeast : convexRadius(chosen));
  }
  return best;
}

export function segmentsOf(part: Track): Track[] {
  return part.length === 1 ? [[part[0], part[0]]] : part.slice(1).map((end, i) => [part[i], end]);
}
