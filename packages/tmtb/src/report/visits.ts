// The visits to every listed site, for data files. They are found only when such a file is written.
import { fieldsOf, type Field, type SiteVisits, type Tables } from '@tmtb/core/internal';
import { visitsOfMembers } from '@tmtb/visits/internal';
import type { ReadPlace } from '../flags/known-places.js';
import { Prepared } from '../prepare/prepared.js';

/** A site's centre has been through the coordinates of the search, which may round it by this share. */
const ROUNDING = 1e-9;

/** Adds the visits to each site that has a radius in `visitRadii`. */
export function withSiteVisits(tables: Tables): Tables {
  const { tracks, touches, sites, visitRadii, unit } = tables;
  if (!visitRadii || !touches.some(({ visits }) => visits)) return tables;
  const prepared = new Prepared(tracks, { geographic: unit === 'm' });
  const balls = visitRadii.map((radius, site) => ({
    center: prepared.fromInput(sites[site].center),
    radius,
  }));
  const first = touches.map(({ visits = [] }) => visits);
  const siteVisits = [first, ...visitsOfMembers(prepared.space, balls.slice(1))]
    .slice(0, balls.length)
    .flatMap((byTrack, site): SiteVisits[] =>
      byTrack.flatMap((visits, track) => (visits.length > 0 ? [{ site, track, visits }] : [])),
    );
  return { ...tables, siteVisits };
}

/** Adds the own columns of the places that became sites. */
export function withPlaceColumns(tables: Tables, places: readonly ReadPlace[]): Tables {
  const names = tables.siteFields.find(({ name }) => name === 'name')?.cells;
  const own = tables.sites.map(({ center }, site) => {
    const slack = ROUNDING * Math.max(...center.map(Math.abs));
    const isSite = (place: ReadPlace): boolean =>
      (place.name ?? null) === (names?.[site] ?? null) &&
      place.center.every((value, axis) => Math.abs(value - center[axis]) <= slack);
    return new Map(Object.entries(places.find(isSite)?.columns ?? {}));
  });
  const placeFields = [...new Set(own.flatMap((columns) => [...columns.keys()]))].flatMap(
    (name): Field[] => {
      const [field] = fieldsOf(own, { own: ['text', (columns) => columns.get(name)] });
      const isName =
        /^name$/i.test(name) && field.cells.every((cell, i) => (cell || null) === names?.[i]);
      return isName ? [] : [{ ...field, name, verbatim: true }];
    },
  );
  if (!places.some(({ columns }) => columns)) return tables;
  // Spreading would work out the fields that are left until a file needs them.
  return Object.defineProperties(
    { placeFields },
    Object.getOwnPropertyDescriptors(tables),
  ) as unknown as Tables;
}
