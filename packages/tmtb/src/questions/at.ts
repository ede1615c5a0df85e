import { badOption, countOf, prose } from '@tmtb/core/internal';
import { isInDegrees, trackCount, type Point } from '@tmtb/geom/internal';
import { checkSkip, Region } from '@tmtb/search/internal';
import { option, type KnownPlace } from '../options/types.js';
import { FILES, parsePointOrFile, repeatable } from '../options/values.js';
import type { Prepared } from '../prepare/prepared.js';
import type { Criterion, Query } from './criterion.js';
import type { Question } from './question.js';

export interface AtOptions {
  /** The centre is one of these points. */
  readonly at?: readonly (readonly number[] | KnownPlace)[];
}

declare module '../options/types.js' {
  interface SolveOptions extends AtOptions {}
}

declare module '../solution.js' {
  interface Findings {
    /** With `at`: the name of the place, if it has one. */
    readonly name?: string;
  }
  interface Explanation {
    /** The places of `at`. */
    readonly known?: KnownPlace[];
  }
}

/** The best of some known places. */
export const at: Question<AtOptions> = {
  options: [
    {
      key: 'at',
      group: 'questions',
      label: 'Known places',
      help: 'judge only this place, or those of a file of points',
      task: 'candidates',
      example: ['--at ponds.csv', 'which of these places fits best?'],
      value: { ...FILES, name: 'x,y|file', parse: repeatable(parsePointOrFile) },
    },
  ],

  pose(prepared, options) {
    if (options.at === undefined) return undefined;
    const known = knownPlaces(prepared, options.at);
    const names = new Map(known.map(({ center, name }) => [prepared.fromInput(center), name]));
    return {
      needsSearch: 'at',
      criterion: (inner) => amongPlaces(inner, [...names.keys()], prepared),
      limits: [
        names.size === 1 ? 'at one known place' : `at one of ${countOf(names.size, 'known place')}`,
      ],
      findings: ({ center }) => (names.get(center) ? { name: names.get(center) } : {}),
      shown: () => ({ known }),
      siteColumn: (sites) => ({ heading: 'name', cells: sites.map(({ name = '' }) => name) }),
    };
  },
};

/** Checks the places, and returns copies of them in the caller's coordinates. */
export function knownPlaces(
  prepared: Prepared,
  given: NonNullable<AtOptions['at']>,
  key: 'at' | 'existing' = 'at',
): KnownPlace[] {
  const list: readonly unknown[] = Array.isArray(given) ? given : [];
  const places = typeof list[0] === 'number' ? [list] : list;
  if (places.length === 0)
    throw badOption(
      prose`${option(key)} has no places. Give a list of points, such as [[10.1, 50.2]].`,
    );
  const { dimension } = prepared.given;
  return places.map((place, i) => {
    const named = (Array.isArray(place) ? { center: place } : (place ?? {})) as Partial<KnownPlace>;
    const center = Array.from(named.center ?? []);
    const which = prose`${option(key)}, place ${i + 1} (${center.join(',')})`;
    if (center.length !== dimension || !center.every(Number.isFinite))
      throw badOption(
        prose`${which}: the tracks have ${dimension} coordinates, so give as many numbers.`,
      );
    if (prepared.geographic && !isInDegrees(center[0], center[1]))
      throw badOption(prose`${which}: this is no place in degrees. Give longitude, then latitude.`);
    return { center, name: named.name };
  });
}

/** Once every place is measured, the least radius among them is proven. */
function amongPlaces(inner: Criterion, all: readonly Point[], { space }: Prepared): Criterion {
  // Each further site asks about the same places again.
  const radii = new Map(all.map((center) => [center, new Map<number, number>()]));
  const radiusAt = (center: Point, skip: number): number => {
    const radius = radii.get(center)?.get(skip) ?? inner.radiusAt(center, skip);
    radii.get(center)?.set(skip, radius);
    return radius;
  };
  const candidates = ({ among = all, besides = [], ...places }: Query): readonly Point[] => {
    const [region, taken] = [new Region(space, places), new Set(besides)];
    return among.filter((center) => !taken.has(center) && region.allows(space.chartAt(center)));
  };
  return {
    ...inner,
    candidates,
    search(query) {
      const { skip = 0 } = query;
      checkSkip(skip, trackCount(space.tracks));
      let [center, radius]: [Point | undefined, number] = [undefined, query.ceiling ?? Infinity];
      const finished = candidates(query).every((place) => {
        if (center && query.shouldStop?.()) return false;
        const needed = radiusAt(place, skip);
        if (needed < radius) [center, radius] = [place, needed];
        query.onProgress?.({ radius, lowerBound: 0 });
        return true;
      });
      const proof = { lowerBound: finished ? radius : 0, proven: finished, constrained: false };
      return { ball: center && { center: center as number[], radius, ...proof }, finished };
    },
  };
}
