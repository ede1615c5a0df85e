import { RADIANS, type Gauge } from '@tmtb/geom/internal';
import { writeEarthCentered } from './earth-centered.js';
import { FLATTEST, longestArc, longestChord, shortestArc, shortestChord } from './ellipsoid.js';

/** Chords between Earth-centred points. */
export const CHORDS: Gauge = {
  embed: (point, into) => writeEarthCentered(point[0], point[1], 0, into, 0),
  unitLength(axis, { middle, half }) {
    const equatorward = axis === 0 ? Math.max(0, Math.abs(middle[1]) - half[1]) : 0;
    return FLATTEST * RADIANS * Math.cos(equatorward * RADIANS);
  },
  longestChord: (distance) => (distance < Infinity ? longestChord(distance) : Infinity),
  shortestChord,
  shortestDistance: shortestArc,
  longestDistance: longestArc,
};
