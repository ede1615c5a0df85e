// An answer that can be passed on: its sites and counts, with no track, fix, id or time of one.
import type { Picture, Tables } from './answer.js';
import { badOption } from './input-error.js';
import { countOf } from './text/format.js';
import { mention, prose } from './text/message.js';

/** A site this near to a track is on it, but for rounding. */
const ON_TRACK = 1e-6;

/** The shading and the area of a reach are left out too, since they trace the tracks. */
export function pictureWithoutTracks(picture: Picture): Picture {
  const { facts, siteTable, sites, visits, members, reach } = picture;
  refuseLoneSites(members.map(({ touch, site }) => ({ ...touch, site })));
  if (sites.length === 0)
    throw badOption(prose`There is no site, so ${mention('hideTracks')} leaves nothing to draw.`);
  return {
    ...picture,
    facts: facts.filter(({ personal }) => !personal),
    siteTable: { ...siteTable, columns: siteTable.columns.filter(({ personal }) => !personal) },
    members: [],
    visits: { title: visits.title },
    shading: undefined,
    reach: reach && { distance: reach.distance },
  };
}

/** Any warning may name a track or a file, but a reader must know that there were some. */
export function warningsWithoutTracks({ length }: readonly string[]): string[] {
  const left = `The report gave ${countOf(length, 'warning')}, left out here with the tracks.`;
  return length > 0 ? [left] : [];
}

export function tablesWithoutTracks(tables: Tables): Tables {
  refuseLoneSites(tables.touches);
  const siteFields = tables.siteFields.filter(({ type }) => type !== 'time');
  const none = { touches: [], siteVisits: [], groupFields: [], outcomeFields: [] };
  return { ...tables, siteFields, ...none, visitRadii: undefined, area: undefined };
}

/** A site that only one track has is a point of that track, often its first fix. */
function refuseLoneSites(touches: Tables['touches']): void {
  const served = touches.filter(({ skipped }) => !skipped);
  const counts = new Map<number, number>();
  for (const { site = 0 } of served) counts.set(site, (counts.get(site) ?? 0) + 1);
  const lone = served.find(
    ({ site = 0, distance }) => counts.get(site) === 1 && distance < ON_TRACK,
  );
  if (!lone) return;
  throw badOption(
    prose`Site ${(lone.site ?? 0) + 1} rests on one track alone, and so is a point of it, which ${mention('hideTracks')} cannot hide. Give a larger ${mention('reach')}, or known places with ${mention('at')}.`,
  );
}
