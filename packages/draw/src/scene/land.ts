import { RADIANS, turnsTowards, type Box } from '@tmtb/geom/internal';
import { geoArea, geoMercator, geoPath, geoStereographic, type GeoContext } from 'd3-geo';
import coarseLand from 'embedded:land';
import { feature } from 'topojson-client';
import { Focus } from './focus.js';
import { boxAround, holds, longerSide, middleOf, pointsOf, surroundings } from './geometry.js';
import { fromSheet, POLAR_REACH, type Projection } from './projection.js';
import type { Area, Scene } from './scene.js';
import { thin } from './thin.js';

const BUDGET = 12_000;
/** In units of the sheet, which are about degrees. A wider scene has no use for the finer coast. */
const WIDEST_SCENE = 20;
/** The finer coast reaches at least this far, so that it fills a screen until the coarse one will do. */
const LEAST_REACH = 2;
/** Beyond `degrees` from the box, a ring of `continent` points or more keeps one in every `step`. */
const FAR = { degrees: 5, continent: 2000, step: 20 };
const ROUGH_COAST = 'The coast is drawn for 1:10 million, and may be kilometres off.';

/** Natural Earth's coasts at 1:50 million, cut where the sheet ends, and coarser far from the sites. */
export function landOn(projection: Projection, focus: Focus): Area {
  return projection.kind === 'plane' ? [] : ringsOf(coarseLand, projection, focus);
}

/**
 * The scene with Natural Earth's coasts at 1:10 million around its tracks. Those take 3 MB, so they
 * load only now, and only for a part of the Earth that is small enough to show them.
 *
 * @example
 * svgFigure(await withFineCoast(sceneOf(result)));
 */
export async function withFineCoast(scene: Scene): Promise<Scene> {
  const { projection, bounds, sites, anchor } = scene;
  if (projection.kind === 'plane' || longerSide(bounds) > WIDEST_SCENE) return scene;
  const { default: fineLand } = await import('embedded:fine-land');
  const reach = Math.max(LEAST_REACH, longerSide(surroundings(bounds)) / 2);
  const box = boxAround(middleOf(bounds), reach);
  const land = ringsOf(fineLand, projection, new Focus([anchor, ...sites]), box);
  const isClose = longerSide(bounds) < LEAST_REACH;
  const showsCoast = land.some((ring) => pointsOf(ring).some(([x, y]) => holds(bounds, x, y)));
  const notes = isClose && showsCoast ? [...scene.notes, ROUGH_COAST] : scene.notes;
  return { ...scene, fineLand: { box, land }, notes };
}

function ringsOf(
  topoJson: string,
  projection: Exclude<Projection, { kind: 'plane' }>,
  focus: Focus,
  box?: Box,
): Area {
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
  // d3's y runs downwards.
  if (box) sheet.clipExtent([[box[0], -box[3]], [box[2], -box[1]]]); // prettier-ignore

  const rings: number[][] = [];
  const pen: Omit<GeoContext, 'arc' | 'beginPath'> = {
    moveTo: (x, y) => void rings.push([x, -y]),
    lineTo: (x, y) => void rings[rings.length - 1].push(x, -y),
    closePath: () => void rings[rings.length - 1].push(...rings[rings.length - 1].slice(0, 2)),
  };
  const topology = JSON.parse(topoJson) as Parameters<typeof feature>[0];
  const { features } = feature(topology, topology.objects.land) as unknown as {
    features: { geometry: { coordinates: number[][][][] } }[];
  };
  const draw = geoPath(sheet, pen as GeoContext);
  const coarsen =
    box && projection.kind === 'mercator' ? coarseAwayFrom(box, projection) : undefined;
  for (const given of features.flatMap(({ geometry }) => geometry.coordinates)) {
    const coordinates = coarsen ? given.map(coarsen) : given;
    if (coordinates[0].length === 0) continue;
    const polygon = { type: 'Polygon' as const, coordinates };
    // Rounding has turned a few islets inside out, and each would cover the sea.
    if (geoArea(polygon) < 2 * Math.PI) draw(polygon);
  }
  const [kept] = thin([{ lines: rings, anchors: [] }], focus, BUDGET).bundles;
  return kept.filter((ring) => ring.length >= 8);
}

/** Spares most of the world from being projected. Far from the box, only a continent's outline matters. */
function coarseAwayFrom(box: Box, projection: Projection): (ring: number[][]) => number[][] {
  const [south, north] = [box.slice(0, 2), box.slice(2)].map((at) => fromSheet(projection, at)[1]);
  const [middle] = middleOf(box);
  const isNear = ([x, y]: number[]): boolean =>
    y > south - FAR.degrees &&
    y < north + FAR.degrees &&
    Math.abs(x + turnsTowards(middle, x) - middle) < longerSide(box) / 2 + FAR.degrees;
  return (ring) => {
    if (ring.length < FAR.continent) return ring.some(isNear) ? ring : [];
    return ring.filter((point, i) => i % FAR.step === 0 || i === ring.length - 1 || isNear(point));
  };
}
