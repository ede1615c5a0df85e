import { RADIANS } from '@tmtb/geom/internal';
import { geoMercator, geoPath, geoStereographic, type GeoContext } from 'd3-geo';
import land from 'embedded:land';
import { feature } from 'topojson-client';
import type { Focus } from './focus.js';
import { POLAR_REACH, type Projection } from './projection.js';
import type { Area } from './scene.js';
import { thin } from './thin.js';

const BUDGET = 12_000;

/** Natural Earth's coasts at 1:50 million, cut where the sheet ends, and coarser far from the sites. */
export function landOn(projection: Projection, focus: Focus): Area {
  if (projection.kind === 'plane') return [];
  const { meridian } = projection;
  const sheet =
    projection.kind === 'mercator'
      ? geoMercator()
          .scale(1 / RADIANS)
          .rotate([-meridian, 0])
          .translate([meridian, 0])
      : geoStereographic()
          .scale(2 / RADIANS)
          .rotate([-meridian, -90 * projection.pole])
          .translate([0, 0])
          .clipAngle(POLAR_REACH);

  const rings: number[][] = [];
  // d3's y runs downwards.
  const pen: Omit<GeoContext, 'arc' | 'beginPath'> = {
    moveTo: (x, y) => void rings.push([x, -y]),
    lineTo: (x, y) => void rings[rings.length - 1].push(x, -y),
    closePath: () => void rings[rings.length - 1].push(...rings[rings.length - 1].slice(0, 2)),
  };
  const topology = JSON.parse(land) as Parameters<typeof feature>[0];
  geoPath(sheet, pen as GeoContext)(feature(topology, topology.objects.land));
  const [kept] = thin([{ lines: rings, anchors: [] }], focus, BUDGET).bundles;
  return kept.filter((ring) => ring.length >= 8);
}
