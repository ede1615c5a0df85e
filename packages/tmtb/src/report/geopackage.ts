import { geodesicBetween } from '@tmtb/earth/internal';
import { fixAt, interpolate, type Point } from '@tmtb/geom/internal';
import { tablesOf, visitsIn, type AnyAnswer, type Tables } from '@tmtb/core/internal';
import { asGeoPackage } from '@tmtb/io/write-internal';
import { visitSpansTo, type Position, type Span } from '@tmtb/visits/internal';
import { Prepared } from '../prepare/prepared.js';
import { withSiteVisits } from './visits.js';

/**
 * A GeoPackage of what `explain`, `explainScan` or `explainCover` returns, with layers of sites,
 * balls, touches, and any visits, cores and area. It is in the tracks' own coordinate system.
 */
export function resultGeoPackage(result: AnyAnswer): Uint8Array<ArrayBuffer> {
  return geoPackageOf(tablesOf(result));
}

/** Finds the line of each visit, which the tables do not hold. */
export function geoPackageOf(given: Tables): Uint8Array<ArrayBuffer> {
  const tables = withSiteVisits(given);
  const { tracks, sites, visitRadius, visitRadii, unit } = tables;
  const all = visitsIn(tables);
  const bySite = sites.map((): number[] => []);
  all.forEach(({ site, visits }, entry) => visits.length > 0 && bySite[site].push(entry));
  const lines: Point[][][] = [];
  if (bySite.every((entries) => entries.length === 0)) return asGeoPackage(tables, lines);
  const prepared = new Prepared(tracks, { geographic: unit === 'm' });
  const balls = bySite.map((entries, site) => ({
    center: prepared.fromInput(sites[site].center),
    radius: visitRadii?.[site] ?? visitRadius,
    tracks: entries.map((entry) => all[entry].track),
  }));
  visitSpansTo(prepared.space, balls).forEach((byTrack, site) =>
    byTrack.forEach((spans, i) => {
      lines[bySite[site][i]] = spans.map((span) => lineOf(prepared, span));
    }),
  );
  return asGeoPackage(tables, lines);
}

function lineOf(prepared: Prepared, { from, to }: Span): Point[] {
  const line = [pointAt(prepared, from)];
  for (let fix = from.leg + 1; fix <= to.leg; fix++) line.push(fixAt(prepared.given, fix));
  return [...line, pointAt(prepared, to)];
}

function pointAt(prepared: Prepared, { leg, fraction }: Position): Point {
  if (fraction === 0) return fixAt(prepared.given, leg);
  const [from, to] = [leg, leg + 1].map((fix) => fixAt(prepared.tracks, fix));
  if (!prepared.onEllipsoid) return prepared.toInput(interpolate(from, to, fraction));
  const geodesic = geodesicBetween(from, to);
  return geodesic.stationAt(fraction * geodesic.length).point;
}
