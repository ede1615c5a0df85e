import type { Point } from '@tmtb/geom';
import type { Faces } from '../faces.js';
import { isGate, type Gate, type Stretch } from './clip.js';

/**
 * The boundary rings of each cell that meets an edge inside the frame. A ring follows its cell's
 * edges and, where they leave, follows the frame counterclockwise to the next edge that enters.
 *
 * Walk 2i runs along stretch i, and 2i + 1 against it.
 */
export function ringsOf(
  { halfEdges, cellOf }: Faces,
  stretches: readonly Stretch[],
  pointsOf: (stretch: number) => readonly Point[],
  frame: readonly Point[],
): Map<number, Point[][]> {
  const halfOf = (walk: number): number => 2 * stretches[walk >> 1].edge + (walk & 1);
  const fromVertex = new Map<number, number>();
  const entries: { gate: Gate; walk: number }[] = [];
  for (let walk = 0; walk < 2 * stretches.length; walk++) {
    const start = stretches[walk >> 1][walk & 1 ? 'to' : 'from'];
    if (isGate(start)) entries.push({ gate: start, walk });
    else fromVertex.set(halfOf(walk), walk);
  }
  entries.sort((a, b) => a.gate.side - b.gate.side || a.gate.fraction.compare(b.gate.fraction));

  const detours = new Map<number, { corners: Point[]; walk: number }>();
  entries.forEach(({ gate, walk }, i) => {
    const next = entries[(i + 1) % entries.length];
    const last = next.gate.side + (i + 1 === entries.length ? frame.length : 0);
    const corners = Array.from(
      { length: last - gate.side },
      (_, k) => frame[(gate.side + 1 + k) % frame.length],
    );
    detours.set(walk ^ 1, { corners, walk: next.walk });
  });

  const rings = new Map<number, Point[][]>();
  const seen = new Set<number>();
  for (let first = 0; first < 2 * stretches.length; first++) {
    const pieces: (readonly Point[])[] = [];
    for (let walk = first; !seen.has(walk);) {
      seen.add(walk);
      const detour = detours.get(walk);
      pieces.push(
        walk & 1 ? pointsOf(walk >> 1).toReversed() : pointsOf(walk >> 1),
        detour?.corners ?? [],
      );
      walk = detour?.walk ?? (fromVertex.get(halfEdges.next[halfOf(walk)]) as number);
    }
    const cell = cellOf[halfOf(first)];
    if (pieces.length > 0) rings.set(cell, [...(rings.get(cell) ?? []), pieces.flat()]);
  }
  return rings;
}
