import { RADIANS, turnsTowards, type Box, type Point } from '@tmtb/geom/internal';
import { geoMercator, geoPath, geoStereographic, type GeoContext } from 'd3-geo';
import coarseLand from 'embedded:land';
import { Focus } from './focus.js';
import { boxAround, holds, longerSide, middleOf, pointsOf, surroundings } from './geometry.js';
import { fromSheet, placeOnSheet, POLAR_REACH, type Projection } from './projection.js';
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

/** As scripts/coasts.js packs them. A ring is the steps from point to point, in cells of a grid. */
interface Coasts {
  readonly scale: Point;
  readonly translate: Point;
  readonly polygons: number[][][];
}

type Globe = Exclude<Projection, { kind: 'plane' }>;
type Nearness = (longitude: number, latitude: number) => boolean;

/** Natural Earth's coasts at 1:50 million, cut where the sheet ends, and coarser far from the sites. */
export function landOn(projection: Projection, focus: Focus): Area {
  return projection.kind === 'plane' ? [] : ringsOf(coarseLand, projection, focus);
}

/**
 * The scene with Natural Earth's coasts at 1:10 million around its tracks. Those take 2 MB, so they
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

function ringsOf(packed: string, projection: Globe, focus: Focus, box?: Box): Area {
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
  const draw = geoPath(sheet, pen as GeoContext);
  const coasts = JSON.parse(packed) as Coasts;
  const isNear = box ? nearnessTo(box, projection) : () => true;
  for (const polygon of coasts.polygons) {
    const coordinates = polygon.map((steps) => unpack(steps, coasts, isNear));
    if (coordinates[0].length === 0) continue;
    // Cutting on the sphere is slow, and few polygons reach an edge of the world's sheet.
    if (box || !liesWholeOn(projection, coordinates[0])) draw({ type: 'Polygon', coordinates });
    else for (const ring of coordinates) rings.push(lineOf(ring, projection));
  }
  const [kept] = thin([{ lines: rings, anchors: [] }], focus, BUDGET).bundles;
  return kept.filter((ring) => ring.length >= 8);
}

function liesWholeOn(projection: Globe, ring: readonly Point[]): boolean {
  if (projection.kind === 'polar')
    return ring.every(([, y]) => 90 - projection.pole * y < POLAR_REACH);
  const eastOf = ([x]: Point): number => x + turnsTowards(projection.meridian, x);
  return ring.every((to, i) => Math.abs(eastOf(to) - eastOf(ring[i - 1] ?? to)) < 180);
}

function lineOf(ring: readonly Point[], projection: Globe): number[] {
  const line: number[] = [];
  for (const point of ring) line.push(...placeOnSheet(projection, point));
  return line;
}

function nearnessTo(box: Box, projection: Globe): Nearness {
  if (projection.kind === 'polar') {
    const [, farthest] = fromSheet(projection, [Math.SQRT2 * Math.max(...box.map(Math.abs)), 0]);
    return (_, y) => projection.pole * (farthest - y) < FAR.degrees;
  }
  const [south, north] = [box.slice(0, 2), box.slice(2)].map((at) => fromSheet(projection, at)[1]);
  const [middle] = middleOf(box);
  const reach = longerSide(box) / 2 + FAR.degrees;
  return (x, y) =>
    y > south - FAR.degrees &&
    y < north + FAR.degrees &&
    Math.abs(x + turnsTowards(middle, x) - middle) < reach;
}

/** Spares most of the world from being projected. Far from the box, only a continent's outline matters. */
function unpack(steps: number[], { scale, translate }: Coasts, isNear: Nearness): number[][] {
  const count = steps.length / 2;
  const isContinent = count >= FAR.continent;
  const points: number[][] = [];
  let comesNear = false;
  for (let i = 0, column = 0, row = 0; i < count; i++) {
    const x = (column += steps[2 * i]) * scale[0] + translate[0];
    const y = (row += steps[2 * i + 1]) * scale[1] + translate[1];
    const near = isNear(x, y);
    comesNear ||= near;
    if (near || !isContinent || i % FAR.step === 0 || i === count - 1) points.push([x, y]);
  }
  return isContinent || comesNear ? points : [];
}
