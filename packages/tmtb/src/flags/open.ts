import type { Source } from '@tmtb/io';
import { bundleShapefiles } from '@tmtb/io/internal';

/** How a front end finds the files that a flag names: on the disk, or among those dropped on a page. */
export type Open = (files: readonly string[]) => Source[];

/** A source for each file among a flag's values, and the rest as they are. A Shapefile's parts are one. */
export function openEach<Typed extends object = never>(
  values: readonly (Typed | string)[],
  open: Open,
): ({ source: Source } | { typed: Typed; source?: undefined })[] {
  const opened = values.map((value) => (typeof value === 'string' ? open([value]) : []));
  const bundles = new Map(bundleShapefiles(opened.flat()).map((one) => [one.name, one]));
  return values.flatMap((value, i): ReturnType<typeof openEach<Typed>> => {
    if (typeof value !== 'string') return [{ typed: value }];
    const source = bundles.get(opened[i][0]?.name);
    return source ? [{ source }] : [];
  });
}

export function openFiles(files: readonly string[], open: Open): Source[] {
  return openEach(files, open).flatMap(({ source }) => source ?? []);
}
