import { convexRadius, forAll, gridTracks, scatteredTracks, toleranceFor } from '@tmtb/oracles';
import { expect, test } from 'vitest';
import { findBasis } from '../src/index.js';

test.each([scatteredTracks, gridTracks])('nested line searches agree in the plane', (tracksOf) => {
  forAll(tracksOf({ tracks: 10, fixes: 2 }), 500, (tracks) => {
    const basis = findBasis(tracks.map((track) => ({ from: track[0], to: track.at(-1) })));
    const expected = convexRadius(tracks);
    const tolerance = toleranceFor(expected, tracks);
    expect(Math.abs(basis.radius - expected)).toBeLessThanOrEqual(tolerance);
    expect(Math.abs(basis.lowerBound - expected)).toBeLessThanOrEqual(tolerance);
    expect(basis.segments.length).toBeLessThanOrEqual(3);
  });
});
