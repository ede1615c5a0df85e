import { pointFrom, range, uniform } from '@tmtb/oracles';
import fc from 'fast-check';

export const HOUR = 3_600_000;

/** Packs tracks of `[x, y, hour]` fixes, named by their keys. */
export function timed(tracks: Record<string, number[][]>) {
  const lists = Object.values(tracks);
  const fixes = lists.flat();
  return {
    dimension: 2,
    coords: fixes.flatMap(([x, y]) => [x, y]),
    times: fixes.map(([, , hour]) => hour * HOUR),
    offsets: range(lists.length + 1, (track) => lists.slice(0, track).flat().length),
    ids: Object.keys(tracks),
  };
}

/** Lays metres east and north of a place on the Earth. */
export const layAt =
  (origin) =>
  ([x, y]) =>
    pointFrom(origin, (Math.atan2(x, y) * 180) / Math.PI, Math.hypot(x, y));

/** The plane, and the places on the Earth that are hardest for longitudes. */
export const SPACES = [
  { name: 'in the plane', geographic: false, lay: (point) => point },
  { name: 'on the 180th meridian', geographic: true, lay: layAt([180, -17]) },
  { name: 'at the North Pole', geographic: true, lay: layAt([20, 89.999]) },
];

/**
 * Walks with steps of up to 100 that each pass within `spread` of every source in turn, and
 * roam far between them.
 */
export function visitors(count: number, sources: { at: number[]; spread: number }[], seed: number) {
  const random = fc.sample(uniform(-1, 1), { seed, numRuns: count * sources.length * 82 });
  const next = () => random.pop();
  const excursion = (start) => {
    const heading = Math.PI * next();
    const fixes = [start];
    for (let step = 1; step < 20; step++) {
      const [x, y] = fixes[step - 1];
      fixes.push([x + 50 * (Math.cos(heading) + next()), y + 50 * (Math.sin(heading) + next())]);
    }
    return fixes;
  };
  return range(count, (track) =>
    sources.flatMap(({ at: [x, y], spread }) => {
      const angle = (2 * Math.PI * track) / count;
      const visit = [x + spread * Math.cos(angle), y + spread * Math.sin(angle)];
      return [...excursion(visit).reverse(), ...excursion(visit).slice(1)];
    }),
  );
}
