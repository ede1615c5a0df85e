import { geodesicBetween } from '@tmtb/earth/internal';
import { fixAt, interpolate, type Point } from '@tmtb/geom/internal';
import { resultGeoPackage as withLines, type AnyAnswer } from '@tmtb/io/write';
import { visitSpansTo, type Position, type Span } from '@tmtb/visits/internal';
import { Prepared } from '../prepare/prepared.js';
import { gather } from '../prepare/gather.js';

/**
 * A GeoPackage of what `explain`, `explainScan` or `explainCover` returns, with layers of sites,
 * balls, touches, and any visits, cores and area. It is in the tracks' own coordinate system.
 */
export function resultGeoPackage(result: AnyAnswer): Uint8Array<ArrayBuffer> {
  const lines: Point[][][] = [];
  for (const { center, radius, visitors } of visitedCircles(result)) {
    if (visitors.length === 0) continue;
    const some = new Prepared(gather([result.tracks, visitors]), {
      geographic: result.unit === 'm',
    });
    visitSpansTo(some.space, { center: some.fromInput(center), radius }).forEach((spans, i) => {
      lines[visitors[i]] = spans.map((span) => lineOf(some, span));
    });
  }
  return withLines(result, lines);
}

/** The circles that visits were counted in, each with the positions of its tracks. */
function visitedCircles(
  result: AnyAnswer,
): { center: Point; radius: number; visitors: number[] }[] {
  const visitors = [...result.touches.keys()].filter(
    (track) => result.touches[track].visits?.length,
  );
  if ('existing' in result) {
    return [...result.sites, ...result.existing].map(({ center }, site) => ({
      center,
      radius: result.givenReach ?? result.radius,
      visitors: visitors.filter((track) => result.touches[track].site === site),
    }));
  }
  const reach = 'score' in result ? undefined : result.reach?.distance;
  return [{ center: result.center, radius: reach ?? result.radius, visitors }];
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
