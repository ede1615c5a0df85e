import { geodesicBetween } from '@tmtb/earth/internal';
import { fixAt, interpolate, type Point } from '@tmtb/geom/internal';
import { tablesOf, type AnyAnswer, type Tables } from '@tmtb/core/internal';
import { asGeoPackage } from '@tmtb/io/internal';
import { visitSpansTo, type Position, type Span } from '@tmtb/visits/internal';
import { Prepared } from '../prepare/prepared.js';
import { gather } from '../prepare/gather.js';

/**
 * A GeoPackage of what `explain`, `explainScan` or `explainCover` returns, with layers of sites,
 * balls, touches, and any visits, cores and area. It is in the tracks' own coordinate system.
 */
export function resultGeoPackage(result: AnyAnswer): Uint8Array<ArrayBuffer> {
  return geoPackageOf(tablesOf(result));
}

/** Finds the line of each visit, which the tables do not hold. */
export function geoPackageOf(tables: Tables): Uint8Array<ArrayBuffer> {
  const { tracks, touches, sites, visitRadius: radius, unit } = tables;
  const visitors = sites.map((): number[] => []);
  touches.forEach(({ visits, site = 0 }, track) => visits?.length && visitors[site].push(track));
  const lines: Point[][][] = [];
  visitors.forEach((own, site) => {
    if (own.length === 0) return;
    const some = new Prepared(gather([tracks, own]), { geographic: unit === 'm' });
    const center = some.fromInput(sites[site].center);
    visitSpansTo(some.space, { center, radius }).forEach((spans, i) => {
      lines[own[i]] = spans.map((span) => lineOf(some, span));
    });
  });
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
