import type { Box } from '@tmtb/geom/internal';
import { holds, longerSide, pointsOf } from '../scene/geometry.js';
import type { Area, Line, Scene, SceneVisit } from '../scene/scene.js';
import {
  cellPen,
  contourPens,
  layerPens,
  PENS,
  touchPen,
  trackPens,
  visitPen,
  type Pen,
} from './pens.js';

/** One thing to draw. An area has holes; a union is filled wherever any of its rings is. */
export interface Shape {
  readonly kind: 'lines' | 'area' | 'union' | 'dots';
  readonly lines: readonly Line[];
  readonly pen: Pen;
  /** The position in the scene of the track that this shows. */
  readonly track?: number;
  /** What else it shows, for whoever points at it. */
  readonly name?: string;
}

/** Metres to a pixel. Closer in, a coast's errors would put whole districts in the sea. */
const FINEST = { land: 150, fineLand: 15 };
/** A view is a close-up if a site's radius is this share of its side, or its side this share of the scene. */
const CLOSE_UP = 0.06;
/** More dots than this would hide the lines of an overview, and so would more visits. */
const MOST = { dots: 3000, visits: 40 };
/** Metres. A longer radius is visibly curved on the sheet. */
const LONGEST_SPOKE = 500e3;
/** Spokes to more binding touches than this would hide the ball. */
const MOST_SPOKES = 12;

/** Everything but the land and the shading, bottom first. Maps and figures both draw this list. */
export function shapesOf(scene: Scene): Shape[] {
  const { diagram, sausage, sites, contours = [] } = scene;
  const penOf = trackPens(scene);
  const tracks = scene.roles
    .toReversed()
    .flatMap((role) => [...scene.tracks.entries()].filter(([, track]) => track.role === role));
  const binding = scene.tracks.filter(({ role }) => role === 'binding');
  const spokes = binding.length <= MOST_SPOKES && isLocal(scene) ? binding : [];
  const chosen = scene.sitesShareTracks ? sites : sites.slice(0, 1);
  const outlines = sites.map(({ outline }) => outline);
  const regions = (part: 'area' | 'line'): Shape[] =>
    contours
      .map(({ areas }, rank) =>
        shape(
          part === 'area' ? part : 'lines',
          areas.flat(),
          contourPens(rank, contours.length)[part],
        ),
      )
      .reverse();
  const radii = spokes.map(({ at }) => [...scene.anchor.at, ...at]);

  return [
    ...(diagram?.cells ?? []).map(({ area, color }) => shape('area', area, cellPen(color))),
    shape('lines', diagram?.edges ?? [], PENS.edge),
    shape('dots', diagram?.vertices ?? [], PENS.vertex),
    ...scene.layers.flatMap(({ areas, lines, points }, layer) => {
      const pens = layerPens(layer);
      return [
        ...areas.map((area) => shape('area', area, pens.area)),
        shape('lines', lines, pens.lines),
        shape('dots', points, pens.dots),
      ];
    }),
    ...scene.within.map((area) => shape('area', area, PENS.within)),
    ...scene.avoid.map((area) => shape('area', area, PENS.avoid)),
    shape('union', sausage?.rings ?? [], PENS.sausage),
    shape('lines', sausage?.ghosts ?? [], PENS.ghost),
    ...chosen.map(({ ring }) => shape('area', [ring], PENS.disc)),
    ...drawnVisits(scene).map(({ track, visit }) =>
      shape('lines', visit.inside, visitPen(scene.tracks[track], visit.counts)),
    ),
    ...tracks.flatMap(([index, track]) => {
      const pen = penOf(track);
      const dot = { fill: track.color, fillOpacity: pen.opacity, radius: 1 + (pen.width ?? 0) / 2 };
      const lines = track.parts.filter((part) => !isPoint(part));
      return [
        shape('lines', lines, pen, index),
        shape('dots', track.parts.filter(isPoint), dot, index),
      ];
    }),
    ...(scene.near?.areas ?? []).map((area) => shape('area', area, PENS.near)),
    // Over the tracks, which are thickest just where the contours are.
    ...regions('area'),
    ...regions('line'),
    shape('lines', scene.near?.outline ?? [], PENS.reach),
    shape('lines', outlines.flat(), PENS.halo),
    shape('lines', outlines.slice(chosen.length).flat(), PENS.site),
    shape('lines', outlines.slice(0, chosen.length).flat(), PENS.ball),
    shape('lines', radii, PENS.spoke),
    ...scene.known.map(({ at, name }) => ({ ...shape('dots', [at], PENS.known), name })),
    shape(
      'dots',
      scene.known.map(({ at }) => at),
      PENS.pupil,
    ),
    ...tracks
      .filter(([, { touch }]) => touch.distance >= 0)
      .map(([index, track]) => shape('dots', [track.at], touchPen(track, tracks.length), index)),
  ].filter(({ lines }) => lines.length > 0);
}

function shape(kind: Shape['kind'], lines: readonly Line[], pen: Pen, track?: number): Shape {
  return { kind, lines, pen, track };
}

/** All visits or, of many, those by which the tracks stay or meet. */
export function drawnVisits({ timeline }: Scene): { track: number; visit: SceneVisit }[] {
  const all = (timeline?.rows ?? []).flatMap(({ track, visits }) =>
    visits.map((visit) => ({ track, visit })),
  );
  return all.length <= MOST.visits ? all : all.filter(({ visit }) => visit.counts);
}

/** In a close-up, the fixes in view. A leg that only crosses then shows as a bare line. */
export function fixesIn({ sites, tracks, bounds, hasEveryFix, diagram }: Scene, view: Box): Shape {
  // They would look like a diagram's vertices.
  if (diagram) return shape('dots', [], PENS.fix);
  const side = Math.min(view[2] - view[0], view[3] - view[1]);
  const isClose = ({ at: [x, y], reach }: Scene['anchor']): boolean =>
    reach >= CLOSE_UP * side &&
    holds([view[0] - reach, view[1] - reach, view[2] + reach, view[3] + reach], x, y);
  const isZoomed = hasEveryFix && side <= CLOSE_UP * longerSide(bounds);
  const dots =
    isZoomed || sites.some(isClose)
      ? tracks.flatMap(({ fixes }) => pointsOf(fixes).filter(([x, y]) => holds(view, x, y)))
      : [];
  const pen = dots.length > MOST.dots / 10 ? { ...PENS.fix, radius: 1.1 } : PENS.fix;
  const showsAll = holds(view, bounds[0], bounds[1]) && holds(view, bounds[2], bounds[3]);
  return shape('dots', showsAll && dots.length > MOST.dots ? [] : dots, pen);
}

/** The finest land that covers a view, unless it is too coarse for it. */
export function landIn(
  { land, fineLand }: Scene,
  view: Box,
  metresPerPixel: number,
): Area | undefined {
  if (fineLand && holds(fineLand.box, view[0], view[1]) && holds(fineLand.box, view[2], view[3]))
    return metresPerPixel >= FINEST.fineLand ? fineLand.land : undefined;
  return land.length > 0 && metresPerPixel >= FINEST.land ? land : undefined;
}

/** Whether a radius is as good as straight on the sheet. */
function isLocal({ unit, anchor: { radius } }: Scene): boolean {
  return unit === 'input' || radius < LONGEST_SPOKE;
}

function isPoint(part: Line): boolean {
  return part.every((value, i) => value === part[i % 2]);
}
