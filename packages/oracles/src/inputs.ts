import fc from 'fast-check';

export interface Shape {
  readonly tracks: number;
  readonly fixes: number;
  readonly dimension?: number;
}

/**
 * Checks a property on the same `runs` inputs every time. An input that `fc.pre` turns down is not
 * one of them, and the check fails if too few pass it.
 */
export function forAll<T>(inputs: fc.Arbitrary<T>, runs: number, check: (input: T) => void): void {
  fc.assert(
    fc.property(inputs, (input) => void check(input)),
    { seed: 2025, numRuns: runs },
  );
}

/** Evenly spread numbers. fast-check's own doubles crowd around zero. */
export function uniform(low: number, high: number): fc.Arbitrary<number> {
  return fc
    .noBias(fc.integer({ min: 0, max: 2 ** 30 }))
    .map((step) => low + ((high - low) * step) / 2 ** 30);
}

/** Up to `tracks` tracks of up to `fixes` fixes, anywhere in a box. */
export function scatteredTracks(shape: Shape): fc.Arbitrary<number[][][]> {
  return tracksOf(uniform(-100, 100), shape);
}

/** The same on a small grid, where overlaps, ties, repeats and parallels are the rule. */
export function gridTracks(shape: Shape): fc.Arbitrary<number[][][]> {
  return tracksOf(fc.integer({ min: 0, max: 5 }), shape);
}

function tracksOf(
  coordinate: fc.Arbitrary<number>,
  { tracks, fixes, dimension = 2 }: Shape,
): fc.Arbitrary<number[][][]> {
  const point = fc.array(coordinate, { minLength: dimension, maxLength: dimension });
  const track = fc.array(point, { minLength: 1, maxLength: fixes, size: 'max' });
  return fc.array(track, { minLength: 1, maxLength: tracks, size: 'max' });
}

export function range<T>(length: number, make: (index: number) => T): T[] {
  return Array.from({ length }, (_, index) => make(index));
}

/**
 * Two or more walks in a box, as parts of fixes that end with a time in whole seconds. They are
 * sampled unevenly, and now and then they rest, break off, or repeat a time.
 */
export function timedWalks({ tracks, fixes, dimension = 2 }: Shape): fc.Arbitrary<number[][][][]> {
  const step = fc.tuple(
    fc.array(uniform(-100, 100), { minLength: dimension, maxLength: dimension }),
    fc.noBias(fc.integer({ min: 0, max: 20 })),
    uniform(0, 1),
  );
  const track = fc
    .array(step, { minLength: fixes >> 1, maxLength: fixes, size: 'max' })
    .map((steps) => {
      const parts: number[][][] = [];
      let [at, time] = [steps[0][0], 0];
      for (const [towards, seconds, chance] of steps) {
        if (parts.length === 0 || chance < 0.04) parts.push([]);
        if (chance < 0.85) at = at.map((value, axis) => 0.7 * value + 0.3 * towards[axis]);
        parts[parts.length - 1].push([...at, (time += seconds)]);
      }
      return parts;
    });
  return fc.noBias(fc.array(track, { minLength: 2, maxLength: tracks, size: 'max' }));
}
