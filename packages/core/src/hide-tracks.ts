// An answer that can be passed on: its sites and areas, with no track, fix, id or time of one.
import type { Picture, Tables } from './answer.js';
import { badOption } from './input-error.js';
import { countOf } from './text/format.js';
import { mention, prose } from './text/message.js';

/** Shading is left out too, since its valleys trace the tracks. */
export function pictureWithoutTracks(picture: Picture): Picture {
  const { facts, siteTable, sites, visits } = picture;
  if (sites.length === 0)
    throw badOption(prose`There is no site, so ${mention('hideTracks')} leaves nothing to draw.`);
  return {
    ...picture,
    facts: facts.filter(({ personal }) => !personal),
    siteTable: { ...siteTable, columns: siteTable.columns.filter(({ personal }) => !personal) },
    members: [],
    visits: { title: visits.title },
    shading: undefined,
  };
}

/** Any warning may name a track or a file, but a reader must know that there were some. */
export function warningsWithoutTracks({ length }: readonly string[]): string[] {
  const left = `The report gave ${countOf(length, 'warning')}, left out here with the tracks.`;
  return length > 0 ? [left] : [];
}

export function tablesWithoutTracks(tables: Tables): Tables {
  const siteFields = tables.siteFields.filter(({ type }) => type !== 'time');
  const none = { touches: [], siteVisits: [], groupFields: [], outcomeFields: [] };
  return { ...tables, siteFields, ...none, visitRadii: undefined };
}
