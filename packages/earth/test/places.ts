import { pointFrom, uniform } from '@tmtb/oracles';
import fc from 'fast-check';

/** Anywhere, with the poles and the 180th meridian well represented. */
export const places = fc.tuple(
  fc.oneof(uniform(-180, 180), fc.constantFrom(180, -180, 0)),
  fc.oneof(uniform(-90, 90), uniform(-90, 90), fc.constantFrom(90, -90, 89.999, 0)),
);

/** From a metre to half way round, evenly over the orders of magnitude, and again over the largest. */
export const lengths = fc.oneof(
  uniform(0, 7.3).map((exponent) => 10 ** exponent),
  uniform(0, 2e7),
);

export const azimuths = uniform(-180, 180);

/** A centre, and a segment at any distance from it. */
export const centerAndSegment = fc
  .tuple(places, azimuths, lengths, azimuths, lengths)
  .map(([center, azimuth, distance, heading, length]) => {
    const from = pointFrom(center, azimuth, distance);
    return { center, segment: [from, pointFrom(from, heading, 0.995 * length)] };
  });
