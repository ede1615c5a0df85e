import { add, distance, interpolate, type Point } from '@tmtb/geom/internal';

export interface Track {
  /** Its name and colour go by this, so that they stay when other tracks go. */
  readonly number: number;
  readonly fixes: readonly Point[];
  /** A track that is taken out stays on the board, but the ball need not touch it. */
  readonly takenOut?: boolean;
}

/** The tracks on the board. Every edit returns a new one. */
export type Sketch = readonly Track[];

/** A whole track, by its number, or one of its fixes. */
export interface Handle {
  readonly track: number;
  readonly fix?: number;
}

export function nameOf(number: number): string {
  return `T${number}`;
}

export function nextNumber(sketch: Sketch): number {
  return Math.max(-1, ...sketch.map(({ number }) => number)) + 1;
}

export function fixesAt(sketch: Sketch, { track, fix }: Handle): Point[] {
  const fixes = sketch.find(({ number }) => number === track)?.fixes ?? [];
  return fixes.filter((_, i) => (fix ?? i) === i);
}

export function moved(sketch: Sketch, { track, fix }: Handle, by: Point): Sketch {
  return withFixes(sketch, track, (fixes) =>
    fixes.map((point, i) => ((fix ?? i) === i ? add(point, by) : point)),
  );
}

export function without(sketch: Sketch, { track, fix }: Handle): Sketch {
  return withFixes(sketch, track, (fixes) => fixes.filter((_, i) => (fix ?? i) !== i));
}

/** Adds a fix to the end of a track, or begins that track. */
export function extended(sketch: Sketch, track: number, point: Point): Sketch {
  return sketch.some(({ number }) => number === track)
    ? withFixes(sketch, track, (fixes) => [...fixes, point])
    : [...sketch, { number: track, fixes: [point] }];
}

/** Halves the segment at a fix, or a track's longest. A lone fix gets a second one beside it. */
export function subdivided(sketch: Sketch, { track, fix }: Handle): Sketch {
  return withFixes(sketch, track, (fixes) => {
    if (fixes.length === 1) return [fixes[0], add(fixes[0], [1, 0])];
    const lengths = fixes.slice(1).map((end, i) => distance(fixes[i], end));
    const start = Math.min(fix ?? lengths.indexOf(Math.max(...lengths)), fixes.length - 2);
    return fixes.toSpliced(start + 1, 0, interpolate(fixes[start], fixes[start + 1], 0.5));
  });
}

export function toggled(sketch: Sketch, number: number): Sketch {
  return sketch.map((track) =>
    track.number === number ? { ...track, takenOut: !track.takenOut } : track,
  );
}

function withFixes(
  sketch: Sketch,
  number: number,
  edit: (fixes: readonly Point[]) => readonly Point[],
): Sketch {
  return sketch
    .map((track) => (track.number === number ? { ...track, fixes: edit(track.fixes) } : track))
    .filter(({ fixes }) => fixes.length > 0);
}
