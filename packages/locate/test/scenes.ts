// Tracks with a known answer, and plain measures of a map.
import { euclideanSpace, toTrackSet } from '@tmtb/geom';
import { locateSource } from '../src/index.js';

export const many = (length, make) => Array.from({ length }, (_, i) => make(i));
export const sum = (values) => values.reduce((a, b) => a + b, 0);
export const planar = (tracks) => euclideanSpace(toTrackSet(tracks));
export const allCases = (tracks) => ({ isCase: tracks.map(() => true) });
export const alone = (tracks, options) => locateSource(planar(tracks), allCases(tracks), options);

/** A straight track through a point. */
export function through([x, y], angle, half = 600) {
  return many(7, (i) =>
    [Math.cos(angle), Math.sin(angle)].map((d, axis) => [x, y][axis] + (d * half * (i - 3)) / 3),
  );
}
export const star = (center, count = 6, half = 600) =>
  many(count, (i) => through(center, (Math.PI * (i + 0.3)) / count, half));

export function holds({ polygons }, [x, y]) {
  const crossings = polygons.flat().flatMap((ring) =>
    ring.slice(1).filter(([bx, by], i) => {
      const [ax, ay] = ring[i];
      return ay > y !== by > y && x < ax + ((y - ay) / (by - ay)) * (bx - ax);
    }),
  );
  return crossings.length % 2 === 1;
}

export const areaOf = (ring) =>
  sum(ring.slice(1).map(([x, y], i) => ring[i][0] * y - ring[i][1] * x)) / 2;

export function cellsOf({ cell: [width, height], sheets }) {
  return sheets.flatMap(({ west, south, columns, values }) =>
    Array.from(values, (chance, i) => ({
      at: [west + ((i % columns) + 0.5) * width, south + (Math.floor(i / columns) + 0.5) * height],
      chance,
    })),
  );
}

/** Lines at random, of which those within 50 of the source are mostly cases. */
export function outbreak(random, source) {
  const anywhere = () => [0, 1].map(() => 1200 * random() - 600);
  const lines = many(70, () => [anywhere(), Math.PI * random()]);
  const isCase = lines.map(([[x, y], angle]) => {
    const [dx, dy] = source ? [source[0] - x, source[1] - y] : [1e9, 0];
    const [along, off] = [
      dx * Math.cos(angle) + dy * Math.sin(angle),
      dy * Math.cos(angle) - dx * Math.sin(angle),
    ];
    const isNear = Math.hypot(Math.max(0, Math.abs(along) - 600), off) <= 50;
    return random() < (isNear ? 0.8 : source ? 0.02 : 0.15);
  });
  isCase[0] = true;
  return { space: planar(lines.map(([at, angle]) => through(at, angle))), isCase };
}
