import { fixAt, PartEnds, type TrackSet } from '@tmtb/geom/internal';
import { geodesicBetween } from './geodesic.js';

/** The same geodesics, with fixes put in wherever `piecesOf` a segment is more than one. */
export function subdivide(degrees: TrackSet, piecesOf: (segment: number) => number): TrackSet {
  const ends = new PartEnds(degrees);
  const coords: number[] = [];
  const fixes = degrees.coords.length / 2;
  const moved = new Uint32Array(fixes + 1);
  for (let fix = 0; fix < fixes; fix++) {
    const from = fixAt(degrees, fix);
    coords.push(...from);
    const pieces = ends.has(fix) ? 1 : piecesOf(fix);
    if (pieces > 1) {
      const geodesic = geodesicBetween(from, fixAt(degrees, fix + 1));
      for (let i = 1; i < pieces; i++)
        coords.push(...geodesic.stationAt((geodesic.length * i) / pieces).point);
    }
    moved[fix + 1] = coords.length / 2;
  }
  return {
    coords: new Float64Array(coords),
    dimension: 2,
    offsets: degrees.offsets.map((fix) => moved[fix]),
    breaks: degrees.breaks?.map((fix) => moved[fix]),
    ids: degrees.ids,
  };
}
