import { prose, type Message } from '@tmtb/core/internal';
import { norm, type Point } from '@tmtb/geom/internal';
import type { Places } from '@tmtb/search/internal';
import { option } from '../../options/types.js';
import type { Prepared } from '../../prepare/prepared.js';

type Areas = Required<Places>;

/** Planar tracks this far from the origin are not in the same system as polygons in degrees. */
const FAR_FROM_DEGREES = 10_000;

/** Places in the wrong coordinates still give an answer, so the two usual slips are pointed out. */
export function misplacedAreas(prepared: Prepared, places: Areas, center: Point): Message[] {
  if (!prepared.geographic) return polygonsInDegrees(prepared, places);
  return prepared.onEllipsoid ? swappedCircles(prepared, places, center) : [];
}

function swappedCircles({ space }: Prepared, places: Areas, center: Point): Message[] {
  return places.avoidBalls.flatMap(({ center: [lon, lat], radius }) => {
    const chart = space.chartAt(center);
    const holdsCenter = (point: Point, size: number): boolean => norm(chart.offsetOf(point)) < size;
    if (Math.abs(lon) > 90 || !holdsCenter([lat, lon], radius)) return [];
    if (holdsCenter([lon, lat], 2 * radius)) return [];
    return [
      prose`${option('avoid')} ${lon},${lat} is not near the centre, but ${lat},${lon} would be. Longitude comes first.`,
    ];
  });
}

function polygonsInDegrees({ given }: Prepared, places: Areas): Message[] {
  const fitsDegrees = ([x, y]: Point): boolean => Math.abs(x) <= 180 && Math.abs(y) <= 90;
  return (['avoid', 'within'] as const).flatMap((key) => {
    const polygons = places[`${key}Polygons`];
    if (polygons.length === 0 || !polygons.every(([ring]) => ring.every(fitsDegrees))) return [];
    for (let at = 0; at < given.coords.length; at += 2) {
      if (Math.hypot(given.coords[at], given.coords[at + 1]) < FAR_FROM_DEGREES) return [];
    }
    return [
      prose`The polygons of ${option(key)} look like longitude and latitude, but were taken to be in the tracks' planar coordinates. Give the tracks' system with ${option('crs')}.`,
    ];
  });
}
